"""Set constructors and operators.

A constructor's type has to cover all that its members might be. `resize` pushes the type that
the context wants down through the operators, so that most sets are computed at their final size.

So in `s := s + [n]`, with `s: set of 0..15` and an integer `n`, the constructor starts out large enough for any member
and ends as two bytes.
"""

from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.dialects import allowed_by
from pasc.frontend.dialects.traits import Sets
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, strings
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.ranges import known_range
from pasc.frontend.tree.typed import VALUE, Expression, Operator
from pasc.frontend.tree.types import Kind, OrdinalType, SetType, compatible_ordinals

Members = list[tuple[Expression, Expression | None]]
_MEMBER = "set member"


def _type(value: Expression) -> SetType:
    assert isinstance(value.type, SetType)
    return value.type


def _bits(low: int, high: int) -> int:
    return (2 << high) - (1 << low) if low <= high else 0


def compatible(checker: Checker, first: SetType, second: SetType) -> bool:
    if first.element is None or second.element is None:
        return True
    if checker.has(Sets.PACKED_DO_NOT_MIX) and {first.packed, second.packed} == {True, False}:
        return False
    return compatible_ordinals(first.element, second.element)


def allowing_members(checker: Checker, low: int, high: int) -> str:
    """The end of a message that names the extension under which a set could have these members, if there is one."""
    return allowed_by(checker.dialect, lambda other: low >= 0 and high <= other.largest_set_member)


def _members(checker: Checker, node: syntax.SetConstructor) -> Members:
    members: Members = [
        (checker.expression(each.low), checker.expression(each.high) if each.high else None) for each in node.members
    ]
    for value in (value for member in members for value in member if value):
        if not isinstance(value.type, OrdinalType):
            raise checker.error(value.at, errors.MEMBER_NOT_ORDINAL(Number.MEMBER_TYPE, type=value.type))
        if not compatible_ordinals(value.type, first := members[0][0].type):
            raise checker.error(value.at, errors.UNLIKE_MEMBERS(type=value.type, first=first))
    return members


def constructor(checker: Checker, node: syntax.SetConstructor) -> Expression:
    members = _members(checker, node)
    if not members:
        return typed.Constant(checker.types.empty_set, node.at, 0)
    largest = checker.dialect.largest_set_member
    fixed, reach = 0, 0
    varying: Members = []
    for low, high in members:
        first, last = build.ordinal_value(low), build.ordinal_value(high or low)
        if first is not None and last is not None:
            if checker.has(Sets.CONSTANT_MEMBERS_WRAP):
                first, last = first % 256, last % 256
            if first <= last and (first < 0 or last > largest):
                hint = allowing_members(checker, first, last)
                raise checker.error(low.at, errors.MEMBER_TOO_LARGE(largest=largest).followed_by(hint))
            fixed |= _bits(first, last)
        else:
            reach |= _bits(max(known_range(low)[0], 0), min(_greatest(high or low), largest))
            varying.append(_checked(checker, (low, high), 0, largest, node.at))

    reach = reach | fixed or 1
    like = members[0][0].type
    assert isinstance(like, OrdinalType)
    element = checker.types.subrange(like, (reach & -reach).bit_length() - 1, reach.bit_length() - 1)
    type_ = checker.types.set_of(replace(element, name=str(like.host)), packed=None)
    return typed.SetConstructor(type_, node.at, fixed, varying) if varying else typed.Constant(type_, node.at, fixed)


def _greatest(member: Expression) -> int:
    """The greatest value for which a constructor makes room. Nothing beyond an enumeration's names is a member."""
    type_, greatest = member.type, known_range(member)[1]
    assert isinstance(type_, OrdinalType)
    return min(greatest, type_.host.high) if type_.kind is Kind.ENUMERATION else greatest


def _checked(
    checker: Checker, member: tuple[Expression, Expression | None], least: int, greatest: int, at: Token
) -> tuple[Expression, Expression | None]:
    low, high = member
    if Switch.RANGE not in at.switches or checker.has(Sets.MEMBERS_ARE_DROPPED):
        return member
    if high is None:
        return build.range_check(checker, _unchecked(low), least, greatest, _MEMBER, at), None

    # An empty range may have any bounds.
    low, high = build.share(low), build.share(_unchecked(high))
    first, last = build.long(checker, low, at), build.long(checker, high, at)
    inside = build.choice(
        build.compare(checker, ">=", first, least),
        build.compare(checker, "<=", last, greatest),
        checker.truth(False, at),
    )
    holds = build.choice(build.compare(checker, ">", first, last), checker.truth(True, at), inside)
    assert isinstance(low.type, OrdinalType)
    message = f"{_MEMBER}s {VALUE}..{VALUE} are outside {low.type.spell(least)}..{low.type.spell(greatest)}"
    return low, build.guard(high, holds, typed.Failure(at, message, [low, high]))


def _unchecked(member: Expression) -> Expression:
    """A member without the check that its constructor gave it."""
    if isinstance(member, typed.Guarded) and member.failure.message.startswith(_MEMBER):
        return member.operand
    return member.operand if isinstance(member, typed.RangeCheck) and member.subject == _MEMBER else member


def _computable(value: Expression) -> Expression:
    """A set that is stored in a form of its own, as one with bit n for member n. Any other stays as it is."""
    computed = _type(value).computed
    return typed.Conversion(computed, value.at, value) if computed else value


def _stored(checker: Checker, value: Expression, type_: SetType) -> Expression:
    """The reverse of `_computable`."""
    if not isinstance(value, typed.Constant):
        return typed.Conversion(type_, value.at, value)
    image = (int(value.value) >> 8 * type_.first_byte) % (1 << 8 * type_.size)
    return typed.Constant(
        type_, value.at, int.from_bytes(image.to_bytes(type_.size, "little"), checker.types.model.byte_order)
    )


def _is_resized(value: typed.Conversion) -> bool:
    """Whether a conversion only makes a set larger, so that it can be left out."""
    return value.operand.type.size <= value.type.size and not _type(value.operand).computed


def resize(value: Expression, type_: SetType) -> Expression:
    """The same set in another type, less the members that its storage cannot hold."""
    value = _computable(value)
    mask = (1 << 8 * type_.size) - 1
    match value:
        case typed.Constant(value=int(bits)):
            return typed.Constant(type_, value.at, bits & mask)
        case typed.SetConstructor():
            return typed.SetConstructor(type_, value.at, value.fixed & mask, value.members)
        case _ if value.type.size == type_.size:
            return value
        case typed.Binary():
            return typed.Binary(type_, value.at, value.operator, resize(value.left, type_), resize(value.right, type_))
        case typed.Conversion(operand=operand) if _is_resized(value):
            return resize(operand, type_)
    return typed.Conversion(type_, value.at, value)


def fit(checker: Checker, value: Expression, type_: SetType, at: Token) -> Expression:
    """A set in the type of its destination. Members outside that are checked for or dropped, as the dialect says."""
    if type_.computed:
        return value if value.type is type_ else _stored(checker, fit(checker, value, type_.computed, at), type_)
    value = _computable(value)
    source, element = _type(value).element, type_.element
    assert element is not None
    fits = source is None or (element.low <= source.low and source.high <= element.high)
    if not fits and checker.has(Sets.MEMBERS_ARE_DROPPED):
        return _cut(checker, value, type_, at)
    if fits or not (checker.has(Sets.MEMBERS_MUST_FIT) and Switch.RANGE in at.switches):
        return resize(value, type_)

    allowed = _bits(element.low, element.high)
    match value:
        case typed.Constant(value=int(bits)) if not bits & ~allowed:
            return resize(value, type_)
        case typed.SetConstructor() if not value.fixed & ~allowed:
            members = [_checked(checker, member, element.low, element.high, at) for member in value.members]
            return typed.SetConstructor(type_, value.at, value.fixed, members)
        case typed.Binary(operator=Operator.ADD):
            left, right = fit(checker, value.left, type_, at), fit(checker, value.right, type_, at)
            return typed.Binary(type_, value.at, Operator.ADD, left, right)
        case typed.Conversion(operand=operand) if _is_resized(value):
            return fit(checker, operand, type_, at)

    value = build.share(value)
    arguments = checker.address(value), value.type.size, element.low, element.high
    outsider = checker.service("set_outsider", at, *arguments, result=element.host)
    failure = typed.Failure(at, f"set member {VALUE} is outside {element.spell_range()}", [outsider])
    permitted = resize(typed.Constant(type_, at, allowed), _type(value))
    return resize(build.guard(value, build.compare(checker, "<=", value, permitted), failure), type_)


def _cut(checker: Checker, value: Expression, type_: SetType, at: Token) -> Expression:
    """A set without the members that lie outside a type, even those that its storage could hold."""
    assert type_.element is not None
    allowed = _bits(type_.element.low, type_.element.high)
    if allowed == _bits(0, 8 * type_.size - 1):
        return resize(value, type_)
    return operation(checker, Operator.MULTIPLY, resize(value, type_), typed.Constant(type_, at, allowed), at)


def _hull(checker: Checker, first: SetType, second: SetType) -> SetType:
    if first.element is None or second.element is None:
        return first if first.element else second
    low, high = min(first.element.low, second.element.low), max(first.element.high, second.element.high)
    element = replace(checker.types.subrange(first.element, low, high), name=str(first.element.host))
    return checker.types.set_of(element, second.packed if first.packed is None else first.packed)


def operation(checker: Checker, operator: Operator, left: Expression, right: Expression, at: Token) -> Expression:
    left, right = _computable(left), _computable(right)
    first, second = _type(left), _type(right)
    if operator is Operator.ADD:
        type_ = _hull(checker, first, second)
    else:
        type_ = second if operator is Operator.MULTIPLY and second.size < first.size and second.element else first
        type_ = replace(type_, packed=second.packed if first.packed is None else first.packed)
    left, right = resize(left, type_), resize(right, type_)
    if isinstance(left, typed.Constant) and isinstance(right, typed.Constant):
        assert isinstance(left.value, int) and isinstance(right.value, int)
        return typed.Constant(type_, at, build.SET_OPERATIONS[operator](left.value, right.value))
    return typed.Binary(type_, at, operator, left, right)


def comparison(checker: Checker, relation: str, left: Expression, right: Expression, at: Token) -> Expression:
    if relation in ("<", ">"):
        raise checker.error(at, errors.SETS_COMPARED_STRICTLY(relation=relation))
    left, right = _computable(left), _computable(right)
    type_ = _hull(checker, _type(left), _type(right))
    return build.compare(checker, relation, resize(left, type_), resize(right, type_))


def membership(checker: Checker, node: syntax.Binary) -> Expression:
    member = strings.as_ordinal(checker, checker.expression(node.left))
    if not isinstance(member.type, OrdinalType):
        raise checker.error(node.left, errors.IN_WITHOUT_ORDINAL(type=member.type))
    value = checker.expression(node.right)
    if not isinstance(value.type, SetType):
        raise checker.error(node.right, errors.IN_WITHOUT_SET(type=value.type))
    if value.type.element and not compatible_ordinals(member.type, value.type.element):
        raise checker.error(node.at, errors.UNLIKE_MEMBER(member=member.type, set=value.type))
    if not isinstance(value, typed.SetConstructor):
        return typed.Membership(checker.types.boolean, node.at, member, _computable(value))

    # Comparing with each member is quicker than building the set.
    member = build.share(build.long(checker, member, node.at))
    found: Expression = typed.Membership(
        checker.types.boolean, node.at, member, typed.Constant(value.type, value.at, value.fixed)
    )
    for low, high in value.members:
        first = build.long(checker, _unchecked(low), node.at)
        test = build.compare(checker, ">=" if high else "=", member, first)
        if high:
            below = build.compare(checker, "<=", member, build.long(checker, _unchecked(high), node.at))
            test = build.binary(Operator.AND, test, below, node.at)
        found = build.binary(Operator.OR, found, test, node.at)
    return found
