"""Values outside their type: copied, compared, chosen among, and used as a checked index."""

from collections.abc import Callable
from dataclasses import dataclass

from ..languages import RELATIONS, literal
from ..model import COLOURS
from ..statements import Lines
from .aliases import aliased
from .scene import FAILURE_MARK, Scene


@dataclass(frozen=True)
class _Narrow:
    """A type of few values, and a wider `view` of the same size, so that the order of bytes cannot show."""

    type: str
    view: str
    low: int
    high: int
    spell: Callable[[int], str] = literal


def _any_narrow(scene: Scene) -> tuple[_Narrow, int]:
    """A type, and a value outside it that its bits hold alike whether they are taken as signed or not."""
    rng = scene.rng
    if scene.chance(0.2):
        low = rng.choice((300, -300))
        narrow = _Narrow(scene.define(f"{low}..{low + 4}"), scene.define("-32767..32767"), low, low + 4)
        return narrow, rng.choice((low - 1, low + 5, low + 256, 0, 30000))
    view = scene.define("-128..127")
    if scene.chance(0.5):
        narrow = _Narrow("colour", view, 0, 4, COLOURS.__getitem__)
    else:
        low = rng.choice((0, 1, 1, -2, 10))
        high = low + rng.choice((1, 3, 7))
        narrow = _Narrow(scene.define(f"{low}..{high}"), view, low, high)
    below = [narrow.low - 1] if narrow.low else []
    return narrow, rng.choice((narrow.high + 1, narrow.high + 2, 64 + narrow.high, 127, *below))


def outside(scene: Scene) -> list[Lines]:
    narrow, value = _any_narrow(scene)
    place, statements = _spoiled(scene, narrow, value)
    for _ in range(scene.rng.randint(0, 2)):
        place, copying = _copied(scene, narrow, place)
        statements.append(scene.checked([copying]))
    uses = [_comparison, _comparison, _membership, _guarded_index, *([_case] if scene.language.otherwise else [])]
    for use in scene.rng.sample(uses, scene.rng.randint(0 if scene.must_fail else 1, 2)):
        statements += use(scene, narrow, place, value)
    if not scene.must_fail:
        return [*statements, scene.show(f"ord({place})", value)]

    table, total, counter = _table(scene, narrow), scene.integer(0), scene.local()
    reading = [[f"{total} := {total} + {table}[{place}] {FAILURE_MARK}"]]
    *start, last = scene.loop(counter, 1, 3, reading) if scene.chance(0.4) else reading
    return [*statements, *start, scene.checked(last), [f"writeln('unchecked ', {total})"]]


def _spoiled(scene: Scene, narrow: _Narrow, value: int) -> tuple[str, list[Lines]]:
    can_convert = scene.is_turbo if narrow.type == "colour" else not scene.stage.is_checked
    if can_convert and scene.chance(0.5):
        place, source = scene.variable(narrow.type), scene.integer(value)
        return place, [[f"{place} := {f'colour({source})' if narrow.type == 'colour' else source}"]]
    place, binding, store = aliased(scene, narrow.type, narrow.view)
    return place, [*binding, [f"{place} := {narrow.spell(narrow.low)}"], [store(scene.number(value))]]


def _copied(scene: Scene, narrow: _Narrow, place: str) -> tuple[str, str]:
    copy, type_ = scene.variable(narrow.type), narrow.type
    way = scene.rng.choice(("assignment", "function", "procedure"))
    if way == "function":
        return copy, f"{copy} := {scene.routine(f'x: {type_}', ['{self} := x'], type_)}({place})"
    if way == "procedure":
        return copy, f"{scene.routine(f'x: {type_}; var y: {type_}', ['y := x'])}({place}, {copy})"
    return copy, f"{copy} := {place}"


def _table(scene: Scene, narrow: _Narrow) -> str:
    indexes = [narrow.spell(each) for each in range(narrow.low, narrow.high + 1)]
    type_ = scene.define(f"array [{narrow.type}] of integer")
    return scene.variable(type_, lambda place: ["; ".join(f"{place}[{each}] := 1" for each in indexes)])


def _comparison(scene: Scene, narrow: _Narrow, place: str, value: int) -> list[Lines]:
    relation, limit = scene.rng.choice(list(RELATIONS)), scene.rng.choice((narrow.low, narrow.high))
    return [scene.show(f"ord({place} {relation} {narrow.spell(limit)})", RELATIONS[relation](value, limit))]


def _membership(scene: Scene, narrow: _Narrow, place: str, value: int) -> list[Lines]:
    if not 0 <= narrow.low <= narrow.high <= 255:
        return _comparison(scene, narrow, place, value)
    return [scene.show(f"ord({place} in [{narrow.spell(narrow.low)}..{narrow.spell(narrow.high)}])", 0)]


def _guarded_index(scene: Scene, narrow: _Narrow, place: str, _value: int) -> list[Lines]:
    """Index by the value under the program's own test, which keeps it from a check that would fail."""
    table, result = _table(scene, narrow), scene.local()
    within = f"({place} >= {narrow.spell(narrow.low)}) and ({place} <= {narrow.spell(narrow.high)})"
    return [scene.checked([f"if {within} then {result} := {table}[{place}] else {result} := 2"]), scene.show(result, 2)]


def _case(scene: Scene, narrow: _Narrow, place: str, _value: int) -> list[Lines]:
    """Choose by the value in a case that has an arm for each value of the type, and so none for this one."""
    result = scene.integer(-1)
    labels = [narrow.spell(each).strip("()") for each in range(narrow.low, narrow.high + 1)]
    arms = "; ".join(f"{each}: {result} := {scene.rng.randint(0, 99)}" for each in labels)
    if scene.language.has_range_switch and scene.chance(0.5):
        return [[f"case {place} of {arms} end"], scene.show(result, -1)]
    return [[f"case {place} of {arms}; {scene.language.otherwise} {result} := -2 end"], scene.show(result, -2)]
