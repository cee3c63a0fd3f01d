"""Random statements that always end, each as a list of lines."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from .expressions import Expressions
from .model import COLOURS, Fields, Kind, Place, Type

Lines = list[str]
DEEPEST_LOOP = 2


def indented(lines: Lines) -> Lines:
    return [f"  {line}" for line in lines]


def sequence(statements: list[Lines]) -> Lines:
    """The lines of some statements, with a semicolon after each statement."""
    return [line for each in statements if each for line in (*each[:-1], f"{each[-1]};")]


def compound(statements: list[Lines], heading: str = "") -> Lines:
    return [f"{heading} begin".lstrip(), *indented(sequence(statements)), "end"]


class Statements(Expressions):
    def statements(self, count: int, depth: int) -> list[Lines]:
        return [self.statement(depth) for _ in range(count)]

    def body(self, depth: int) -> list[Lines]:
        return self.statements(self.rng.randint(1, 2), depth - 1)

    def statement(self, depth: int) -> Lines:
        scope = self.scope
        scope.cost += scope.repetitions
        nests, loops = depth > 0, depth > 0 and scope.counters < DEEPEST_LOOP
        weights: dict[Callable[[int], Lines], float] = {
            self.assignment: 6,
            self.update: 3,
            self.rotation: 0.4,
            self.trail: 0 if scope.pure else 1.5,
            self.procedure_call: 3 if not scope.pure and self.callable(None) else 0,
            self.string_change: 3 if self.has(Kind.STRING, writable=True) else 0,
            self.allocation: 1 if self.has(Kind.POINTER, writable=True) else 0,
            self.jump: 0.7 if scope.exits else 0,
            self.conditional: 2 if nests else 0,
            self.case: 0.7 if nests else 0,
            self.with_record: 1 if nests and self.has(Kind.RECORD) else 0,
            self.for_loop: 2.5 if loops else 0,
            self.while_loop: 1 if loops else 0,
        }
        return self.rng.choices(list(weights), list(weights.values()))[0](depth)

    # ---- Simple statements

    def assignment(self, _: int) -> Lines:
        kinds = [kind for kind in Kind if self.has(kind, writable=True)]
        place = self.place(self.rng.choice([*kinds, Kind.INTEGER]), writable=True)
        if place.type.variants and self.chance(0.7):
            return self.fill_variant(place, lambda each: self.value(each, 1))
        return [f"{place.text} := {self.value(place.type, self.rng.randint(1, 3))}"]

    def update(self, _: int) -> Lines:
        """An assignment with one variable on both sides, which invites an instruction that works in memory."""
        place = self.place(Kind.INTEGER, 0, writable=True)
        if self.is_svs and place.type.name in ("integer", "longint"):
            operand = self.constant(1, 9) if self.chance(0.4) else self.integer(1)
            return [f"{place.text} := {place.text} {self.rng.choice(['+', '+', '-', 'and', 'or'])} {operand.text}"]
        test, step = self.rng.choice(((f"< {place.type.high}", "succ"), (f"> {max(place.type.low, -32767)}", "pred")))
        return [f"if {place.text} {test} then {place.text} := {step}({place.text})"]

    def rotation(self, _: int) -> Lines:
        """Assignments that keep more values alive than there are registers."""
        places = [each for each in self.scope.places if each.writable and each.type.name in ("integer", "longint")][
            -12:
        ]
        form = "{0} := {0} + {1} - {2}" if self.is_svs else "{0} := {0} div 3 + {1} div 3 - {2} div 4"
        texts = [each.text for each in places]
        return compound(
            [[form.format(text, texts[index - 1], self.rng.choice(texts))] for index, text in enumerate(texts)]
        )

    def trail(self, _: int) -> Lines:
        return [f"mix({self.integer(2).text})"]

    def procedure_call(self, _: int) -> Lines:
        return [self.call(self.rng.choice(self.callable(None)), 1)]

    def string_change(self, _: int) -> Lines:
        place = self.place(Kind.STRING, 0, writable=True)
        text, room, other = place.text, place.type.high, self.string(0)
        fits = f"if length({text}) + length({other}) <= {room} then"
        forms = (
            f"{fits} {text} := concat({other}, {text})",
            f"{fits} insert({other}, {text}, length({text}) div 2 + 1)",
            f"if length({text}) > 2 then delete({text}, 2, length({text}) div 3)",
            f"if length({text}) > 2 then {text} := copy({text}, 2, length({text}) - 2)",
            f"if length({text}) > 0 then {text}[length({text})] := chr({self.within(33, 126, 1)})",
        )
        return [self.rng.choice(forms)]

    def allocation(self, _: int) -> Lines:
        """Copy a value to a new block. Only a block that nothing else points to is disposed of."""
        pointer = self.place(Kind.POINTER, writable=True)
        assert pointer.type.element
        source = self.place(pointer.type.element).text
        ending = f"{pointer.text} := spare" if self.chance(0.5) else f"{pointer.text}^ := spare^; dispose(spare)"
        return [f"begin new(spare); spare^ := {source}; {ending} end"]

    def jump(self, _: int) -> Lines:
        return [f"if {self.boolean(1)} and {self.boolean(0)} then {self.rng.choice(self.scope.exits)}"]

    # ---- Structured statements

    def conditional(self, depth: int) -> Lines:
        lines = compound(self.body(depth), f"if {self.boolean(2)} then")
        return lines if self.chance(0.5) else lines[:-1] + compound(self.body(depth), "end else")

    def case(self, depth: int) -> Lines:
        low, count = self.rng.randint(-5, 100), self.rng.choice((2, 4, 9, 16))
        scale = self.rng.choice((1, 1, 1, 37))
        selector = f"{self.within(low, low + count - 1, 1)} * {scale}"
        labels = [str(number * scale) for number in self.rng.sample(range(low, low + count), count)]
        arm_count = min(count, self.rng.randint(2, 5))
        headings = [", ".join(labels[arm::arm_count]) + ":" for arm in range(arm_count)]
        if self.is_svs and self.chance(0.4):
            headings[-1] = "otherwise:"
        arms = [[heading, *indented(self.statement(0))] for heading in headings]
        return [f"case {selector} of", *indented(sequence(arms)), "end"]

    def with_record(self, depth: int) -> Lines:
        record, outer = self.place(Kind.RECORD), self.scope.places
        fields = [Place(name, each, record.writable, record.type.packed) for name, each in record.type.fields]
        names = {each.text for each in fields}
        self.scope.places = [each for each in outer if each.text not in names] + fields
        lines = compound(self.body(depth), f"with {record.text} do")
        self.scope.places = outer
        return lines

    @contextmanager
    def counter(self, low: int, high: int) -> Iterator[str]:
        scope, outer = self.scope, self.scope.places
        scope.counters += 1
        scope.most_counters = max(scope.most_counters, scope.counters)
        scope.repetitions *= high - low + 1
        name = f"k{scope.counters}"
        scope.places = [*outer, Place(name, Type("counter", Kind.INTEGER, low, high), writable=False)]
        yield name
        scope.places = outer
        scope.repetitions //= high - low + 1
        scope.counters -= 1

    def for_loop(self, depth: int) -> Lines:
        if self.has(Kind.ARRAY) and self.chance(0.6):
            array = self.place(Kind.ARRAY).type
            low, high = array.low, array.high
        else:
            low = self.rng.choice((0, 1, -3, 125, 32767 - 5, -32767))
            high = low + self.rng.randint(1, 5)
        first, last = (end if self.chance(0.7) else self.within(low, high, 1) for end in (low, high))
        bounds = f"{first} to {last}" if self.chance(0.7) else f"{last} downto {first}"
        with self.counter(low, high) as name:
            return compound(self.body(depth), f"for {name} := {bounds} do")

    def while_loop(self, depth: int) -> Lines:
        rounds, condition = self.rng.randint(2, 5), self.boolean(1)
        with self.counter(1, rounds) as name:
            body = [[f"{name} := {name} + 1"], *self.body(depth)]
        if self.chance(0.5):
            loop = compound(body, f"while ({name} < {rounds}) and ({condition} or ({name} < 1)) do")
        else:
            loop = ["repeat", *indented(sequence(body)), f"until ({name} = {rounds}) or {condition}"]
        return compound([[f"{name} := 0"], loop])

    # ---- Whole variables

    def first_value(self, wanted: Type) -> str:
        """A value to start a variable with. Most are made of `one`, which the optimiser cannot know."""
        match wanted.kind:
            case Kind.INTEGER:
                return f"{self.constant(max(wanted.low, 1 - 2**31), wanted.high).text} * one"
            case Kind.BOOLEAN:
                return f"one = {self.rng.randint(0, 1)}"
            case Kind.CHAR:
                return f"chr({self.number(0, 255)} * one)"
            case Kind.ENUMERATION:
                return self.rng.choice(COLOURS)
            case Kind.REAL:
                return f"{self.real_constant(wanted)} * {self.rng.choice(['one', '(-one)'])}"
            case Kind.SET:
                first, second, third = sorted(self.number(wanted.low, wanted.high) for _ in range(3))
                return f"[{first} * one, {second}..{third}]"
        return self.string_constant(wanted.high)

    def fill(self, place: Place) -> list[Lines]:
        outer = place.type
        if outer.kind is Kind.RECORD:
            fixed = [each for field in parts(place, outer.fields) for each in self.fill(field)]
            return fixed + ([self.fill_variant(place, self.first_value)] if outer.variants else [])
        if outer.element is None:
            return [[f"{place.text} := {self.first_value(outer)}"]]
        if outer.kind is Kind.POINTER:
            return [[f"new({place.text})"], [f"{place.text}^ := {self.place(outer.element, -1).text}"]]
        with self.counter(outer.low, outer.high) as name:
            body = self.fill(Place(f"{place.text}[{name}]", outer.element))
            return [compound(body, f"for {name} := {outer.low} to {outer.high} do")]

    def fill_variant(self, record: Place, value: Callable[[Type], str]) -> Lines:
        """Set a record's tag, and the fields of that variant.

        The record's own text may depend on what is assigned, so `with` holds on to it.
        """
        tag = self.rng.randint(0, 1)
        assignments = [[f"{name} := {value(each)}"] for name, each in record.type.variants[tag]]
        tag_assignment = [f"{record.type.name}tag := {['false', 'true'][tag]}"]
        return compound([tag_assignment, *assignments], f"with {record.text} do")

    def report(self, place: Place) -> list[Lines]:
        """Statements that add all of a variable to the trail."""
        text, outer = place.text, place.type
        match outer.kind:
            case Kind.INTEGER:
                return [[f"mix({text})"]]
            case Kind.REAL:
                return [[f"writeln({text}:26)"]]
            case Kind.STRING:
                return [[f"writeln({text})"]]
            case Kind.RECORD:
                fixed, *variants = (
                    [each for field in parts(place, fields) for each in self.report(field)]
                    for fields in (outer.fields, *outer.variants)
                )
                if variants:
                    if_true = compound(variants[1], f"if {text}.{outer.name}tag then")
                    fixed.append(if_true[:-1] + compound(variants[0], "end else"))
                return fixed
            case Kind.POINTER if outer.element:
                return self.report(Place(f"{text}^", outer.element))
            case Kind.SET | Kind.ARRAY:
                with self.counter(outer.low, outer.high) as name:
                    body = [[f"if {name} in {text} then mix({name})"]]
                    if outer.element:
                        body = self.report(Place(f"{text}[{name}]", outer.element))
                    return [compound(body, f"for {name} := {outer.low} to {outer.high} do")]
        return [[f"mix(ord({text}))"]]


def parts(record: Place, fields: Fields) -> list[Place]:
    return [Place(f"{record.text}.{name}", each) for name, each in fields]
