"""Assignment compatibility: fitting a value to the type of a variable or a value parameter."""

import math

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Declarations, Expressions, Strings
from pasc.frontend.errors import Number
from pasc.frontend.records import record
from pasc.frontend.semantics import (
    build,
    char_pointers,
    flexible,
    folding,
    real_literals,
    sets,
    six_byte_reals,
    strings,
)
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.identity import compatible_files, compatible_pointers, identical
from pasc.frontend.semantics.objects import copies
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import descends, points_to_descendant
from pasc.frontend.tree.symbols import Constant
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import (
    Kind,
    OrdinalType,
    PointerType,
    RealType,
    SetType,
    StringType,
    TextType,
    Type,
    compatible_ordinals,
    is_integer,
    is_kind,
    is_number,
)


@record(frozen=True)
class Destination:
    """Where a value goes: words for messages, and the place where run-time checks apply."""

    description: str
    at: Token
    number: Number = Number.TYPE_CONFLICT
    is_parameter: bool = False


def fit(checker: Checker, value: Expression, type_: Type, destination: Destination) -> Expression:
    """The value with the conversion and checks that assigning it to this type needs. An unlike type is an error."""
    source = value.type
    if isinstance(type_, OrdinalType) and compatible_ordinals(source, type_):
        return fit_ordinal(checker, value, type_, destination)
    if isinstance(type_, RealType) and is_number(source):
        return _fit_real(checker, real_literals.convert(value, type_), type_, destination.at)
    if type_.has_file:
        raise checker.error(destination.at, errors.FILE_COPIED(destination=destination.description))
    if isinstance(type_, SetType) and isinstance(source, SetType) and sets.compatible(checker, source, type_):
        return sets.fit(checker, value, type_, destination.at)
    if isinstance(type_, StringType) and (text := strings.as_text(checker, value)):
        return strings.fit_string(checker, text, type_, destination.at)
    is_padded = checker.has(Strings.BLANKS_FILL_ARRAYS) and strings.is_char_array(checker, type_)
    if is_padded and (text := strings.as_text(checker, value)):
        return text
    if flexible.compatible_arrays(checker, source, type_):
        return flexible.in_type(checker, value, type_, destination.at)
    if identical(checker, source, type_) and type_ is not checker.types.untyped:
        return value
    if compatible_pointers(checker, source, type_) or compatible_files(checker, source, type_):
        return value
    if points_to_descendant(source, type_):
        return value
    if descends(source, type_):
        return copies.as_ancestor(checker, value, type_)
    if char_pointers.is_char_pointer(checker, type_) and (pointer := char_pointers.as_pointer(checker, value)):
        return pointer
    value = char_pointers.terminated(checker, value, type_)
    if strings.is_char_array(checker, type_) and (
        text := strings.fixed_text(checker, strings.padded(checker, value, type_))
    ):
        return strings.fit_array(checker, text, type_)
    may_be_char = checker.has(Strings.STRINGS_SERVE_AS_CHARS) and not isinstance(value, typed.Constant)
    may_be_char |= (
        checker.has(Strings.SINGLE_CHARACTER_TEXT_IS_A_CHAR) and isinstance(source, TextType) and source.capacity == 1
    )
    if may_be_char and is_kind(type_, Kind.CHAR) and (text := strings.as_text(checker, value)):
        return fit(checker, strings.only_character(checker, text, destination.at), type_, destination)
    raise _mismatch(checker, value, type_, destination)


def _fit_real(checker: Checker, value: Expression, type_: RealType, at: Token) -> Expression:
    if isinstance(value, typed.Constant) and value.written is not None and math.isinf(float(value.value)):
        raise checker.error(value.at, errors.REAL_TOO_LARGE_FOR_TYPE(text=f"{value.written:g}", type=type_))
    if type_.is_whole:
        return _nearest_whole(checker, build.share(value), at)
    if not (type_.is_ieee or isinstance(value, typed.Place | typed.Constant)):
        value = build.share(value)
        fits = build.compare(checker, "<", typed.Unary(type_, at, typed.Operator.ABSOLUTE, value), six_byte_reals.LIMIT)
        failure = typed.Failure(at, f"{typed.VALUE} is too large for a real", [value], typed.Fault.REAL_OVERFLOW)
        return build.guard(value, fits, failure)
    if not (type_.is_subrange and Switch.RANGE in at.switches):
        return value
    value = build.share(value)
    failure = typed.Failure(at, f"value {typed.VALUE} is outside {type_.low:g}..{type_.high:g}", [value])
    return build.guard(value, build.is_between(checker, value, type_.low, type_.high, at), failure)


def _nearest_whole(checker: Checker, value: Expression, at: Token) -> Expression:
    """Round a double, with halves to even. From 2 ** 52 up it has no fraction, so adding that much rounds it."""
    size = typed.Unary(value.type, at, typed.Operator.ABSOLUTE, value)
    up, down = (typed.Constant(value.type, at, sign * 2.0**52) for sign in (1, -1))
    shift = build.share(build.choice(build.compare(checker, "<", value, 0.0), down, up))
    whole = build.binary(typed.Operator.SUBTRACT, build.binary(typed.Operator.ADD, value, shift, at), shift, at)
    return build.choice(build.compare(checker, "<", size, up), whole, value)


def fit_ordinal(checker: Checker, value: Expression, type_: OrdinalType, destination: Destination) -> Expression:
    source, at = value.type, destination.at
    assert isinstance(source, OrdinalType)
    is_step = isinstance(value, typed.Binary) and source.kind is Kind.ENUMERATION  # succ or pred, which may overshoot
    if is_step and Switch.RANGE in at.switches and Switch.SUCCESSOR not in at.switches:
        low, high = (typed.Constant(source, at, bound) for bound in (type_.low, type_.high))
        return typed.RangeCheck(source, at, value, low, high, "value")
    must_fit = checker.has(Expressions.CONSTANTS_MUST_FIT) and not destination.is_parameter
    is_checked = Switch.RANGE in at.switches or must_fit
    # In most dialects the full integer types are never checked: a wider value just loses its upper bits.
    has_limits = not _is_whole(type_) or checker.has(Expressions.RANGES_CHOOSE_WIDTH)
    if type(value) is typed.Constant and not (is_checked and has_limits):
        _warn_if_cut(checker, value, type_)
    if has_limits and not (type_.low <= source.low and source.high <= type_.high):
        constant = build.ordinal_value(value)
        if constant is not None and must_fit and not type_.low <= constant <= type_.high:
            raise checker.error(
                value.at, errors.CONSTANT_OUTSIDE_TYPE(value=source.spell(constant), range=type_.spell_range())
            )
        if Switch.RANGE in at.switches:
            value = build.range_check(checker, value, type_.low, type_.high, "value", at)
    return build.convert(value, type_)


def _warn_if_cut(checker: Checker, constant: typed.Constant, type_: OrdinalType) -> None:
    """Warn of a constant that is outside a type, where no check will say so. A pattern of bits may use the sign's."""
    value = int(constant.value)
    if type_.low <= value <= type_.high:
        return
    bits = 8 * type_.size
    if -(1 << bits - 1) <= value < 1 << bits and _is_bit_pattern(checker, constant.at):
        return
    hint = f"; it becomes {build.wrapped(value, type_)}" if _is_whole(type_) else ""
    name = type_.name or "its variable"
    message = errors.CONSTANT_IS_CUT(value=type_.spell(value), type=name, bounds=type_.spell_range(), hint=hint)
    checker.diagnostics.warning(constant.at, message)


def _is_bit_pattern(checker: Checker, at: Token) -> bool:
    """Whether a constant was written in another base than ten, or made by a logical operator."""
    if at.value in ("and", "or", "xor", "not"):
        return True
    symbol = checker.scope.find(at) if isinstance(at.value, str) else None
    written = symbol.value.at if isinstance(symbol, Constant) else at
    return isinstance(written.value, int) and not written.text.isdigit()


def _is_whole(type_: OrdinalType) -> bool:
    return (type_.low, type_.high) == (type_.host.low, type_.host.high)


def described(value: Expression) -> str:
    """The type of a value, as a message names it."""
    type_ = value.type
    if isinstance(value, typed.Constant) and isinstance(type_, TextType):
        return f"a string of {type_.capacity} characters"
    if isinstance(value, typed.Constant) and isinstance(type_, PointerType):
        return "nil"
    return str(type_)


def distinction(first: Type, second: Type) -> str:
    """A hint for two types that look alike."""
    if first.describe() == second.describe() and not (first.name and second.name):
        return "; types that are written out separately are distinct, so declare one type and use its name"
    return ""


def _mismatch(checker: Checker, value: Expression, type_: Type, destination: Destination) -> Abandoned:
    source = value.type
    hint = distinction(source, type_) or strings.allowing_padding(checker, value, type_)
    if is_integer(type_) and isinstance(source, RealType):
        is_quotient = isinstance(value, typed.Binary) and value.operator is typed.Operator.DIVIDE
        hint = "; '/' gives a real, so use 'div', round or trunc" if is_quotient else "; use round or trunc"
    elif is_integer(type_) and isinstance(source, OrdinalType):
        hint = "; ord gives its number"
    elif is_kind(type_, Kind.CHAR) and is_integer(source):
        hint = "; chr gives the character with that code"
    elif is_kind(type_, Kind.CHAR) and isinstance(source, TextType):
        hint = "; a char holds exactly one character"
    return checker.error(
        value.at,
        errors.UNLIKE_TYPES(
            destination.number, destination=destination.description, type=type_, found=described(value), hint=hint
        ),
    )


# ---- Expressions that must be of some kind


def condition(checker: Checker, node: syntax.Expression) -> Expression:
    """Check an expression that must be Boolean."""
    value = checker.expression(node)
    if not is_kind(value.type, Kind.BOOLEAN):
        raise checker.error(node, errors.CONDITION_NOT_BOOLEAN(found=described(value)))
    return value


def constant(checker: Checker, node: syntax.Expression) -> typed.Constant:
    """Check an expression that must be a constant, in a form that the dialect allows."""
    from_name = node.operand if isinstance(node, syntax.Unary) and node.operator in "+-" else node
    if not isinstance(from_name, syntax.Name | syntax.Integer | syntax.Real | syntax.Text):
        checker.require(node.at, Declarations.CONSTANT_EXPRESSIONS, Number.IN_CONSTANT)
    is_signed_name = from_name is not node and not isinstance(from_name, syntax.Integer)
    if is_signed_name and not is_number((unsigned := checker.expression(from_name)).type):
        raise checker.error(
            node,
            errors.SIGN_WITHOUT_NUMBER(
                Number.SIGNED_NAME if isinstance(from_name, syntax.Name) else Number.SIGNED_LITERAL,
                found=described(unsigned),
            ),
        )
    value = checker.expression(node)
    if checker.has(Declarations.CONSTANT_EXPRESSIONS):
        value = folding.evaluate(checker, value) or value
    if not isinstance(value, typed.Constant):
        what = f"'{from_name.at.text}'" if isinstance(from_name, syntax.Name) else "this"
        raise checker.error(node, errors.NOT_A_CONSTANT(what=what))
    return value


def ordinal_constant(checker: Checker, node: syntax.Expression, like: OrdinalType, what: str, number: Number) -> int:
    """The value of a constant that must be compatible with `like`. `what` names it in the error."""
    value = constant(checker, node)
    if not (compatible_ordinals(value.type, like) and isinstance(value.value, int)):
        raise checker.error(node, errors.UNLIKE_CONSTANT(number, what=what, type=like.host, found=described(value)))
    return value.value
