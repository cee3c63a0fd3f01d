"""Makes the small pieces of tree that the checks are put together from."""

from enum import IntFlag

from pasc.frontend.full_checks import shapes
from pasc.frontend.semantics.layout import Layout
from pasc.frontend.services import SERVICES, full_checks
from pasc.frontend.source import encode
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression, Fault, Map, Operator, Purpose, Statement
from pasc.frontend.tree.types import VOID, Field, SetType, Type

_SERVICES = SERVICES | {each.name: each for each in full_checks.FUNCTIONS}


class Life(IntFlag):
    """The bits of the map of life that compiled code tests. runtime/checks/maps.h has them all."""

    DEAD = 2
    SETTLED = 4
    TAGGED = MOVED = 8
    REFERRED = 64
    VARIANT_REFERRED = 128


class VariableTrait(IntFlag):
    """PascVariableTrait of the runtime."""

    HOLDS_POINTERS = 1
    STARTS_UNDEFINED = 2


def traits_of(type_: Type | None) -> int:
    return int(VariableTrait.HOLDS_POINTERS) if shapes.may_hold_pointers(type_) else 0


def use(variable: Variable, at: Token) -> typed.VariableUse:
    return typed.VariableUse(variable.type, at, variable)


def sequence(at: Token, steps: list[Statement]) -> Statement:
    return steps[0] if len(steps) == 1 else typed.Sequence(at, steps)


def evaluate(value: Expression) -> list[Statement]:
    """The statement that gives a shared value its turn, if it needs one."""
    return [] if isinstance(value, typed.Constant) else [typed.Evaluate(value.at, value)]


def followed(value: Expression, steps: list[Statement]) -> Expression:
    """A value, after which some statements run."""
    return typed.Then(value.type, value.at, value, sequence(value.at, steps)) if steps else value


def when(condition: Expression, *steps: Statement) -> Statement:
    return typed.If(steps[0].at, condition, sequence(steps[0].at, list(steps)))


def failure(at: Token, message: str, values: list[Expression], fault: Fault) -> Statement:
    return typed.Fail(at, typed.Failure(at, message, values, fault))


class Nodes:
    """Those pieces that need the dialect's types."""

    def __init__(self, types: Layout) -> None:
        self.types = types
        self._bits: dict[int, SetType] = {}

    def bits(self, size: int) -> SetType:
        """A type that is only so many bytes."""
        if size not in self._bits:
            self._bits[size] = SetType(name=f"{size} bytes", size=size, align=1, element=None, packed=None)
        return self._bits[size]

    def truth(self, value: bool, at: Token) -> Expression:
        return typed.Constant(self.types.boolean, at, int(value))

    def compare(self, relation: str, left: Expression, right: Expression | int | float) -> Expression:
        right = right if isinstance(right, Expression) else typed.Constant(left.type, left.at, right)
        return typed.Comparison(self.types.boolean, left.at, relation, left, right)

    def negation(self, condition: Expression) -> Expression:
        return typed.Binary(self.types.boolean, condition.at, Operator.XOR, condition, self.truth(True, condition.at))

    def both(self, first: Expression, second: Expression) -> Expression:
        """A conjunction whose second operand is evaluated only if it matters."""
        return typed.Choice(first.type, first.at, first, second, self.truth(False, first.at))

    def either(self, first: Expression, second: Expression) -> Expression:
        return typed.Choice(first.type, first.at, first, self.truth(True, first.at), second)

    def address(self, place: Expression, purpose: Purpose = Purpose.READ) -> Expression:
        return typed.Address(self.types.address, place.at, place, purpose)

    def bytes_at(self, pointer: Expression, size: int = 1) -> Expression:
        return typed.Target(self.bits(size), pointer.at, pointer)

    def data(self, content: bytes | None, at: Token) -> Expression:
        """The address of constant bytes, or nil."""
        if content is None:
            return typed.Constant(self.types.address, at, 0)
        return self.address(typed.Constant(Type(size=len(content), align=1), at, content))

    def shadow(self, place: Expression, size: int | None = None, map_: Map = Map.STATES) -> Expression:
        """What a map holds for a place, or for its first bytes."""
        return typed.Shadow(self.bits(place.type.size if size is None else size), place.at, place, map_)

    def part_of(self, place: Expression, offset: int, type_: Type) -> Expression:
        return typed.FieldUse(type_, place.at, place, Field(name="", type=type_, stored=type_, offset=offset))

    def has_life(self, pointer: Expression, bits: Life) -> Expression:
        """The test for any of some bits in the map of life, where a pointer leads."""
        life, at = self.shadow(self.bytes_at(pointer), map_=Map.LIFE), pointer.at
        wanted = typed.Constant(life.type, at, int(bits))
        return self.compare("<>", typed.Binary(life.type, at, Operator.MULTIPLY, life, wanted), 0)

    def service(self, name: str, at: Token, *arguments: Expression | int | str, result: Type = VOID) -> Expression:
        return typed.ServiceCall(result, at, _SERVICES[name], [self._argument(each, at) for each in arguments])

    def test(self, name: str, at: Token, *arguments: Expression | int) -> Expression:
        return self.service(name, at, *arguments, result=self.types.boolean)

    def perform(self, name: str, at: Token, *arguments: Expression | int | str) -> Statement:
        return typed.Evaluate(at, self.service(name, at, *arguments))

    def _argument(self, value: Expression | int | str, at: Token) -> Expression:
        if isinstance(value, str):
            text = encode(value)
            return typed.Constant(self.types.text_value(len(text)), at, text)
        return typed.Constant(self.types.longint, at, int(value)) if isinstance(value, int) else value
