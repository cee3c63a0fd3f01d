"""Warns where data goes into a file in another form than the dialect's original compiler gave it."""

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Storage, Trait
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree.types import ArrayType, RealType, RecordType, SetType, Type


def warn_of_layout(checker: Checker, type_: Type, at: Token) -> None:
    original = checker.dialect.original_layout
    missing = [trait for trait in original.added if not checker.has(trait)] if original else []
    if missing and (part := _stored_otherwise(checker, type_, missing, set())):
        checker.diagnostics.warning(at, errors.OTHER_LAYOUT_IN_FILE(type=part, dialect=checker.dialect.title))


def _stored_otherwise(checker: Checker, type_: Type, missing: list[Trait], seen: set[Type]) -> Type | None:
    """A part of a type that one of these traits would change."""
    if type_ in seen:
        return None
    seen.add(type_)
    match type_:
        case RealType() if type_ is checker.types.real and Storage.SIX_BYTE_REALS in missing:
            return type_
        case SetType() if Storage.SETS_KEEP_ONLY_THEIR_BYTES in missing:
            return None if checker.types.own_bytes(type_) is type_ else type_
        case ArrayType():
            return _stored_otherwise(checker, type_.element, missing, seen)
        case RecordType():
            parts = (_stored_otherwise(checker, field.type, missing, seen) for field in type_.fields.values())
            return next(filter(None, parts), None)
    return None
