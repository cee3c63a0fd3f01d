"""Variables and components that have no value yet, used so that any value gives the same result."""

from ..languages import literal
from ..statements import Lines, compound
from .scene import Scene
from .tables import INTEGER, Element, any_element


def unset(scene: Scene) -> list[Lines]:
    return scene.rng.choice((_either_branch, _either_branch, _one_value, _set_if_used, _partly_set))(scene)


def _unset_place(scene: Scene, element: Element) -> str:
    if scene.chance(0.3):
        return scene.variable(element.type)
    length = scene.rng.choice((2, 12, 40, 100))
    row = scene.define(f"{'packed ' if scene.chance(0.2) else ''}array [1..{length}] of {element.type}")
    first = [f"[1] := {element.spell(1)}"] if scene.chance(0.5) else []
    whole = scene.variable(
        row, lambda place: [place + each for each in first], ("local", "local", "local", "heap", "field")
    )
    return f"{whole}[{scene.number(scene.rng.randint(2, length))}]"


def _either_branch(scene: Scene) -> list[Lines]:
    rng, element = scene.rng, any_element(scene)
    place, total, spare, counter = _unset_place(scene, element), scene.integer(5), scene.local(), scene.local()
    condition = f"{place} {rng.choice(('=', '<', '>='))} {element.spell(1)}"
    if element.type == "boolean":
        condition = rng.choice((place, f"not {place}"))
    elif scene.chance(0.2):
        test = scene.routine(f"x: {element.type}", [f"{{self}} := x > {element.spell(0)}"], "boolean")
        condition = f"{test}({place})"
    add, other_way = f"{total} := {total} + 3", f"{total} := {total} + {scene.number(4)} - one"
    forms = [
        f"if {condition} then {add} else {other_way}",
        f"if {condition} then {spare} := 1 else {spare} := 2; {add}",
        f"if {condition} then {spare} := 3 else {spare} := -3; {total} := {total} + abs({spare})",
        f"{spare} := 0; while ({spare} < 3) and ({condition}) do {spare} := {spare} + 1; {add}",
        f"if ({condition}) or (one = 1) then {add}",
        f"if ({condition}) and (one = 0) then {total} := 0; {add}",
    ]
    if element is INTEGER and scene.language.otherwise:
        forms.append(f"case {place} of 0, 2: {add}; 1: {other_way}; {scene.language.otherwise} {add} end")
    if scene.chance(0.4):
        # Branches that call different routines stay branches, where others become a choice of values.
        writing = f"if {condition} then writeln('{scene.topic} ', {total}) else writeln('{scene.topic}', ' ', 5 * one)"
        scene.output += [scene.topic, "5"]
        return [[writing], [add], scene.show(total, 8)]
    rounds = rng.randint(1, 3)
    use = [[rng.choice(forms)]]
    return [*(scene.loop(counter, 1, rounds, use) if rounds > 1 else use), scene.show(total, 5 + 3 * rounds)]


def _one_value(scene: Scene) -> list[Lines]:
    """Use an unset variable in a way that needs only that it is the same at each use."""
    place, total, held = _unset_place(scene, INTEGER), scene.integer(0), scene.local()
    limit, counter = literal(scene.rng.randint(-3, 9)), scene.local()
    forms = (
        f"if {place} > {limit} then {total} := {total} + 1; if {place} <= {limit} then {total} := {total} + 1",
        f"{held} := {place}; if {held} = {place} then {total} := 1",
        f"{total} := {place} * {scene.number(0)} + 1",
        f"{held} := {place} div 2; {total} := {held} - {place} div 2 + 1",
        f"{held} := abs({place} mod 4); for {counter} := 0 to {held} do {total} := {total} + 1; "
        f"{total} := {total} - {held}",
        f"case abs({place} mod 3) of 0: {total} := one; 1: {total} := 1; 2: {total} := 2 - one end",
    )
    return [[scene.rng.choice(forms)], scene.show(total, 1)]


def _set_if_used(scene: Scene) -> list[Lines]:
    """Read a variable in every round of a loop, but use it only once an earlier round has set it."""
    previous, held, counter, total = _unset_place(scene, INTEGER), scene.local(), scene.local(), scene.integer(0)
    last = scene.rng.randint(1, 6)
    uses = (
        f"if ({previous} < {counter}) and ({counter} > 1) then {total} := {total} + {previous}",
        f"{total} := {total} + {previous} * ord({counter} > 1)",
        f"{held} := {previous}; if {counter} = 1 then {held} := 0; {total} := {total} + {held}",
    )
    body = [[scene.rng.choice(uses)], [f"{previous} := {counter}"]]
    return [compound(body, f"for {counter} := 1 to {scene.number(last)} do"), scene.show(total, sum(range(last)))]


def _partly_set(scene: Scene) -> list[Lines]:
    """Copy a record in which only one field has a value, and see that the field keeps it."""
    rng = scene.rng
    fields = [f"key: 0..{rng.choice((7, 100, 1000))}", "flag: boolean", "small: 0..3", "wide: integer"]
    fields += [f"row: array [1..{rng.choice((1, 40))}] of integer"]
    type_ = scene.define(f"{'packed ' if scene.chance(0.6) else ''}record {'; '.join(rng.sample(fields, 5))} end")
    key = rng.randint(0, 7)
    original, copy = scene.variable(type_, lambda place: [f"{place}.key := {scene.number(key)}"]), scene.variable(type_)
    choice = "if r.flag then {self} := r.key else {self} := r.key * one"
    reader = scene.routine(f"{rng.choice(('var ', ''))}r: {type_}", [choice], "integer")
    return [[f"{copy} := {original}"], [f"{copy}.small := 2"], scene.show(f"{reader}({copy}) + {copy}.small", key + 2)]
