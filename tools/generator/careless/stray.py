"""Reads a little outside an array, whose values a guard makes irrelevant."""

from dataclasses import replace

from ..languages import RELATIONS, literal
from ..statements import Lines, compound
from .scene import Scene
from .tables import INTEGER, Table, any_element, any_table


def stray(scene: Scene) -> list[Lines]:
    return scene.rng.choice((_neighbours, _neighbours, _weighted_sum, _search, _fixed_index, _insertion_sort))(scene)


def _readable(scene: Scene, table: Table) -> Table:
    """The table itself, or a view of it through a small function."""
    if table.element.type.startswith("t") or scene.chance(0.75):
        return table
    parameters = f"{scene.rng.choice(('var ', 'var ', ''))}a: {table.type}; i: integer"
    reader = scene.routine(parameters, [f"{{self}} := a{table.selector.format('i')}"], table.element.type)
    return replace(table, name=reader, selector=f"({table.name}, {{}})")


def _both(scene: Scene, table: Table, guard: str, index: str, comparison: str) -> tuple[list[Lines], str]:
    """Statements and then a condition, which compare an element under a guard but read it regardless."""
    before, element = [], table.at(index)
    if not scene.is_turbo or scene.chance(0.2):
        held = scene.local(table.element.type)
        before, element = [[f"{held} := {element}"]], held
    test = f"({element} {comparison})"
    if table.element.type == "boolean" and comparison in ("= true", "= false"):
        test = element if comparison == "= true" else f"not {element}"
    forms = (
        f"({guard}) and {test}",
        f"({guard}) and {test}",
        f"{test} and ({guard})",
        f"not (not ({guard}) or not ({test}))",
        f"ord({guard}) * ord({test}) = 1",
    )
    return before, scene.rng.choice(forms)


def _guard(scene: Scene, table: Table, counter: str, distance: int) -> str:
    if distance < 0:
        return f"{counter} >= {scene.number(table.low - distance)}"
    return f"{counter} <= {scene.number(table.high - distance)}"


def _shifted(counter: str, distance: int) -> str:
    return f"{counter} {'+' if distance > 0 else '-'} {abs(distance)}"


def _neighbours(scene: Scene) -> list[Lines]:
    table = _readable(scene, any_table(scene, any_element(scene)))
    rng, values, counter, total = scene.rng, table.values, scene.local(), scene.integer(0)
    distance, relation = rng.choice((-1, -1, 1, 1, -2, 2, 3)), rng.choice(list(RELATIONS))
    limit = rng.choice([None, *values.values()][: rng.choice((1, 3))])
    other = table.at(counter) if limit is None else table.element.spell(limit)
    guard = _guard(scene, table, counter, distance)
    before, condition = _both(scene, table, guard, _shifted(counter, distance), f"{relation} {other}")
    expected = sum(
        at + 3 if at + distance in values and RELATIONS[relation](values[at + distance], wanted) else 100
        for at, value in values.items()
        for wanted in [value if limit is None else limit]
    )
    step = [f"if {condition} then {total} := {total} + {counter} + 3 else {total} := {total} + 100"]
    return [*scene.loop(counter, table.low, table.high, [*before, step]), scene.show(total, expected)]


def _weighted_sum(scene: Scene) -> list[Lines]:
    table = _readable(scene, any_table(scene, INTEGER))
    counter, total, distance = scene.local(), scene.integer(0), scene.rng.choice((-3, -2, -1, 1, 2, 3))
    element, weight = table.at(_shifted(counter, distance)), f"ord({_guard(scene, table, counter, distance)})"
    terms = [f"{element} * {weight}", f"{weight} * {element}"]
    terms += [f"({element} and (-{weight}))"] if scene.language.has_bit_operators else []
    step = [f"{total} := {total} + 1 + {scene.rng.choice(terms)}"]
    expected = sum(1 + table.values.get(at + distance, 0) for at in table.values)
    return [*scene.loop(counter, table.low, table.high, [step]), scene.show(total, expected)]


def _search(scene: Scene) -> list[Lines]:
    table = _readable(scene, any_table(scene, any_element(scene)))
    wanted, step = scene.rng.randint(0, table.element.most), scene.rng.choice((1, -1))
    order = list(table.values)[::step]
    at = scene.integer(order[0])
    guard = f"{at} {'<=' if step > 0 else '>='} {scene.number(order[-1])}"
    before, condition = _both(scene, table, guard, at, f"<> {table.element.spell(wanted)}")
    expected = next((each for each in order if table.values[each] == wanted), order[-1] + step)
    loop = compound([[f"{at} := {_shifted(at, step)}"], *before], f"while {condition} do")
    return [*before, loop, scene.show(at, expected)]


def _fixed_index(scene: Scene) -> list[Lines]:
    """Read at an index that is outside for certain, as the compiler may come to know."""
    table = _readable(scene, any_table(scene, any_element(scene)))
    distance, total = scene.rng.randint(1, 3), scene.integer(7)
    at = scene.integer(scene.rng.choice((table.low - distance, table.high + distance)))
    within = f"({at} >= {literal(table.low)}) and ({at} <= {literal(table.high)})"
    guard = scene.rng.choice((within, "one = 0"))
    before, condition = _both(scene, table, guard, at, f"= {table.element.spell(1)}")
    return [*before, [f"if {condition} then {total} := 0 else {total} := {total} + 1"], scene.show(total, 8)]


def _insertion_sort(scene: Scene) -> list[Lines]:
    element = any_element(scene)
    table = any_table(scene, element, is_changed=True)
    outer, inner, held = scene.local(), scene.local(), scene.local(element.type)
    before, condition = _both(scene, table, f"{inner} >= {scene.number(table.low)}", inner, f"> {held}")
    above = table.at(f"{inner} + 1")
    shift = [[f"{above} := {table.at(inner)}"], [f"{inner} := {inner} - 1"], *before]
    insertion = [
        [f"{held} := {table.at(outer)}"],
        [f"{inner} := {outer} - 1"],
        *before,
        compound(shift, f"while {condition} do"),
        [f"{above} := {held}"],
    ]
    ordered = zip(table.values, sorted(table.values.values()), strict=True)
    in_place = " + ".join(f"ord({table.at(literal(at))} = {element.spell(value)})" for at, value in ordered)
    heading = f"for {outer} := {literal(table.low + 1)} to {scene.number(table.high)} do"
    return [compound(insertion, heading), scene.show(in_place, len(table.values))]
