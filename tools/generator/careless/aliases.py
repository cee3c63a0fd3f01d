"""An index that changes through another name, before a check that is on."""

from collections.abc import Callable

from ..languages import SVS
from ..statements import Lines, compound
from .scene import FAILURE_MARK, HOMES, PLAIN_HOMES, Scene
from .tables import INTEGER, Table, any_table

Store = Callable[[str], str]  # makes a statement that stores this value through the other name


def aliased(scene: Scene, type_: str, view: str, *, is_counter: bool = False) -> tuple[str, list[Lines], Store]:
    """A variable, statements that make an alias of type `view` for it, and the way to store through that."""
    ways = [] if is_counter else ["variant"]
    ways += ["parameters"] if type_ == view and not is_counter else []
    ways += ["pointer", "kept", "move"] if scene.language.address_of else []
    ways += ["absolute", "absolute", "untyped", "untyped"] if scene.is_turbo else []
    if scene.depth and not is_counter:
        ways += ["passed"] if type_ == view else []
        ways += ["passed untyped"] * 3 if scene.is_turbo else []
    way = scene.rng.choice(ways)

    if way.startswith("passed"):
        name = scene.declare(scene.caller, type_)
        if way == "passed":
            other = scene.parameter(name, f"var {{}}: {type_}")
        else:
            other = scene.local(f"{view} absolute {scene.parameter(name, 'var {}')}")
        return name, [], lambda value: f"{other} := {value}"
    if way == "variant":
        whole = scene.variable(scene.define(f"record case boolean of false: (own: {type_}); true: (other: {view}) end"))
        return f"{whole}.own", [], lambda value: f"{whole}.other := {value}"
    homes = PLAIN_HOMES if way == "absolute" or scene.chance(0.6) else HOMES
    name = scene.local(type_) if is_counter else scene.variable(type_, homes=homes)
    if way == "absolute":
        other = scene.local(f"{view} absolute {name}")
        return name, [], lambda value: f"{other} := {value}"
    if way == "untyped":
        setter = scene.routine(f"var x; n: {view}", ["y := n"], variables=f"y: {view} absolute x")
        return name, [], lambda value: f"{setter}({name}, {value})"
    if way == "parameters":
        setter = scene.routine(f"var x, y: {view}; n: {view}", ["x := 0", "y := n", "y := x"])
        return name, [], lambda value: f"{setter}({name}, {name}, {value})"
    if way == "move":
        source = scene.local(view)
        move = scene.rng.choice(("moveleft", "moveright")) if scene.language is SVS else "move"
        return name, [], lambda value: f"{source} := {value}; {move}({source}, {name}, sizeof({source}))"

    link = scene.define(f"^{view}")
    if way == "pointer":
        pointer = scene.variable(link)
        binding = f"{pointer} := {scene.language.address_of.format(name)}"
    else:
        pointer = scene.declare(scene.caller, link)
        binding = (
            f"{scene.routine(f'var x: {type_}', [f'{pointer} := ' + scene.language.address_of.format('x')])}({name})"
        )
    if scene.chance(0.6):
        return name, [[binding]], lambda value: f"{pointer}^ := {value}"
    if way == "kept":
        setter = scene.routine(f"n: {view}", [f"{pointer}^ := n"])
        return name, [[binding]], lambda value: f"{setter}({value})"
    setter = scene.routine(f"p: {link}; n: {view}", ["p^ := n"])
    return name, [[binding]], lambda value: f"{setter}({pointer}, {value})"


def alias(scene: Scene) -> list[Lines]:
    """A scene in which a checked index changes through another name."""
    shapes = [_between_uses, _in_a_loop, _in_a_loop, *([_counter, _counter] if scene.language.address_of else [])]
    return scene.rng.choice(shapes)(scene, any_table(scene, INTEGER, is_changed=True), scene.integer(0))


def _new_index(scene: Scene, table: Table) -> int:
    if not scene.must_fail:
        return scene.rng.randint(table.low, table.high)
    distance = scene.rng.randint(1, 3)
    return scene.rng.choice((table.low - distance, table.high + distance))


def _use(scene: Scene, table: Table, index: str, total: str) -> Lines:
    """A statement that adds an element to the total. It only reads, so a lost check makes no stray store."""
    return [f"{total} := {total} + {table.at(index)}" + (f" {FAILURE_MARK}" if scene.must_fail else "")]


def _ending(scene: Scene, total: str, expected: int) -> list[Lines]:
    return [[f"writeln('unchecked ', {total})"] if scene.must_fail else scene.show(total, expected)]


def _between_uses(scene: Scene, table: Table, total: str) -> list[Lines]:
    index, binding, store = aliased(scene, "integer", "integer")
    new = _new_index(scene, table)
    uses = [
        [f"{index} := {scene.number(table.low)}"],
        [f"{total} := {table.at(index)}"],
        [store(scene.number(new))],
        _use(scene, table, index, total),
    ]
    expected = table.values[table.low] + table.values.get(new, 0)
    return [*binding, scene.checked(compound(uses)), *_ending(scene, total, expected)]


def _in_a_loop(scene: Scene, table: Table, total: str) -> list[Lines]:
    """Change the index inside a loop.

    Nothing in the loop names the index as changing, so its check looks as if it could be made just once.
    """
    index, binding, store = aliased(scene, "integer", "integer")
    counter, new, last = scene.local(), _new_index(scene, table), scene.rng.randint(3, 6)
    turn = scene.rng.randint(1, last)
    change = [f"if {counter} = {scene.number(turn)} then begin {store(scene.number(new))} end"]
    expected = (turn - 1) * table.values[table.low] + (last - turn + 1) * table.values.get(new, 0)
    if scene.chance(0.4):
        last = len(table.values) - 1 + scene.must_fail
        change, expected = [store(f"{index} + 1")], sum(table.values.values()) - table.values[table.low]
    loop = compound([change, _use(scene, table, index, total)], f"for {counter} := 1 to {scene.number(last)} do")
    start = [f"{index} := {scene.number(table.low)}"]
    return [*binding, start, scene.checked(loop), *_ending(scene, total, expected)]


def _counter(scene: Scene, table: Table, total: str) -> list[Lines]:
    """Change a loop's own counter, and use it as the index.

    The counter is put back before the round ends, since compilers differ in how they count the rounds.
    """
    counter, binding, store = aliased(scene, "integer", "integer", is_counter=True)
    saved, new, turn = scene.local(), _new_index(scene, table), scene.rng.randint(table.low, table.high)
    body = [
        [f"{saved} := {counter}"],
        [f"if {saved} = {scene.number(turn)} then begin {store(scene.number(new))} end"],
        _use(scene, table, counter, total),
        [store(saved)],
    ]
    low, high = scene.number(table.low), scene.number(table.high)
    loop = compound(body, f"for {counter} := {scene.rng.choice((f'{low} to {high}', f'{high} downto {low}'))} do")
    expected = sum(table.values.values()) - table.values[turn] + table.values.get(new, 0)
    return [*binding, scene.checked(loop), *_ending(scene, total, expected)]
