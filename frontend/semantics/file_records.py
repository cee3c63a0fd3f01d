"""A file seen as the `TextRec` or `FileRec` of Borland's unit Dos.

A file variable is only a pointer, so the cast gives a read-only record that is filled from the file's state:

    TextRec(f).Mode      is      t.Mode := file_fact(f, MODE); ...; t.Mode
"""

from pasc.frontend import errors
from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import Field, FileType, RecordType, Type, is_integer

_FACTS = ("handle", "mode", "recsize", "bufsize")  # in the order of PascFileFact


def _is_file_record(type_: Type) -> bool:
    """Whether a type is one of the two, or a program's own copy of one."""
    return isinstance(type_, RecordType) and {"handle", "mode", "userdata", "name"} <= type_.fields.keys()


def applies(checker: Checker, value: Expression, type_: Type) -> bool:
    return _is_file_record(type_) and (isinstance(value.type, FileType) or value.type is checker.types.untyped)


def describe(checker: Checker, file: Expression, type_: Type, at: Token) -> Expression:
    assert isinstance(type_, RecordType)
    record = checker.temporary(type_, at)
    variable = build.share(checker.address(file, typed.Purpose.READ))
    fields = {name: typed.FieldUse(field.stored, at, record, field) for name, field in type_.fields.items()}
    name = fields["name"]
    steps: list[Statement] = [
        typed.Evaluate(at, checker.service("fill", at, checker.address(record), type_.size, 0)),
        typed.Evaluate(at, checker.service("turbo7_file_name", at, variable, checker.address(name), name.type.size)),
    ]
    for number, field in enumerate(map(fields.get, _FACTS)):
        if field and is_integer(field.type):
            fact = checker.service("turbo7_file_fact", at, variable, number, result=checker.types.longint)
            steps.append(typed.Assign(at, field, build.convert(fact, field.type)))
    filled = typed.Then(checker.types.address, at, checker.address(record), typed.Sequence(at, steps))
    return typed.Target(type_, at, filled, is_read_only=True)


def is_description(place: Expression) -> bool:
    """Whether a place is part of what `describe` gave, perhaps by way of `with`."""
    whole = typed.root(place)
    is_parameter = isinstance(whole, typed.VariableUse) and whole.variable.is_parameter
    return _is_file_record(whole.type) and typed.is_read_only(whole) and not is_parameter


def require_known(checker: Checker, record: Expression, field: Field, at: Token) -> None:
    if field.name.lower() not in (*_FACTS, "name") and is_description(record):
        raise checker.error(at, errors.FILE_FIELD_UNKNOWN(name=field.name))
