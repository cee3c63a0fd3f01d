"""pasc.load: values in both directions, what is refused, and errors. test_load.py runs these."""

import copy
import ctypes
import sys
from array import array
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import numpy
import pytest

import pasc

HERE = Path(__file__).parent
STATS = HERE / "stats.pas"
PICK_LINE = STATS.read_text().splitlines().index("    Pick := Table[i]") + 1


@pytest.fixture(scope="module")
def unit():
    return pasc.load(STATS)


def test_simple_values(unit):
    assert (unit.add(40, 2), unit.ADD(b=1, A=numpy.int16(2)), unit.Half(3)) == (42, 3, 1.5)
    assert (unit.split(47, 0), unit.swap(1, -2)) == ((4, 7), (-2, 1))
    assert unit.passes(50) is True and unit.upper("q") == "Q"
    assert unit.after(unit.blue) is unit.Colour.Red and unit.after("RED") is unit.green
    assert unit.invert({unit.red}, "ab") == ({unit.green, unit.blue}, {"c"})
    assert unit.greet("Zo\u00eb", "") == "Zo\u00eb!"
    assert (unit.limit, unit.title, unit.initial, unit.pi, unit.verbose) == (4, "Statistics", "S", 3.25, True)
    assert (unit.half(3.0), unit.half(float("inf")), unit.through_number(7)) == (1.5, float("inf"), 7)
    assert unit.split.__doc__ == "function Split(n: integer; var rest: integer): integer"


def test_records(unit):
    for given in ({"x": 1, "Y": 2}, (1, 2), SimpleNamespace(x=1, y=2), unit.Point(1, y=2)):
        moved = unit.shift(given, (10, 20))
        assert (moved.x, moved["Y"], dict(moved), moved) == (11, 22, {"X": 11, "Y": 22}, (11, 22))
    assert unit.step((-3, "blue", False)) == {"small": -4, "tint": unit.red, "keys": True}
    assert (unit.area({"round": True, "radius": 2}), unit.area({"round": False, "corner": (3, 4)})) == (13, 12)
    assert repr(unit.Figure(False, corner=(3, 4))) == "Figure(Round=False, Corner=Point(X=3, Y=4))"
    assert unit.total(unit.push(1, unit.push(2, None))) == 3


def test_the_quick_way_and_the_general_way_agree(unit):
    """Arguments by name always go the general way."""
    calls = {
        "split": {"n": -47, "rest": 0},
        "half": {"x": 2**40 + 1},
        "upper": {"c": "\xff"},
        "after": {"c": unit.green},
        "invert": {"p": [unit.blue], "l": {"\xff"}},
        "greet": {"who": "\udc80\u20ac", "reply": "12345678"},
        "shift": {"p": {"X": -1, "y": 2}, "by": unit.Point(3, 4)},
        "step": {"t": (3, unit.red, True)},
        "mean": {"values": array("d", [1, 2, 3, 4])},
    }
    for name, arguments in calls.items():
        routine = getattr(unit, name)
        assert type(routine) is type(len)
        assert repr(routine(*arguments.values())) == repr(routine(**arguments))


def test_calls_leak_nothing(unit):
    values, point = array("d", [0] * 4), {"x": 1, "y": 2}

    def work():
        for _ in range(2000):
            unit.scale(values, 1), unit.shift(point, (3, 4)), unit.greet("a", ""), unit.swap(10**6, 10**7)
            with suppress(TypeError):
                unit.scale(values, None)

    work()
    before = sys.getallocatedblocks(), sys.getrefcount(values)
    work()
    assert sys.getallocatedblocks() - before[0] < 200 and sys.getrefcount(values) == before[1]
    values.append(0)  # which an array refuses while its buffer is held


def test_a_var_array_is_not_copied(unit):
    for values in (array("d", [1, 2, 3, 4]), numpy.arange(1.0, 5.0), (ctypes.c_double * 4)(1, 2, 3, 4), [1, 2, 3, 4]):
        assert unit.scale(values, 2) is None
        assert (list(values), unit.mean(values)) == ([2, 4, 6, 8], 5)
    assert unit.mean(numpy.arange(8.0)[::2]) == unit.mean(numpy.array([0, 2, 4, 6])) == 3
    grid, nested = numpy.zeros((2, 3), numpy.int16), [[0] * 3, [0] * 3]
    unit.number(grid), unit.number(nested)
    assert grid.tolist() == nested == [[11, 12, 13], [21, 22, 23]]
    code, bits, path = bytearray(b"abcd"), [False] * 10, [(1, 2), (3, 4)]
    unit.reverse(code, bits), unit.turn(path)
    assert (code, bits, path) == (b"dbca", [False] * 9 + [True], [(3, 4), (1, 2)])


def test_variables_are_live(unit):
    unit.COUNT, unit.greeting, unit.table = 5, "hello", [1, 2, 3, 4]
    unit.add(1, 1)
    unit.table[-1] = 8
    before = copy.copy(unit.table)
    unit.scale(unit.table, 10)
    assert (unit.count, unit.greeting, before, unit.table, unit.pick(4)) == (
        7,
        "hello",
        [1, 2, 3, 8],
        [10, 20, 30, 80],
        80,
    )
    unit.origin.x = 100
    assert unit.shift((0, 0), (0, 0)) == (100, 0)
    unit.origin = (0, 0)
    for name, reason in (("hidden", "has no 'hidden'"), ("copy", "cannot pass 'f'")):
        with pytest.raises(AttributeError, match=reason):
            getattr(unit, name)
    with pytest.raises(AttributeError, match="not a variable"):
        unit.limit = 5


@pytest.mark.parametrize(
    ("routine", "arguments", "error", "message"),
    [
        ("add", (1, "2"), TypeError, "'b' of Add: expected an int for integer, not str"),
        ("add", (1, 2.0), TypeError, "not float"),
        ("add", (1,), TypeError, "needs an argument for 'b'"),
        ("add", (1, 2, 3), TypeError, "takes 2 arguments, not 3"),
        ("add", (32768, 0), ValueError, "32768 is outside -32768..32767"),
        ("add", (10**5000, 0), OverflowError, "the number is outside"),
        ("passes", (101,), ValueError, "101 is outside 0..100"),
        ("half", (1e39,), ValueError, "too large for real"),
        ("half", ("1",), TypeError, "expected a float"),
        ("upper", ("ab",), ValueError, "expected one character"),
        ("after", ("pink",), ValueError, "not one of Red, Green, Blue"),
        ("invert", ({7}, ""), ValueError, "7 is outside"),
        ("note", (1, 1), TypeError, "expected a bool"),
        ("greet", ("123456789", ""), ValueError, "has 9 bytes, and Name holds 8"),
        ("scale", (array("d", [1, 2, 3]), 1), ValueError, "has 4 elements, and the buffer has 3"),
        ("scale", (array("q", [1, 2, 3, 4]), 1), TypeError, "format 'd'"),
        ("scale", (numpy.zeros(4, ">f8"), 1), TypeError, "format 'd'"),
        ("scale", (numpy.zeros(8)[::2], 1), ValueError, "side by side"),
        ("scale", (memoryview(bytes(32)).cast("d"), 1), TypeError, "can be written"),
        ("scale", ((1, 2, 3, 4), 1), TypeError, "a buffer or a list"),
        ("number", (numpy.zeros((3, 2), numpy.int16),), ValueError, "2 by 3 elements, and the buffer has 3 by 2"),
        ("shift", ({"x": 1}, (0, 0)), TypeError, "the field 'Y' of Point is missing"),
        ("turn", ([(1, 2), (3, 99999)],), ValueError, "element 1: field 'Y': 99999 is outside"),
        ("total", (4096,), TypeError, "a pointer of that type"),
    ],
    ids=lambda each: each[:20] if isinstance(each, str) else "",
)
def test_a_wrong_argument_is_refused_before_pascal_runs(unit, routine, arguments, error, message):
    count = unit.count
    with pytest.raises(error, match=message):
        getattr(unit, routine)(*arguments)
    assert unit.count == count


def test_the_unit_outlives_a_thousand_errors(unit):
    unit.table = [1, 2, 3, 4]
    open_files = len(list(Path("/proc/self/fd").iterdir()))
    for _ in range(1000):
        with pytest.raises(pasc.RunError) as failure:
            unit.pick(5)
        assert unit.pick(2) == 2
    assert (failure.value.path, failure.value.line) == (STATS, PICK_LINE)
    assert str(failure.value) == f"{STATS}:{PICK_LINE}: run-time error: index 5 is outside 1..4"
    assert len(list(Path("/proc/self/fd").iterdir())) == open_files


def test_every_thread_gets_its_own_error(unit):
    def fail(index):
        with pytest.raises(pasc.RunError, match=f"index {index} is"):
            unit.pick(index)
        with pytest.raises(pasc.RunError, match="stack overflow"):
            unit.deep(1)
        with pytest.raises(pasc.RunError) as halted:
            unit.stop(index)
        return halted.value.status

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(fail, range(10, 30))) == list(range(10, 30))


MODULE = """module tools;
const ten = 10;
type list = array [1..*] of integer;
public var calls: integer;
public function sum(values: list): integer;
var i: integer;
begin
  sum := 0;
  for i := 1 to upperbound(values) do sum := sum + values[i]
end;
public procedure append(var text: string[*]; more: string[*]);
begin text := text || more end;
public function safe(n: integer): integer;
begin
  safe := ten div n
exception
  math_error: safe := -1
end;
public function unsafe(n: integer): integer;
begin calls := safe(0); unsafe := ten div n end.
"""


def test_a_module_with_flexible_parameters_and_handlers():
    module = pasc.load("tools.pas", text=MODULE, dialect="tym")
    assert (module.ten, module.sum([1, 2, 3]), module.sum([]), module.append("a", "bc")) == (10, 6, 0, "abc")
    with pytest.raises(pasc.RunError, match=r"tools\.pas:20"):
        module.unsafe(0)
    assert (module.calls, module.safe(0), module.safe(5)) == (-1, -1, 2)


def test_what_cannot_be_loaded():
    for text, message in (("program p; begin end.", "is a program"), ("unit u; interface var", "u.pas:1:22")):
        with pytest.raises(pasc.CompileError, match=message):
            pasc.load("u.pas", text=text)


def test_c_can_be_loaded_beside_a_unit():
    with pytest.raises(pasc.CompileError, match="undefined routine 'twice'"):
        pasc.load(HERE / "outer.pas")
    first, second = (pasc.load(HERE / "outer.pas", HERE / "twice.c") for _ in range(2))
    with pytest.raises(pasc.RunError):
        first.sum(0)
    assert (first.sum(21), first.calls, second.calls) == (42, 2, 0)
