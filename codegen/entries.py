"""Entry points by which another language calls Pascal routines, all with one signature: `failure entry(frame)`.

The frame holds the result, each argument and then any bounds. The entry takes them out, calls the routine under the
runtime's guard, and gives null if it did not fail. For `function split(n: integer; var rest: integer): integer`:

    offset 0: the result     offset 8: n     offset 16: rest, whose address is passed

An array or an object that is not copied has only its address in the frame.
"""

from typing import NamedTuple

from pasc.codegen import native, targets
from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.representation import Passing, passing, returns_in_memory, signature
from pasc.frontend.tree.objects import ObjectType
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.types import ArrayType, RoutineType, StringType

ALIGNMENT = 8
OPEN_STRING_CAPACITY = 4096  # for a var parameter that takes strings of any capacity


class Frame(NamedTuple):
    offsets: dict[Variable, int]  # the result is at 0
    size: int


def entry_name(symbol: str) -> str:
    return f"entry.{symbol}"


def is_lent(parameter: Variable) -> bool:
    """Whether the caller's own array or object is passed."""
    return parameter.is_indirect and isinstance(parameter.type, ArrayType | ObjectType)


def frame_of(routine: RoutineType) -> Frame:
    offsets, end = {}, routine.result.size if routine.result else 0
    for each in (*routine.parameters, *(bound for it in routine.parameters for bound in it.bounds)):
        offsets[each] = end + -end % ALIGNMENT
        end = offsets[each] + _size_in_frame(each)
    return Frame(offsets, end)


def _size_in_frame(parameter: Variable) -> int:
    if is_lent(parameter):
        return ALIGNMENT
    if isinstance(parameter.type, StringType) and parameter.bounds:
        return parameter.type.count_size + OPEN_STRING_CAPACITY
    return parameter.type.size


def object_code(routines: list[tuple[str, RoutineType]]) -> bytes:
    """Make the entries for some routines, which are given with their symbols."""
    text = f'target triple = "{native.triple()}"\ndeclare ptr @pasc_call_guarded(ptr, ptr)\n'
    text += "".join(_entry(number, *routine) for number, routine in enumerate(routines))
    return native.Machine("0", this_cpu=False).object_code(native.join([text], None))


def _entry(number: int, symbol: str, routine: RoutineType) -> str:
    target, offsets = targets.host(), frame_of(routine).offsets
    called = signature(routine, target, has_link=False)
    steps, values = [], ["%frame"] if returns_in_memory(routine, target) else []
    for parameter in routine.passed:
        value = f"%at{offsets[parameter]}"
        steps.append(f"{value} = getelementptr i8, ptr %frame, i64 {offsets[parameter]}")
        if is_lent(parameter) or passing(parameter, target) is Passing.VALUE:
            steps.append(f"{value}.value = load {called.type.args[len(values)]}, ptr {value}, align 1")
            value += ".value"
        values.append(value)

    types = [" ".join([str(it), *marks]) for it, marks in zip(called.type.args, called.attributes, strict=True)]
    arguments = ", ".join(f"{type_} {value}" for type_, value in zip(types, values, strict=True))
    result = called.type.return_type
    head = " ".join([called.convention, *called.result_attributes, str(result), f"@{llvm.quoted(symbol.encode())}"])
    if result == llvm.VOID:
        steps.append(f"call {head}({arguments})")
    else:
        steps += [f"%result = call {head}({arguments})", f"store {result} %result, ptr %frame, align 1"]
    body = "\n  ".join(steps)
    return f"""
declare {head}({", ".join(types)})
define internal void @body.{number}(ptr %frame) {{
  {body}
  ret void
}}
define ptr @{llvm.quoted(entry_name(symbol).encode())}(ptr %frame) {{
  %failure = tail call ptr @pasc_call_guarded(ptr @body.{number}, ptr %frame)
  ret ptr %failure
}}
"""
