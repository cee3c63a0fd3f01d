"""Random expressions that read a device, each with the way to compute it. None can overflow or fail a check."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import count
from random import Random

from ..languages import ISO, RELATIONS, SVS, TURBO, TYM, Language, bracketed, literal, quotient
from .hardware import Hardware
from .model import Compute, Kind, Parameter, Place, Routine, State, Type, Value, Wanted

SMALL = 180  # the product of two such numbers fits 16 bits


@dataclass
class Scope:
    routine: Routine  # whose variables these are
    places: list[Place] = field(default_factory=list)
    routines: list[Routine] = field(default_factory=list)
    formals: list[Parameter] = field(default_factory=list)


def constant(value: int) -> Value:
    return Value(literal(value), lambda _: value, value, value)


def changed(text: str, operand: Value, change: Callable[[int], int], low: int = 0, high: int = 1) -> Value:
    return Value(text, lambda state: int(change(operand.compute(state))), low, high)


def joined(text: str, left: Value, right: Value, join: Callable[[int, int], int], low: int = 0, high: int = 1) -> Value:
    return Value(text, lambda state: int(join(left.compute(state), right.compute(state))), low, high)


def value_of(place: Place) -> Value:
    text = f"ord({place.text})" if place.type.kind is Kind.CHAR else place.text
    return Value(text, place.read, place.type.low, place.type.high)


def is_number(type_: Type) -> bool:
    return type_.kind in (Kind.INTEGER, Kind.CHAR)


def of_kind(*kinds: Kind) -> Wanted:
    return lambda type_: type_.kind in kinds


def exactly(wanted: Type) -> Wanted:
    return lambda type_: type_ == wanted


class Expressions:
    """Makes random expressions.

    A depth below zero asks for a phrase that reads no device, for where the order of evaluation is open.
    """

    def __init__(self, rng: Random, language: Language) -> None:
        self.rng = rng
        self.language = language
        self.hardware = Hardware(rng, language)
        self.scope = Scope(Routine("main", []))
        self.numbers = count(1)
        self.converters: dict[Type, str] = {}  # for a pointer type, the function that makes one of a number
        self.overlay: Place | None = None  # the integer variant of a pointer, but with the pointer's type
        self.procedures: list[Routine] = []  # those that may be arguments

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def name(self, prefix: str) -> str:
        return f"{prefix}{next(self.numbers)}"

    # ---- Variables

    def roots(self, wanted: Wanted, to_write: bool) -> list[Place]:
        def suits(place: Place) -> bool:
            is_behind_pointer = place.type.target is not None and place.type.target.holds(wanted)
            return place.type.holds(wanted) and (place.is_writable or not to_write or is_behind_pointer)

        return [each for each in self.scope.places if suits(each)]

    def place(self, wanted: Wanted, depth: int, *, to_write: bool = False) -> Place:
        """A random place of a wanted type.

        Later variables are the more local ones, and the likelier; so are those that may lead to the device.
        """
        roots = self.roots(wanted, to_write)
        weights = [
            rank * rank * (4 if each.is_device or each.type.holds(of_kind(Kind.POINTER)) else 1)
            for rank, each in enumerate(roots, 3)
        ]
        place = self.rng.choices(roots, weights)[0]
        while not wanted(place.type):
            if place.type.target:
                place = place.target()
            elif place.type.kind is Kind.ARRAY:
                place = place.element(self.within(0, len(place.type.parts) - 1, depth - 1))
            else:
                place = place.field(self.rng.choice([each for each in place.type.parts if each.type.holds(wanted)]))
        return place

    # ---- Numbers

    def number(self, depth: int) -> Value:
        rng = self.rng
        if depth < 0:
            plain = [each for each in self.scope.places if is_number(each.type) and not each.is_device]
            return value_of(rng.choice(plain[-4:])) if plain and self.chance(0.5) else constant(rng.randint(0, 9))
        if depth == 0 or self.chance(0.3):
            return value_of(self.place(is_number, depth))
        functions = [each for each in self.scope.routines if each.result]
        if functions and self.chance(0.3):
            return self.call(rng.choice(functions), depth - 1)
        if self.chance(0.1):
            condition = self.condition(depth - 1)
            return Value(f"ord({condition.text})", condition.compute)
        if self.chance(0.5):
            return self.part_of(self.number(depth - 1))
        return self.arithmetic(self.number(depth - 1), self.number(rng.choice((-1, depth - 1))))

    def part_of(self, whole: Value) -> Value:
        """An operation that needs only some bytes of its operand, or none, and so tempts a compiler to read less."""
        text, divisor = whole.text, self.rng.choice((2, 16, 256, 256))
        low, high = quotient(whole.low, divisor), quotient(whole.high, divisor)
        forms = [
            changed(f"({text} div {divisor})", whole, lambda value: quotient(value, divisor), low, high),
            self.remainder(whole, divisor),
            changed(f"({text} * 0)", whole, lambda _: 0, 0, 0),
        ]
        if self.language.has_bit_operators:
            mask = self.rng.choice((1, 15, 128, 255, 256, 0x7F00))
            forms += [changed(f"({text} and {mask})", whole, lambda value: value & mask, 0, mask)] * 2
        if self.language is TURBO:
            forms.append(changed(f"hi({text})", whole, lambda value: value >> 8 & 255, 0, 255))
            forms.append(changed(f"lo({text})", whole, lambda value: value & 255, 0, 255))
        return self.rng.choice(forms)

    def remainder(self, whole: Value, divisor: int) -> Value:
        low = 0 if whole.low >= 0 or self.language is ISO else 1 - divisor
        text = f"({whole.text} mod {divisor})"
        return changed(text, whole, lambda value: self.language.modulo(value, divisor), low, divisor - 1)

    def small(self, value: Value) -> Value:
        return value if max(-value.low, value.high) <= SMALL else self.remainder(value, self.rng.choice((100, 128)))

    def arithmetic(self, left: Value, right: Value) -> Value:
        left, right = self.small(left), self.small(right)
        if self.chance(0.15):
            return changed(f"sqr({left.text})", left, lambda value: value * value, 0, SMALL * SMALL)
        symbol, join = self.rng.choice((("+", int.__add__), ("-", int.__sub__), ("*", int.__mul__)))
        ends = [join(x, y) for x in (left.low, left.high) for y in (right.low, right.high)]
        return joined(f"({left.text} {symbol} {right.text})", left, right, join, min(ends), max(ends))

    def fitted(self, value: Value, low: int, high: int) -> Value:
        """A value brought within two bounds, of which `low` is not above 0."""
        if low <= value.low and value.high <= high:
            return value
        rest = self.remainder(value, min(high + 1, 0x4000))
        return rest if rest.low >= low else changed(f"abs({rest.text})", rest, abs, 0, rest.high)

    def within(self, low: int, high: int, depth: int) -> Value:
        if self.chance(0.4):
            return constant(self.rng.randint(low, high))
        return self.fitted(self.number(depth), low, high)

    # ---- Conditions

    def condition(self, depth: int) -> Value:
        rng = self.rng
        form = rng.choice(
            ("compare", "compare", "bit", "bit", "range", "member", "flag", "both" if depth > 0 else "bit")
        )
        if form == "both":
            return self.both(self.condition(depth - 1), self.condition(depth - 1))
        if form == "flag" and depth >= 0:
            flag = value_of(self.place(of_kind(Kind.BOOLEAN), depth))
            return flag if self.chance(0.6) else changed(f"(not {flag.text})", flag, lambda value: not value)
        if form == "member" and depth >= 0:
            flags = self.place(of_kind(Kind.SET), depth)
            member = self.within(0, 8 * flags.type.size - 1, depth - 1)
            return joined(f"({member.text} in {flags.text})", member, value_of(flags), lambda x, y: y >> x & 1)
        left = self.number(depth)
        if form == "bit" and self.language.has_bit_operators:
            mask = 1 << rng.randint(0, min(max(left.high.bit_length(), 1), 15) - 1)
            return changed(f"(({left.text} and {mask}) <> 0)", left, lambda value: value & mask != 0)
        if form == "bit":
            return changed(f"odd({left.text})", left, lambda value: value & 1)
        if form == "range":
            left = self.fitted(left, 0, 255)
            return changed(f"({left.text} in [1, 5..90, 200])", left, lambda x: x in (1, 200) or 5 <= x <= 90)
        right, relation = rng.choice((constant(0), constant(1), self.number(depth - 1))), rng.choice(list(RELATIONS))
        return joined(f"({left.text} {relation} {right.text})", left, right, RELATIONS[relation])

    def both(self, left: Value, right: Value) -> Value:
        word, join, decisive = self.rng.choice((("and", int.__and__, 0), ("or", int.__or__, 1)))
        text = f"({left.text} {word}{'if' if self.language is TYM else ''} {right.text})"
        if self.language is TURBO:
            return joined(text, left, right, join)
        return Value(text, lambda state: decisive if left.compute(state) == decisive else right.compute(state))

    # ---- Values of any simple type

    def value(self, type_: Type, depth: int) -> Value:
        rng = self.rng
        if type_.kind is Kind.POINTER:
            return self.pointer(type_, depth)
        if depth >= 0 and self.chance(0.25):
            source = self.place(exactly(type_), depth)
            return Value(source.text, source.read, type_.low, type_.high)
        if type_.kind is Kind.SET:
            members = rng.sample(range(8 * type_.size), rng.randint(0, 3))
            return Value(str(members), lambda _: sum(1 << each for each in members))
        if type_.kind is Kind.BOOLEAN:
            truth = rng.randint(0, 1)
            return self.condition(depth) if self.chance(0.5) else Value(("false", "true")[truth], lambda _: truth)
        if self.chance(0.4):
            return self.converted(
                constant(rng.choice((0, 0, 1, max(type_.low, -1), rng.randint(0, type_.high)))), type_
            )
        return self.converted(self.number(depth), type_)

    def converted(self, value: Value, type_: Type) -> Value:
        if type_.kind is not Kind.CHAR:
            return self.fitted(value, type_.low, type_.high)
        value = self.fitted(value, 0, 127 if self.language is TYM else 255)
        return Value(f"chr({value.text})", value.compute)

    def pointer(self, type_: Type, depth: int) -> Value:
        assert type_.target
        if self.language.address_of and (not self.hardware.has_pointers or self.chance(0.3)):
            place = self.lasting_place(type_.target, depth)
            if place:
                return Value(self.language.address_of.format(place.text), place.locate)
        if depth >= 0 and self.chance(0.3):
            return value_of(self.place(exactly(type_), depth))
        return self.fixed_pointer(type_, depth)

    def lasting_place(self, type_: Type, depth: int) -> Place | None:
        """A place whose address stays good, if there is one.

        Only such places are var arguments, so a var parameter is one too.
        """
        scope = self.scope
        self.scope = Scope(scope.routine, [it for it in scope.places if it.is_writable or it.type.target])
        place = self.place(exactly(type_), depth, to_write=True) if self.roots(exactly(type_), True) else None
        self.scope = scope
        return place

    def fixed_address(self, type_: Type, depth: int) -> Value:
        addresses = self.hardware.addresses(type_)
        first, second = sorted(self.rng.choices(addresses, k=2))
        if first == second:
            return constant(first)
        which, gap = self.fitted(self.number(depth - 1), 0, 1), second - first
        return changed(f"{first} + {gap} * {which.text}", which, lambda value: first + gap * value)

    def fixed_pointer(self, type_: Type, depth: int) -> Value:
        assert type_.target
        address = self.fixed_address(type_.target, depth)
        direct = "pointer" if self.language is SVS else type_.name
        convert = self.converters[type_] if self.language is ISO or self.chance(0.3) else direct
        return Value(f"{convert}({address.text})", address.compute)

    # ---- Calls

    def call(self, routine: Routine, depth: int, levels: Value | None = None) -> Value:
        # A structure may be copied by the caller or by the routine, so nothing else in its call reads the device.
        is_copying = any(each.mode == "value" and each.type.parts for each in routine.parameters)
        arguments = [self.argument(each, -1 if is_copying else depth, levels) for each in routine.parameters]
        text = routine.name + bracketed([each for each, _ in arguments], ", ")
        limits = (routine.result.low, routine.result.high) if routine.result else (0, 0)
        return Value(text, lambda state: routine.call(state, [bind(state) for _, bind in arguments]), *limits)

    def argument(self, parameter: Parameter, depth: int, levels: Value | None) -> tuple[str, Compute]:
        """An argument's text, and the way to the address that the parameter then stands for."""
        type_ = parameter.type
        if parameter.mode == "procedure":
            index = self.rng.choice([at for at, it in enumerate(self.procedures) if it.parameters[0].type == type_])
            return self.procedures[index].name, lambda _: index
        if parameter.mode in ("var", "untyped"):
            place = self.lasting_place(type_, depth)
            assert place
            return place.text, place.locate
        if type_.parts:
            source = self.place(exactly(type_), depth)

            def copy(state: State) -> int:
                state.copy(address := state.allocate(type_), source.locate(state), type_)
                return address

            return source.text, copy
        value = (levels or constant(self.rng.randint(1, 2))) if parameter.mode == "depth" else self.value(type_, depth)

        def store(state: State) -> int:
            state.store(address := state.allocate(type_), type_, value.compute(state))
            return address

        return value.text, store
