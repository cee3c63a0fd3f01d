"""Random statements that read and write a device, each with the way to run it."""

from collections.abc import Callable
from dataclasses import replace

from ..languages import TURBO
from ..statements import Lines, compound
from .expressions import Expressions, changed, constant, exactly, joined, of_kind, value_of
from .model import Kind, Place, State, Statement, Type, Undetermined, Value, named, run_all

SIMPLE = of_kind(Kind.INTEGER, Kind.CHAR, Kind.BOOLEAN, Kind.SET)
MOST_POLLS = 40


def assignment(place: Place, value: Value) -> Statement:
    """An assignment, in which at most one side may read the device, since either may be evaluated first."""

    def run(state: State) -> None:
        state.store(place.locate(state), place.type, value.compute(state))

    return Statement([f"{place.text} := {value.text}"], run)


def together(statements: list[Statement]) -> Statement:
    return Statement(block(statements), lambda state: run_all(statements, state))


def block(statements: list[Statement], heading: str = "") -> Lines:
    return compound([each.lines for each in statements], heading)


def printing(value: Value) -> Statement:
    return Statement([f"writeln({value.text})"], lambda state: state.output.append(str(value.compute(state))))


class Statements(Expressions):
    def variable(self, type_: Type) -> Place:
        """A new variable of the current routine, which other statements do not know of."""
        place = named(self.name("v"), type_)
        self.scope.routine.variables.append(place)
        return place

    def statements(self, count: int, depth: int) -> list[Statement]:
        return [self.statement(depth) for _ in range(count)]

    def body(self, depth: int) -> list[Statement]:
        return self.statements(self.rng.randint(1, 2), depth - 1)

    def statement(self, depth: int) -> Statement:
        scope = self.scope
        weights: dict[Callable[[int], Statement], float] = {
            self.store: 4,
            self.repeated_store: 2,
            self.dead_read: 1.5,
            self.update: 2.5,
            self.whole_copy: 1.5,
            self.aim: 1.5 if self.roots(of_kind(Kind.POINTER), True) else 0,
            self.report: 1,
            self.poll: 2,
            self.procedure_call: 3 if any(not each.result for each in scope.routines) else 0,
            self.formal_call: 6 if scope.formals else 0,
        }
        if depth > 0:
            weights |= {self.conditional: 1.5, self.case: 0.7, self.for_loop: 1.5, self.sweep: 1, self.with_record: 1.5}
        return self.rng.choices(list(weights), list(weights.values()))[0](depth)

    # ---- Simple statements

    def store(self, _: int) -> Statement:
        left, right = (1, -1) if self.chance(0.3) else (0, self.rng.randint(0, 2))
        place = self.place(SIMPLE, left, to_write=True)
        return assignment(place, self.value(place.type, right))

    def repeated_store(self, _: int) -> Statement:
        place = self.place(SIMPLE, 0, to_write=True)
        values = [self.value(place.type, -1) for _ in range(2)]
        return together([assignment(place, each) for each in self.rng.choices(values, k=self.rng.randint(2, 4))])

    def dead_read(self, _: int) -> Statement:
        place = self.place(SIMPLE, 1)
        reading = assignment(self.variable(place.type), Value(place.text, place.read))
        if self.chance(0.3):
            condition = self.condition(1)
            return Statement([f"if {condition.text} then begin end"], condition.compute)
        return together([reading] * self.rng.randint(1, 2))

    def update(self, _: int) -> Statement:
        rng, place = self.rng, self.place(SIMPLE, 0, to_write=True)
        old, type_ = value_of(place), place.type
        if self.chance(0.15):
            return assignment(place, Value(place.text, place.read))
        if type_.kind is Kind.BOOLEAN:
            return assignment(place, changed(f"not {old.text}", old, lambda value: not value))
        if type_.kind is Kind.SET:
            symbol, join = rng.choice((("+", int.__or__), ("*", int.__and__), ("-", lambda x, y: x & ~y)))
            other = self.value(type_, 0)
            return assignment(place, joined(f"{old.text} {symbol} {other.text}", old, other, join))
        if self.language.has_bit_operators and self.chance(0.7):
            bit = 1 << rng.randrange(min(type_.high.bit_length(), 15))
            forms = [("or", int.__or__, bit), ("and", int.__and__, ~bit)]
            forms += [("xor", int.__xor__, bit)] if self.language is TURBO else []
            word, join, mask = rng.choice(forms)
            operand = constant(mask)
            new = joined(f"({old.text} {word} {operand.text})", old, operand, join, old.low, old.high)
            return assignment(place, self.converted(new, type_))
        return assignment(place, self.converted(self.arithmetic(old, self.number(-1)), type_))

    def whole_copy(self, _: int) -> Statement:
        type_ = self.rng.choice((self.hardware.channel, self.hardware.bank))
        target, source = self.place(exactly(type_), 0, to_write=True), self.place(exactly(type_), 1)

        def run(state: State) -> None:
            state.copy(target.locate(state), source.locate(state), type_)

        return Statement([f"{target.text} := {source.text}"], run)

    def aim(self, _: int) -> Statement:
        if self.overlay and self.chance(0.5):
            return assignment(self.overlay, self.fixed_address(self.overlay.target().type, 1))
        place = self.place(of_kind(Kind.POINTER), 0, to_write=True)
        return assignment(place, self.pointer(place.type, 1))

    def report(self, _: int) -> Statement:
        return printing(self.number(2))

    def procedure_call(self, _: int) -> Statement:
        call = self.call(self.rng.choice([each for each in self.scope.routines if not each.result]), 1)
        return Statement([call.text], call.compute)

    def formal_call(self, _: int) -> Statement:
        formal = self.rng.choice(self.scope.formals)
        place = self.lasting_place(formal.type, 1)
        assert place

        def run(state: State) -> None:
            self.procedures[state.names[formal.name]].call(state, [place.locate(state)])

        return Statement([f"{formal.name}({place.text})"], run)

    # ---- Structured statements

    def poll(self, depth: int) -> Statement:
        """A loop that waits for a condition. The model drops one that does not end soon."""
        condition, tests_first = self.condition(self.rng.randint(0, 1)), self.chance(0.5)
        body = self.body(0) if depth > 0 and self.chance(0.3) else []

        def run(state: State) -> None:
            for _ in range(MOST_POLLS):
                if tests_first and not condition.compute(state):
                    return
                run_all(body, state)
                if not tests_first and condition.compute(state):
                    return
            raise Undetermined

        if tests_first:
            return Statement(block(body, f"while {condition.text} do"), run)
        return Statement(["repeat", *block(body)[1:-1], f"until {condition.text}"], run)

    def conditional(self, depth: int) -> Statement:
        condition, then = self.condition(1), self.body(depth)
        otherwise = self.rng.choice(([], then, self.body(depth)))
        lines = block(then, f"if {condition.text} then") + (block(otherwise, "else") if otherwise else [])
        return Statement(lines, lambda state: run_all(then if condition.compute(state) else otherwise, state))

    def case(self, _: int) -> Statement:
        subject, rest = self.number(0), self.language.otherwise
        if not rest or subject.high < 3 or self.chance(0.4):
            subject, rest = self.fitted(subject, 0, 3), ""
        first, second, third = self.statements(3, 0)
        arms = {0: first, 1: second, 2: second, 3: third}
        labelled = [block([first], "0:"), block([second], "1, 2:"), block([third], rest or "3:")]
        lines = [f"case {subject.text} of", *compound(labelled)[1:]]
        return Statement(lines, lambda state: arms.get(subject.compute(state), third).run(state))

    def counted(self, last: Value, make_body: Callable[[Place], list[Statement]]) -> Statement:
        counter, rises = self.variable(self.hardware.integer), self.chance(0.7)
        self.scope.places.append(replace(counter, type=replace(counter.type, low=0, high=last.high), is_writable=False))
        body = make_body(self.scope.places[-1])
        self.scope.places.pop()

        def run(state: State) -> None:
            for value in range(last.compute(state) + 1)[:: 1 if rises else -1]:
                state.store(counter.locate(state), counter.type, value)
                run_all(body, state)

        bounds = f"0 to {last.text}" if rises else f"{last.text} downto 0"
        return Statement(block(body, f"for {counter.text} := {bounds} do"), run)

    def for_loop(self, depth: int) -> Statement:
        return self.counted(self.within(0, 4, 0), lambda _: self.body(depth))

    def sweep(self, _: int) -> Statement:
        """A loop over a bank, which a compiler may take for a fill or a copy of memory."""
        bank = self.hardware.bank
        target, source = self.place(exactly(bank), 0, to_write=True), self.place(exactly(bank), 0)

        def step(counter: Place) -> list[Statement]:
            element, other = (each.element(value_of(counter)) for each in (target, source))
            zero = self.converted(constant(0), element.type)
            port = self.place(exactly(element.type), 0)
            return [assignment(element, self.rng.choice((zero, *(Value(it.text, it.read) for it in (other, port)))))]

        return self.counted(constant(len(bank.parts) - 1), step)

    def with_record(self, depth: int) -> Statement:
        record, outer = self.place(of_kind(Kind.RECORD), 1, to_write=True), self.scope.places
        parts = record.type.parts
        hidden = {part.name for part in parts}
        fields = [named(part.name, part.type, is_device=record.is_device) for part in parts]
        self.scope.places = [*(each for each in outer if each.text not in hidden), *fields]
        body = self.statements(self.rng.randint(2, 3), depth - 1)
        self.scope.places = outer

        def run(state: State) -> None:
            address = record.locate(state)
            with state.binding({part.name: address + part.offset for part in parts}):
                run_all(body, state)

        return Statement(block(body, f"with {record.text} do"), run)
