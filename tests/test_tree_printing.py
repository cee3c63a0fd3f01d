"""The dump of the typed tree."""

import re

import pytest
from harness import ROOT

from pasc.codegen.targets import HOST_MODEL
from pasc.frontend.check.compilation import Surroundings
from pasc.frontend.dialects import DIALECTS
from pasc.frontend.pipeline import Frontend
from pasc.frontend.source import SourceReader
from pasc.frontend.tree import walk
from pasc.frontend.tree.printing import module_text

PROGRAM = """\
program p;
type link = ^node; node = record next: link; size: 1..9 end;
var head: link; total: real;
function grown(var list: link; by: integer): integer;
begin
  list^.size := by + 1;
  case by of 1, 3: grown := 0 end
end;
begin
  total := grown(head, 3)
end.
"""

EXPECTED = """\
program p
  variable head : link
  variable total : real

routine grown symbol='p.grown' result_flag=temporary.2
  parameter list is_var is_indirect : link
  parameter by : integer
  result temporary.1 is_hidden : integer
  variable temporary.2 is_hidden : boolean
  body: Sequence line=6
    body[0]: Sequence line=6
      body[0]: Assign line=6
        target: FieldUse field=size : 1..9
          record: Target : node
            pointer: Guarded : link
              operand: Shared #1 : link
                operand: VariableUse variable=list : link
              condition: Comparison relation='<>' : boolean
                left: Shared #1 again : link
                right: Constant value=0 : link
              failure: Failure line=6 message="'list' is nil" fault=NIL
        value: RangeCheck subject='value' : integer
          operand: Binary operator=ADD overflow=TRAPS : integer
            left: VariableUse variable=by : integer
            right: Constant value=1 : integer
          low: Constant value=1 : integer
          high: Constant value=9 : integer
      body[1]: Case line=7
        subject: Shared #2 : integer
          operand: VariableUse variable=by : integer
        arms[0][0]: [(1, 1), (3, 3)]
        arms[0][1]: Sequence line=7
          body[0]: Assign line=7
            target: VariableUse variable=temporary.1 : integer
            value: Constant value=0 : integer
          body[1]: Assign line=7
            target: VariableUse variable=temporary.2 : boolean
            value: Constant value=1 : boolean
        otherwise: Fail line=7
          failure: Failure line=7 message='no label of this case matches \\x01' fault=CASE
            values[0]: Shared #2 again : integer
    body[1]: If line=8
      condition: Binary operator=XOR : boolean
        left: VariableUse variable=temporary.2 : boolean
        right: Constant value=1 : boolean
      then: Fail line=8
        failure: Failure line=8 message="the function 'grown' ends without a result"

routine p symbol='pasc_program' linkage=EXPORTED is_main
  body: Sequence line=10
    body[0]: Sequence line=10
      body[0]: Assign line=10
        target: VariableUse variable=total : real
        value: Conversion : real
          operand: Call : integer
            callee: RoutineUse routine=grown : function(var link; integer): integer
            arguments[0]: Address : a pointer
              operand: VariableUse variable=head : link
            arguments[1]: Constant value=3 : integer
"""


def checked(dialect, path):
    frontend = Frontend(DIALECTS[dialect], HOST_MODEL, SourceReader())
    translation = frontend.parse(frontend.reader.read(path))
    frontend.check(translation, Surroundings(lambda use: None, str))
    return translation.module


def test_exact_text(tmp_path):
    (tmp_path / "p.pas").write_text(PROGRAM)
    assert module_text(checked("iso", tmp_path / "p.pas")) == EXPECTED


@pytest.mark.parametrize("dialect", DIALECTS)
def test_cases_print_every_kind_of_node_and_the_same_each_time(dialect):
    paths = sorted((ROOT / "tests" / "cases" / dialect).glob("*.pas"))
    modules = {path: module for path in paths if (module := checked(dialect, path))}
    assert len(modules) >= 5
    for path, module in modules.items():
        text = module_text(module)
        kinds = {type(node).__name__ for routine in module.routines for node in walk.descendants(routine.body)}
        assert kinds <= set(re.findall(r"^ +\S+: (\w+)", text, re.M)), path
        assert not re.search(r"=<|\w=\w+\(", text), path  # no object in Python's own spelling
        assert text == module_text(checked(dialect, path)), path
