"""Random expressions that cannot fail. SVS integers wrap around; ISO's are kept from overflowing."""

from dataclasses import dataclass
from random import Random

from .model import COLOURS, DOUBLE, MAXINT, Kind, Parameter, Place, Routine, Scope, Type, Wanted

COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
MOST_COST = 400
PASSED_FUNCTION_COST = 20


@dataclass(frozen=True)
class Integer:
    text: str
    bound: int  # of its magnitude


class Expressions:
    def __init__(self, rng: Random, dialect: str, scope: Scope) -> None:
        self.rng = rng
        self.is_svs = dialect == "svs"
        self.scope = scope

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    # ---- Variables and calls

    def has(self, wanted: Wanted, *, writable: bool = False) -> bool:
        return any(each.type.holds(wanted) and each.writable >= writable for each in self.scope.places)

    def place(self, wanted: Wanted, depth: int = 1, *, writable: bool = False) -> Place:
        """A random place of a wanted type. Later variables are the more local ones, and the likelier."""
        choices = [each for each in self.scope.places if each.type.holds(wanted) and each.writable >= writable]
        place = self.rng.choices(choices, range(1, len(choices) + 1))[0]
        while wanted not in (place.type, place.type.kind):
            outer = place.type
            if outer.element is None:
                name, inner = self.rng.choice([each for each in outer.fields if each[1].holds(wanted)])
                selector = f".{name}"
            else:
                inner = outer.element
                selector = "^" if outer.kind is Kind.POINTER else f"[{self.within(outer.low, outer.high, depth - 1)}]"
            place = Place(place.text + selector, inner, place.writable, outer.packed)
        return place

    def callable(self, result: Kind | None) -> list[Routine]:
        return [
            each
            for each in self.scope.routines
            if (each.result and each.result.kind) == result
            and self.scope.cost + each.cost * self.scope.repetitions <= MOST_COST
        ]

    def call(self, routine: Routine, depth: int, levels: str = "") -> str:
        self.scope.cost += routine.cost * self.scope.repetitions
        arguments = [self.argument(parameter, depth, levels) for parameter in routine.parameters]
        return f"{routine.name}({', '.join(arguments)})" if arguments else routine.name

    def argument(self, parameter: Parameter, depth: int, levels: str) -> str:
        if parameter.mode == "depth":
            return levels or str(self.rng.randint(1, 3))
        if parameter.mode == "function":
            signature = ([(parameter.type, "")], parameter.type)
            return self.rng.choice(
                [
                    each.name
                    for each in self.scope.routines
                    if ([(formal.type, formal.mode) for formal in each.parameters], each.result) == signature
                    and each.cost <= PASSED_FUNCTION_COST
                ]
            )
        if parameter.mode == "var":
            while (place := self.place(parameter.type, depth, writable=True)).packed:
                continue  # there is always a global variable of the type
            return place.text
        return self.value(parameter.type, depth)

    # ---- Any type

    def value(self, wanted: Type, depth: int) -> str:
        """An expression that may be assigned to this type."""
        match wanted.kind:
            case Kind.INTEGER if wanted.name in ("integer", "longint"):
                return self.integer(depth).text
            case Kind.INTEGER:
                return self.within(wanted.low, wanted.high, depth)
            case Kind.BOOLEAN:
                return self.boolean(depth)
            case Kind.CHAR if self.has(wanted) and self.chance(0.4):
                return self.place(wanted, depth).text
            case Kind.CHAR:
                return f"chr({self.within(0, 255, depth)})"
            case Kind.ENUMERATION if self.chance(0.5):
                return self.rng.choice(COLOURS)
            case Kind.REAL:
                return self.real(depth) if self.is_svs and self.chance(0.7) else f"tame({self.real(depth)})"
            case Kind.SET:
                return self.set(wanted, depth)
        return self.place(wanted, depth).text

    # ---- Integers

    def number(self, low: int, high: int) -> int:
        """A number in a range, often at an edge of that, of a byte or a word, or of the 68000's quick forms."""
        near = self.rng.choice((0, 0, 8, 1 << self.rng.randrange(32), 128, 32768, 65536, low, high))
        edge = near * self.rng.choice((1, 1, -1)) + self.rng.randint(-1, 1)
        return edge if low <= edge <= high and self.chance(0.7) else self.rng.randint(low, high)

    def constant(self, low: int, high: int) -> Integer:
        number = self.number(low, high)
        return Integer(f"({number})" if number < 0 else str(number), abs(number))

    def within(self, low: int, high: int, depth: int) -> str:
        if depth < 0 or self.chance(0.15):
            return self.constant(low, high).text
        counters = [each for each in self.scope.places if each.type.name == "counter"]
        fitting = [each.text for each in counters if low <= each.type.low and each.type.high <= high]
        if fitting and self.chance(0.7):
            return self.rng.choice(fitting)
        text, count = self.integer(depth).text, high - low + 1
        if not self.is_svs:
            text = f"{text} mod {count}"
        elif self.chance(0.5):
            text = f"({text} and {(1 << count.bit_length() - 1) - 1})"
        else:
            text = f"abs({text} mod {count})"
        return f"({text} {'+' if low > 0 else '-'} {abs(low)})" if low else f"({text})"

    def below(self, value: Integer, limit: int) -> Integer:
        return value if self.is_svs or value.bound <= limit else Integer(f"({value.text} mod {limit})", limit)

    def integer(self, depth: int) -> Integer:
        """An integer expression. It is never a constant, which the compiler would hold to its destination's range."""
        if depth <= 0 or self.chance(0.1):
            place = self.place(Kind.INTEGER, depth)
            return Integer(place.text, max(-place.type.low, place.type.high))
        if self.chance(0.25):
            return self.integer_from_elsewhere(depth - 1)
        left = self.integer(depth - 1)
        limit = self.rng.choice((10, 200, 32767, MAXINT))
        right = self.constant(-limit, limit) if self.chance(0.4) else self.integer(depth - 1)
        bitwise = ["and", "or"] if self.is_svs else []
        operator = self.rng.choice(["+", "+", "-", "-", "*", "*", "div", "mod", *bitwise])
        if operator in ("div", "mod"):
            right = self.divisor(right, limit, operator)
            return Integer(f"({left.text} {operator} {right.text})", max(left.bound, right.bound))
        if self.chance(0.2):
            left, right = right, left
        left, right = (self.below(each, 46340 if operator == "*" else MAXINT // 2) for each in (left, right))
        bound = left.bound * right.bound if operator == "*" else left.bound + right.bound
        return Integer(f"({left.text} {operator} {right.text})", bound)

    def divisor(self, value: Integer, limit: int, operator: str) -> Integer:
        if self.chance(0.5):
            signed = (self.is_svs or operator == "div") and self.chance(0.3)
            return self.constant(-limit, -1) if signed else self.constant(1, limit)
        return Integer(f"({value.text} or 1)" if self.is_svs else f"({value.text} mod {limit} + 1)", limit)

    def integer_from_elsewhere(self, depth: int) -> Integer:
        if (functions := self.callable(Kind.INTEGER)) and self.chance(0.4):
            return Integer(self.call(self.rng.choice(functions), depth), MAXINT)
        kind = self.rng.choice([Kind.INTEGER, Kind.BOOLEAN, Kind.CHAR, Kind.ENUMERATION, Kind.REAL, Kind.STRING])
        if kind is Kind.BOOLEAN:
            return Integer(f"ord({self.boolean(depth)})", 1)
        if kind is Kind.INTEGER or not self.has(kind):
            svs_forms = ["(not {})", "ord4({})"] if self.is_svs else []
            form = self.rng.choice(["abs({})", "(-{})", "sqr({})", *svs_forms])
            operand = self.below(self.integer(depth), 46340)
            return Integer(form.format(operand.text), operand.bound**2)
        if kind is Kind.REAL:
            return Integer(f"{self.rng.choice(['trunc', 'round'])}(tame({self.real(depth)}))", 10**6)
        if kind is Kind.STRING and self.chance(0.5):
            return Integer(f"pos({self.string(depth)}, {self.place(kind, depth).text})", 255)
        return Integer(f"{'length' if kind is Kind.STRING else 'ord'}({self.place(kind, depth).text})", 255)

    # ---- Other types

    def boolean(self, depth: int) -> str:
        if depth > 0 and self.chance(0.25):
            operator = self.rng.choice(("and", "and", "or", "or", "=", "<>", "<=", "and not"))
            return f"({self.boolean(depth - 1)} {operator} {self.boolean(depth - 1)})"
        if depth > 0 and (functions := self.callable(Kind.BOOLEAN)) and self.chance(0.3):
            return self.call(self.rng.choice(functions), depth - 1)
        kinds = [kind for kind in Kind if kind not in (Kind.ARRAY, Kind.RECORD) and self.has(kind)]
        kind = self.rng.choice([*kinds, Kind.INTEGER, Kind.INTEGER])
        comparison = self.rng.choice(COMPARISONS)
        if kind is Kind.INTEGER:
            left = self.integer(depth).text
            if self.chance(0.15):
                return f"odd({left})"
            right = self.constant(-300, 300) if self.chance(0.4) else self.integer(depth - 1)
            return f"({left} {comparison} {right.text})"

        place = self.place(kind, depth)
        match kind:
            case Kind.BOOLEAN:
                return place.text
            case Kind.SET if self.chance(0.6):
                member = self.within(place.type.low - 3, place.type.high + 3, depth - 1)
                return f"({member} in {self.set(place.type, depth - 1)})"
            case Kind.SET:
                comparison = self.rng.choice(("=", "<>", "<=", ">="))
            case Kind.POINTER:
                comparison = self.rng.choice(("=", "<>"))
            case Kind.STRING:
                return f"({place.text} {comparison} {self.string(depth)})"
        return f"({place.text} {comparison} {self.value(place.type, depth - 1)})"

    def real_constant(self, wanted: Type | None = None) -> str:
        wide = self.is_svs and (wanted is DOUBLE or (wanted is None and self.chance(0.3)))
        exponent = self.rng.choice((-30, 30)) if self.is_svs and self.chance(0.05) else self.rng.randint(-2, 2)
        digits = self.rng.choice(("1.0", "2.5", f"{self.rng.uniform(1, 10):.7f}"))
        return f"{digits}{'D' if wide else 'E'}{exponent}"

    def real(self, depth: int) -> str:
        if depth <= 0 or self.chance(0.1):
            if self.has(Kind.REAL) and self.chance(0.8):
                return self.place(Kind.REAL, depth).text
            return f"({self.integer(depth).text} * {self.real_constant()})"
        if (functions := self.callable(Kind.REAL)) and self.chance(0.2):
            return self.call(self.rng.choice(functions), depth - 1)
        left = self.real(depth - 1)
        if self.chance(0.2):
            return self.rng.choice(("abs({})", "(-{})", "sqr({})", "sqrt(abs(tame({})))")).format(left)
        right = self.real_constant() if self.chance(0.3) else self.real(depth - 1)
        operator = self.rng.choice("+-*/")
        return f"({left} / (abs({right}) + 0.25))" if operator == "/" else f"({left} {operator} {right})"

    def set(self, wanted: Type, depth: int) -> str:
        if depth > 0 and self.chance(0.6):
            return f"({self.set(wanted, depth - 1)} {self.rng.choice('++-*')} {self.set(wanted, depth - 1)})"
        if self.chance(0.55):
            place = self.place(Kind.SET, depth)
            return place.text if place.type == wanted else f"({place.text} * [{wanted.low}..{wanted.high}])"
        members = [
            "..".join(self.within(wanted.low, wanted.high, self.rng.randint(-1, 0)) for _ in range(ends))
            for ends in self.rng.choices((1, 1, 2), k=self.rng.randint(1, 3))
        ]
        return f"[{', '.join(members)}]"

    def string_constant(self, longest: int) -> str:
        return "'" + "".join(self.rng.choices("ab ~", k=self.rng.randint(2, longest))) + "'"

    def string(self, depth: int) -> str:
        return self.string_constant(4) if self.chance(0.4) else self.place(Kind.STRING, depth).text
