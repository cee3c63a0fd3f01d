"""Arithmetic, logical and relational operators."""

from pasc.frontend import errors
from pasc.frontend.dialects import lacking
from pasc.frontend.dialects.traits import Expressions, Strings
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, char_pointers, real_literals, sets, strings, widths
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.conversions import described, distinction
from pasc.frontend.semantics.identity import compatible_files, compatible_pointers, identical
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import VALUE, Expression, Fault, Operator, Overflow
from pasc.frontend.tree.types import (
    FileType,
    Kind,
    OrdinalType,
    RealType,
    SetType,
    Type,
    compatible_ordinals,
    is_integer,
    is_kind,
    is_number,
)

_ARITHMETIC = {"+": Operator.ADD, "-": Operator.SUBTRACT, "*": Operator.MULTIPLY}
_LOGICAL = {"and": Operator.AND, "andif": Operator.AND, "or": Operator.OR, "orif": Operator.OR, "xor": Operator.XOR}
_SHIFTS = {"shl": Operator.SHIFT_LEFT, "shr": Operator.SHIFT_RIGHT}
_DIVISIONS = {"div": Operator.DIVIDE, "mod": Operator.REMAINDER}
_ON_INTEGERS = _ARITHMETIC | _LOGICAL | _SHIFTS | _DIVISIONS
_RELATIONS = ("=", "<>", "<", "<=", ">", ">=")


def common_type(checker: Checker, first: Type, second: Type) -> Type:
    """The type in which two numbers are combined."""
    if isinstance(first, RealType) or isinstance(second, RealType):
        reals = [each for each in (first, second) if isinstance(each, RealType)]
        is_narrow = all(each.size < checker.types.real.size for each in reals)
        floated = [checker.types.real] if len(reals) == 1 or is_narrow else []
        return max(reals + floated, key=lambda each: (each.size, each.precision))
    assert isinstance(first, OrdinalType) and isinstance(second, OrdinalType)
    return first.host if first.bits >= second.bits else second.host


def _balanced(checker: Checker, left: Expression, right: Expression) -> tuple[Expression, Expression]:
    type_ = common_type(checker, left.type, right.type)
    if isinstance(type_, RealType) and isinstance(left, typed.Constant) and isinstance(right, typed.Constant):
        type_ = common_type(checker, type_, checker.types.real)  # 1.5 * 1.5 has more digits than either
    return real_literals.convert(left, type_), real_literals.convert(right, type_)


def overflow_at(at: Token) -> Overflow:
    return Overflow.TRAPS if Switch.OVERFLOW in at.switches else Overflow.WRAPS


def finite(checker: Checker, value: Expression, at: Token) -> Expression:
    """A real result, with a check that it is finite under {$N+}."""
    if Switch.FINITE not in at.switches:
        return value
    value = build.share(value)
    magnitude = typed.Unary(value.type, at, Operator.ABSOLUTE, value)
    failure = typed.Failure(at, "the result of a real operation is infinite or not a number", fault=Fault.REAL_OVERFLOW)
    return build.guard(value, build.compare(checker, "<", magnitude, float("inf")), failure)


def arithmetic(checker: Checker, operator: Operator, left: Expression, right: Expression, at: Token) -> Expression:
    """Add, subtract or multiply two numbers in their common type, with the checks that are on."""
    left, right = _balanced(checker, left, right)
    if isinstance(left.type, RealType):
        return finite(checker, build.binary(operator, left, right, at), at)
    return build.binary(operator, left, right, at, overflow_at(at))


def _is_like_a_literal(checker: Checker, value: Expression) -> bool:
    """Whether this is an integer constant of the type that its value implies, as `ord4(1)` is not."""
    number = build.ordinal_value(value)
    return number is not None and value.type.size <= checker.types.integer_for(number, number).size


def _written_arithmetic(
    checker: Checker, operator: Operator, left: Expression, right: Expression, at: Token
) -> Expression:
    """The program's own '+', '-' or '*' on numbers."""
    folds = checker.has(Expressions.CONSTANTS_FOLD_IN_32_BITS)
    if not (folds and _is_like_a_literal(checker, left) and _is_like_a_literal(checker, right)):
        return arithmetic(checker, operator, left, right, at)
    result = arithmetic(checker, operator, build.long(checker, left, at), right, at)
    number = build.ordinal_value(result)
    return result if number is None else checker.integer(number, at)


def negative(checker: Checker, value: Expression, at: Token) -> Expression:
    match value:
        case typed.Constant(value=float(number)):
            return typed.Constant(value.type, at, -number, value.written and -value.written)
        case typed.Constant(value=int(number)) if number > checker.types.longint.low:
            return checker.integer(-number, at)  # so that -32768 is an integer
    if isinstance(value.type, RealType):
        return typed.Unary(value.type, at, Operator.NEGATE, value)
    if checker.has(Expressions.RANGES_CHOOSE_WIDTH):
        type_ = widths.signed_type(checker, value)
        return widths.operation(checker, Operator.SUBTRACT, checker.integer(0, at), value, at, type_)
    return arithmetic(checker, Operator.SUBTRACT, checker.integer(0, at), value, at)


def unary(checker: Checker, node: syntax.Unary) -> Expression:
    if node.operator == "-" and isinstance(node.operand, syntax.Integer):
        return checker.integer(-node.operand.value, node.at)  # the lowest longint has no positive form
    value = checker.expression(node.operand)
    if node.operator != "not":
        if not is_number(value.type):
            raise checker.error(node.at, errors.SIGN_WITHOUT_NUMBER(Number.EXPRESSION_TYPE, found=described(value)))
        if node.operator == "-":
            return negative(checker, value, node.at)
        return value
    if is_kind(value.type, Kind.BOOLEAN):
        return build.negation(checker, value)
    if is_integer(value.type) and checker.has(Expressions.BITWISE_OPERATORS):
        if checker.has(Expressions.RANGES_CHOOSE_WIDTH):
            return widths.complement(checker, value, node.at)
        return build.binary(Operator.XOR, value, typed.Constant(value.type, node.at, -1), node.at)
    raise checker.error(node.at, errors.NOT_WITHOUT_BOOLEAN(found=described(value)))


def binary(checker: Checker, node: syntax.Binary) -> Expression:
    symbol, at = node.operator, node.at
    if symbol == "in":
        return sets.membership(checker, node)
    if symbol == "||":
        return _joined(checker, node)
    left, right = checker.expression(node.left), checker.expression(node.right)
    if is_integer(left.type) and is_integer(right.type):
        if checker.has(Expressions.RANGES_CHOOSE_WIDTH) and symbol != "/":
            left, right = widths.beside(checker, left, right), widths.beside(checker, right, left)
            if symbol in _ON_INTEGERS:
                result = _in_chosen_width(checker, symbol, left, right, at)
                return widths.with_range(checker, _ON_INTEGERS[symbol], result, left, right)
    elif checker.has(Strings.POINTERS_TO_CHARS) and (
        moved := char_pointers.operation(checker, symbol, left, right, at)
    ):
        return moved
    if symbol in _RELATIONS:
        return _comparison(checker, symbol, left, right, at)
    if symbol in _LOGICAL:
        return _logical(checker, symbol, left, right, at)
    if symbol in _ARITHMETIC and isinstance(left.type, SetType) and isinstance(right.type, SetType):
        if sets.compatible(checker, left.type, right.type):
            return sets.operation(checker, _ARITHMETIC[symbol], left, right, at)
        raise _unsuited(checker, left, right, at, Number.SET_OPERANDS)
    if not (is_number(left.type) and is_number(right.type)):
        texts = strings.as_text(checker, left), strings.as_text(checker, right)
        if symbol == "+" and texts[0] and texts[1]:
            if checker.has(Strings.PLUS_JOINS):
                return strings.join(checker, [texts[0], texts[1]], at)
            raise checker.error(
                at,
                errors.PLUS_ON_STRINGS(advice=_how_to_join(checker), lack=lacking(checker.dialect, Strings.PLUS_JOINS)),
            )
        raise _unsuited(checker, left, right, at, Number.OPERANDS)
    if symbol in _ARITHMETIC:
        return _written_arithmetic(checker, _ARITHMETIC[symbol], left, right, at)
    if symbol == "**":
        return _power(checker, left, right, at)
    if symbol == "/":
        return _real_division(checker, left, right, at)
    if not (is_integer(left.type) and is_integer(right.type)):
        hint = "; it takes integers, and '/' divides reals" if symbol == "div" else "; it takes integers"
        raise _unsuited(checker, left, right, at, Number.OPERANDS, hint)
    if symbol in _SHIFTS:
        return build.binary(_SHIFTS[symbol], *_balanced(checker, left, right), at)
    return _integer_division(checker, symbol, *_balanced(checker, left, right), at)


def _in_chosen_width(checker: Checker, symbol: str, left: Expression, right: Expression, at: Token) -> Expression:
    type_ = widths.operation_type(checker, left, right)
    if symbol in _DIVISIONS:
        left, right = _with_divisor_tested(checker, symbol, left, right, at)
    return widths.operation(checker, _ON_INTEGERS[symbol], left, right, at, type_)


def _how_to_join(checker: Checker) -> str:
    if "concat" in checker.dialect.routines:
        return "concat joins strings: "
    return "'||' joins strings: " if checker.has(Strings.BARS_JOIN) else ""


def _joined(checker: Checker, node: syntax.Binary) -> Expression:
    """Check a whole chain of '||' as one concatenation."""
    operands, first = [node.right], node.left
    while isinstance(first, syntax.Binary) and first.operator == "||":
        operands.append(first.right)
        first = first.left
    parts = []
    for operand in (first, *reversed(operands)):
        text = strings.as_text(checker, value := checker.expression(operand))
        if text is None:
            raise checker.error(operand, errors.JOIN_WITHOUT_STRING(found=described(value)))
        parts.append(text)
    return strings.join(checker, parts, node.at)


def _unsuited(
    checker: Checker, left: Expression, right: Expression, at: Token, number: Number, hint: str = ""
) -> Abandoned:
    return checker.error(
        at, errors.UNSUITED_OPERANDS(number, operator=at.text, left=described(left), right=described(right), hint=hint)
    )


def _power(checker: Checker, base: Expression, exponent: Expression, at: Token) -> Expression:
    checker.require(at, Expressions.POWER, Number.UNEXPECTED)
    type_ = common_type(checker, base.type, exponent.type)
    if build.ordinal_value(exponent) == 2:
        base = build.share(build.convert(base, type_))
        return arithmetic(checker, Operator.MULTIPLY, base, base, at)
    if is_integer(type_):
        is_checked = int(Switch.OVERFLOW in at.switches)
        return checker.service("tym_integer_power", at, base, exponent, is_checked, result=type_)
    name = "tym_whole_power" if is_integer(exponent.type) else "tym_real_power"
    return finite(checker, checker.service(name, at, build.convert(base, type_), exponent, result=type_), at)


def _real_division(checker: Checker, left: Expression, right: Expression, at: Token) -> Expression:
    type_ = common_type(checker, common_type(checker, left.type, right.type), checker.types.real)
    left, right = real_literals.convert(left, type_), real_literals.convert(right, type_)
    if Switch.REAL_RESULT in at.switches and not (isinstance(right, typed.Constant) and right.value):
        right = build.share(right)
        right = build.guard(
            right, build.compare(checker, "<>", right, 0.0), typed.Failure(at, "division by zero", fault=Fault.DIVISION)
        )
    return finite(checker, build.binary(Operator.DIVIDE, left, right, at), at)


def _integer_division(checker: Checker, symbol: str, left: Expression, right: Expression, at: Token) -> Expression:
    is_modulo = symbol == "mod" and checker.has(Expressions.MOD_IS_NEVER_NEGATIVE)
    operator = Operator.MODULO if is_modulo else _DIVISIONS[symbol]
    return build.binary(operator, *_with_divisor_tested(checker, symbol, left, right, at), at, overflow_at(at))


def _with_divisor_tested(
    checker: Checker, symbol: str, left: Expression, right: Expression, at: Token
) -> tuple[Expression, Expression]:
    is_modulo = symbol == "mod" and checker.has(Expressions.MOD_IS_NEVER_NEGATIVE)
    if build.ordinal_value(right) == 0:
        checker.diagnostics.warning(at, errors.DIVISION_BY_ZERO())
    if Switch.DIVISION in at.switches:
        left, right = build.share(left), build.share(right)
        if is_modulo:
            failure = typed.Failure(at, f"{VALUE} mod {VALUE}: the divisor must be positive", [left, right])
        else:
            failure = typed.Failure(at, f"division by zero in {VALUE} {symbol} 0", [left], Fault.DIVISION)
        right = build.guard(right, build.compare(checker, ">" if is_modulo else "<>", right, 0), failure)
    else:
        # The processor would trap here anyway, and LLVM must not assume that it cannot happen.
        right = build.share(right)
        failure = typed.Failure(at, "division by zero", fault=Fault.DIVISION)
        right = build.guard(right, build.compare(checker, "<>", right, 0), failure)
    return left, right


def _logical(checker: Checker, symbol: str, left: Expression, right: Expression, at: Token) -> Expression:
    if is_kind(left.type, Kind.BOOLEAN) and is_kind(right.type, Kind.BOOLEAN):
        if (
            symbol == "xor"
            or checker.has(Expressions.BOTH_OPERANDS_EVALUATED)
            or Switch.WHOLE_CONDITIONS in at.switches
        ):
            return build.binary(_LOGICAL[symbol], left, right, at)
        if _LOGICAL[symbol] is Operator.AND:
            return build.choice(left, right, checker.truth(False, at))
        return build.choice(left, checker.truth(True, at), right)
    if is_integer(left.type) and is_integer(right.type) and checker.has(Expressions.BITWISE_OPERATORS):
        return build.binary(_LOGICAL[symbol], *_balanced(checker, left, right), at)
    raise _unsuited(
        checker, left, right, at, Number.BOOLEAN_OPERANDS, f"; comparisons joined by '{symbol}' each need parentheses"
    )


def _comparison(checker: Checker, relation: str, left: Expression, right: Expression, at: Token) -> Expression:
    first, second = left.type, right.type
    if is_number(first) and is_number(second):
        return build.compare(checker, relation, *_balanced(checker, left, right))
    if compatible_ordinals(first, second):
        return build.compare(checker, relation, left, right)
    if isinstance(first, SetType) and isinstance(second, SetType) and sets.compatible(checker, first, second):
        return sets.comparison(checker, relation, left, right, at)
    if compatible_pointers(checker, first, second) or compatible_files(checker, first, second):
        if relation not in ("=", "<>"):
            kind = "files" if isinstance(first, FileType) else "pointers"
            raise checker.error(at, errors.COMPARED_FOR_ORDER(kind=kind))
        return build.compare(checker, relation, left, right)
    if texts := strings.comparable(checker, left, right, at):
        if checker.has(Strings.COMPARED_AS_IF_PADDED) or checker.has(Strings.LONGER_IS_GREATER):
            service = "compare_longer" if checker.has(Strings.LONGER_IS_GREATER) else "compare_padded"
            order = checker.service(service, at, *texts, result=checker.types.longint)
            return build.compare(checker, relation, order, 0)
        return build.compare(checker, relation, *texts)
    if isinstance(first, FileType) and isinstance(second, FileType) and not first.is_value:
        raise checker.error(at, errors.FILES_COMPARED())
    if identical(checker, first, second):
        raise checker.error(at, errors.STRUCTURES_COMPARED(type=first))
    hint = distinction(first, second) or strings.allowing_padding(checker, left, right)
    raise _unsuited(checker, left, right, at, Number.TYPE_CONFLICT, hint)
