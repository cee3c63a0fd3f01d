"""Arithmetic that wraps, and then decides a test, a loop or an index."""

from ..languages import RELATIONS, SVS, literal, quotient, wrapped
from ..statements import Lines, compound
from .scene import Scene
from .tables import INTEGER, any_table

Term = tuple[str, int]


class _Numbers:
    """Variables of one integer type, and expressions of them whose values are known."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        is_long = scene.language is SVS and scene.chance(0.4)
        self.type, self.bits = ("longint", 32) if is_long else ("integer", scene.language.integer_bits)
        self.most = (1 << self.bits - 1) - 1

    def wrap(self, value: int) -> int:
        return wrapped(value, self.bits)

    def large(self) -> int:
        rng, most = self.scene.rng, self.most
        size = rng.choice((most, most - rng.randint(1, 5), most // 2 + 1, rng.randint(most // 4, most)))
        return rng.choice((size, size, -size))

    def variable(self, value: int) -> str:
        return self.scene.integer(value, self.type)

    def term(self, leaves: list[Term], depth: int) -> Term:
        """An expression and its value.

        Each operation has a variable in it, so none is worked out, and refused, when compiling.
        """
        rng = self.scene.rng
        if not depth:
            return rng.choice(leaves)
        text, value = self.term(leaves, depth - 1)
        small, large = rng.randint(1, 7), self.large()
        other, operand = rng.choice((self.term(leaves, 0), (str(small), small), (literal(large), large)))
        forms = [
            (f"({text} + {other})", value + operand),
            (f"({text} - {other})", value - operand),
            (f"({text} * {other})", value * operand),
            (f"({text} * {small} div {small})", quotient(self.wrap(value * small), small)),
            (f"(({text} + {other}) div 2)", quotient(self.wrap(value + operand), 2)),
            (f"(-{text})", -value),
            (f"abs({text})", abs(value)),
            (f"sqr({text})", value * value),
            (f"succ({text})", value + 1),
            (f"pred({text})", value - 1),
        ]
        forms += [(f"({text} shl {small})", value << small)] if self.scene.is_turbo else []
        text, value = rng.choice(forms)
        return text, self.wrap(value)


def wrapping(scene: Scene) -> list[Lines]:
    return scene.rng.choice((_tests, _tests, _until_the_sign_changes, _hash, _index, _bounds))(scene, _Numbers(scene))


def _tests(scene: Scene, numbers: _Numbers) -> list[Lines]:
    rng = scene.rng
    leaves = [(numbers.variable(value), value) for value in (numbers.large(), numbers.large())]
    statements = []
    if scene.chance(0.3):
        least = numbers.variable(-numbers.most)
        statements.append([f"{least} := {least} - 1"])
        leaves[0] = (least, -numbers.most - 1)
    for _ in range(3):
        leaf = rng.choice(leaves)
        text, value = numbers.term(rng.choice(([leaf], leaves)), rng.randint(1, 2))
        (other, limit), relation = rng.choice((("0", 0), leaf)), rng.choice(("<", "<=", ">", ">="))
        statements.append(scene.show(f"ord({text} {relation} {other})", RELATIONS[relation](value, limit)))
    return [*statements, scene.show(*numbers.term(leaves, 2))]


def _until_the_sign_changes(scene: Scene, numbers: _Numbers) -> list[Lines]:
    rng, sign = scene.rng, scene.rng.choice((1, 1, -1))
    factor, step = rng.choice(((2, 0), (2, 1), (4, 0), (1, 1), (1, rng.randint(2, 9)), (1, numbers.most // 9)))
    value = sign * (numbers.most - rng.randint(0, 20) if factor == 1 and step < 10 else rng.randint(1, 9))
    name, rounds, expected = numbers.variable(value), scene.integer(0), 0
    while value * sign > 0 and expected < 99:
        value, expected = numbers.wrap(value * factor + sign * step), expected + 1
    growth = {1: name, 2: rng.choice((f"{name} + {name}", f"{name} * 2")), 4: f"4 * {name}"}[factor]
    body = [[f"{name} := {growth} + {scene.number(sign * step)}"], [f"{rounds} := {rounds} + 1"]]
    # The limit on the rounds makes a wrong compiler print a wrong count, rather than run for ever.
    loop = compound(body, f"while ({name} {'>' if sign > 0 else '<'} 0) and ({rounds} < 99) do")
    return [loop, scene.show(rounds, expected), scene.show(name, value)]


def _hash(scene: Scene, numbers: _Numbers) -> list[Lines]:
    value, factor, last = scene.rng.randint(1, 999), scene.rng.choice((31, 33, 181, 25173)), scene.rng.randint(3, 12)
    name, negatives, counter, expected = numbers.variable(value), scene.integer(0), scene.local(), 0
    for _ in range(last):
        value = numbers.wrap(value * factor + 13849)
        expected += value < 0
    body = [[f"{name} := {name} * {factor} + 13849"], [f"if {name} < 0 then {negatives} := {negatives} + 1"]]
    return [*scene.loop(counter, 1, last, body), scene.show(negatives, expected), scene.show(name, value)]


def _index(scene: Scene, numbers: _Numbers) -> list[Lines]:
    """Sum a table by an index that is right only once it has wrapped."""
    table, counter, total = any_table(scene, INTEGER), scene.local(), scene.integer(0)
    most, half = numbers.variable(numbers.most), numbers.variable(numbers.most // 2 + 1)
    indexes = (f"{counter} + {most} + {most} + 2", f"{half} * 4 + {counter}", f"{counter} - {most} - 2 - {most}")
    step = [f"{total} := {total} + {table.at(scene.rng.choice(indexes))}"]
    return [*scene.loop(counter, table.low, table.high, [step]), scene.show(total, sum(table.values.values()))]


def _bounds(scene: Scene, numbers: _Numbers) -> list[Lines]:
    """Run a for loop that ends at the largest integer, or whose last value has wrapped."""
    gap, length = scene.rng.randint(0, 4), scene.rng.randint(0, 5)
    first, counter, total = numbers.variable(numbers.most - gap), scene.local(numbers.type), scene.integer(0)
    rounds = range(numbers.most - gap, numbers.wrap(numbers.most - gap + length) + 1)
    step = [f"if {counter} + 2 > {counter} then {total} := {total} + 1 else {total} := {total} + 10"]
    loop = compound([step], f"for {counter} := {first} to {first} + {scene.number(length)} do")
    return [loop, scene.show(total, sum(1 if each + 2 <= numbers.most else 10 for each in rounds))]
