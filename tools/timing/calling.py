"""What a call through `pasc.load` costs, beside a bare ctypes call of the same routine in a shared library."""

import ctypes
import time
import timeit
from array import array

import click

import pasc

from .measuring import heading, row, workplace

UNIT = """unit calls;
interface
  type percent = 0..100; row = array [1..8] of double; name = string[20]; point = record x, y: integer end;
  procedure nothing;
  function add(a, b: longint): longint;
  function half(x: double): double;
  procedure split(n: longint; var rest: longint);
  function passes(mark: percent): boolean;
  function first(var values: row): double;
  function size(text: name): integer;
  function area(corner: point): integer;
implementation
  procedure nothing; begin end;
  function add; begin add := a + b end;
  function half; begin half := x / 2 end;
  procedure split; begin rest := n mod 10 end;
  function passes; begin passes := mark >= 50 end;
  function first; begin first := values[1] end;
  function size; begin size := length(text) end;
  function area; begin area := corner.x * corner.y end;
end.
"""
_INT, _DOUBLE = ctypes.c_int32, ctypes.c_double


class _Point(ctypes.Structure):
    _fields_ = (("x", ctypes.c_int16), ("y", ctypes.c_int16))


# By routine: the statement for pasc.load, that for ctypes, the result of both, and the result's and arguments' C types.
CALLS: dict[str, tuple[str, str, object, list[object]]] = {
    "nothing": ("result = f()", "result = f()", None, [None]),
    "add": ("result = f(40, 2)", "result = f(40, 2)", 42, [_INT, _INT, _INT]),
    "half": ("result = f(3.0)", "result = f(3.0)", 1.5, [_DOUBLE, _DOUBLE]),
    "split": (
        "result = f(47, 0)",
        "rest = c_int32(0); f(47, byref(rest)); result = rest.value",
        7,
        [None, _INT, ctypes.POINTER(_INT)],
    ),
    "passes": ("result = f(60)", "result = f(60)", True, [ctypes.c_bool, ctypes.c_int8]),
    "first": ("result = f(values)", "result = f(Row.from_buffer(values))", 2.0, [_DOUBLE, _DOUBLE * 8]),
    "size": (
        "result = f(word)",
        "data = word.encode(); result = f(bytes([len(data)]) + data.ljust(21))",
        5,
        [ctypes.c_int16, ctypes.c_char_p],
    ),
    "area": ("result = f((3, 4))", "result = f(Point(3, 4))", 12, [ctypes.c_int16, ctypes.POINTER(_Point)]),
}


def compare_all(rounds: int, count: int) -> None:
    with workplace() as folder:
        (source := folder / "calls.pas").write_text(UNIT)
        unit = pasc.load(source)
        pasc.build(source, emit="shared", output=folder / "calls.so")
        library = ctypes.CDLL(str(folder / "calls.so"))
    shared = {**vars(ctypes), "values": array("d", [2.0] * 8), "Row": _DOUBLE * 8, "Point": _Point, "word": "hello"}
    heading("Routine", "pasc.load, ns", "ctypes, ns", "Ratio")
    for name, (own, bare, expected, (result, *arguments)) in CALLS.items():
        function = library[f"calls_{name}"]
        function.restype, function.argtypes = result, arguments  # type: ignore[assignment]
        timers = [_timer(own, expected, shared | {"f": getattr(unit, name)})]
        timers.append(_timer(bare, expected, shared | {"f": function}))
        seconds = [[each.timeit(count) for each in timers] for _ in range(rounds)]
        loaded, direct = (min(each) / count * 1e9 for each in zip(*seconds, strict=True))
        row(name, round(loaded), round(direct), loaded / direct)


def _timer(statement: str, expected: object, names: dict[str, object]) -> timeit.Timer:
    exec(statement, names)
    if names["result"] != expected:
        raise click.ClickException(f"'{statement}' gave {names['result']}, not {expected}")
    return timeit.Timer(statement, timer=time.process_time, globals=names)
