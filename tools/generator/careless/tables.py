"""Arrays and strings of known contents, in many shapes and homes."""

from collections.abc import Callable
from dataclasses import dataclass

from ..languages import ISO, SVS, literal
from ..model import COLOURS
from .scene import Scene


@dataclass(frozen=True)
class Element:
    """A type whose values from 0 to `most` are spelled by `spell`, and ordered as those numbers are."""

    type: str
    most: int
    spell: Callable[[int], str] = str


@dataclass(frozen=True)
class Table:
    name: str
    type: str
    selector: str  # with {} for the index
    element: Element
    values: dict[int, int]

    @property
    def low(self) -> int:
        return min(self.values)

    @property
    def high(self) -> int:
        return max(self.values)

    def at(self, index: str) -> str:
        return self.name + self.selector.format(index)


INTEGER = Element("integer", 99)
CHAR = Element("char", 25, lambda value: f"'{chr(ord('a') + value)}'")


def any_element(scene: Scene) -> Element:
    rng = scene.rng
    if scene.chance(0.25):
        most = rng.choice((3, 15, 100, 255, 1000))
        return Element(scene.define(f"0..{most}"), most)
    if scene.language is not ISO and scene.chance(0.12):
        return Element(scene.define("string[7]"), 5, lambda value: f"'{'abcdefg'[: value + 2]}'")
    boolean = Element("boolean", 1, ("false", "true").__getitem__)
    others = (CHAR, boolean, Element("colour", 4, COLOURS.__getitem__), Element("real", 9, "{}.5".format))
    return rng.choice((INTEGER, INTEGER, INTEGER, *others))


def any_table(scene: Scene, element: Element, *, is_changed: bool = False) -> Table:
    rng = scene.rng
    is_string = element is CHAR and (scene.is_turbo or scene.language is SVS) and scene.chance(0.6)
    low = 1 if is_string else rng.choice((0, 1, 1, 1, -2, 10))
    values = {index: rng.randint(0, element.most) for index in range(low, low + rng.choice((2, 3, 4, 4, 5, 8)))}
    bounds, packed = f"{low}..{max(values)}", "packed " if scene.chance(0.25) else ""
    items = [element.spell(each) for each in values.values()]
    whole = f"({', '.join(items)})"

    shape = "string" if is_string else rng.choice(("row", "row", "row", "records", "rows", "columns"))
    if shape == "string":
        definition, selector = f"string[{len(values)}]", "[{}]"
        whole = "'" + "".join(each.strip("'") for each in items) + "'"
    elif shape == "records":
        definition, selector = f"array [{bounds}] of {packed}record tag: 0..7; key: {element.type} end", "[{}].key"
        whole = f"({', '.join(f'(tag: 0; key: {each})' for each in items)})"
    elif shape == "rows":
        definition, selector = f"{packed}array [1..2, {bounds}] of {element.type}", f"[{rng.randint(1, 2)}, {{}}]"
        whole = f"({whole}, {whole})"
    elif shape == "columns":
        definition, selector = f"{packed}array [{bounds}, 1..2] of {element.type}", f"[{{}}, {rng.randint(1, 2)}]"
        whole = f"({', '.join(f'({each}, {each})' for each in items)})"
    else:
        definition, selector = f"{packed}array [{bounds}] of {element.type}", "[{}]"
    type_ = scene.define(definition)

    def fill(place: str) -> list[str]:
        if is_string:
            return [f"{place} := {whole}"]
        spell = scene.number if element is INTEGER else element.spell
        return ["; ".join(f"{place}{selector.format(literal(at))} := {spell(each)}" for at, each in values.items())]

    if scene.is_turbo and not is_changed and scene.chance(0.3):
        name = scene.name("c")
        scene.stage.constants.append(f"{name}: {type_} = {whole}")
    else:
        name = scene.variable(type_, fill)
    return Table(name, type_, selector, element, values)
