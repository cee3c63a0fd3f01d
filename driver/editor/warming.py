"""Checks a small program in the server itself, so that no fork has to load or set up the front end for itself."""

from pasc.driver.editor.checking import check
from pasc.driver.editor.index import index_of
from pasc.driver.editor.snapshots import Snapshot
from pasc.frontend.dialects import DIALECTS

_PATH = "/sample.pas"
_SAMPLE = """program sample(input, output);
const limit = 9;
type colour = (red, green); link = ^item; item = record key: 1..limit; next: link end;
var table: array [0..limit] of item; seen: set of colour; x: real;
function twice(n: integer; var b: boolean): integer;
begin
  with table[n] do if (key > n) and not b then twice := -key mod 2 else next^.key := 1
end;
procedure count;
var n: integer; b: boolean;
begin
  read(n); x := 1.5; seen := [red];
  for n := 0 to limit do case twice(n, b) of 0: while b do; 1: repeat until red in seen end;
  writeln('count', n:1)
end;
begin count end.
"""


def warm_up() -> None:
    for dialect in DIALECTS:
        check(Snapshot({_PATH: _SAMPLE}, {"dialect": dialect, "settings": False}, ()), _PATH)
    half_typed = _SAMPLE.replace("read(n);", "if table[n].")
    index_of(Snapshot({_PATH: half_typed}, {"settings": False}, ()), _PATH)
