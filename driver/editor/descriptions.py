"""What a name stands for, as a line of Pascal and as the kinds that the protocol has."""

from lsprotocol.types import CompletionItemKind

from pasc.driver.editor.recording import Meaning, UnitName
from pasc.frontend.diagnostics import counted, printable
from pasc.frontend.standard.table import ANY_NUMBER, FUNCTIONS, PROCEDURES
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Computed, Condition, Constant, Label, Routine, Standard, TypeName, Variable
from pasc.frontend.tree.types import Field, Kind, OrdinalType, RecordType, RoutineType, Type

_MOST_LISTED = 40  # fields, or values of an enumeration
_LONGEST_VALUE = 200


def type_of(meaning: Meaning | None) -> Type | None:
    if isinstance(meaning, Constant | Computed):
        return meaning.value.type
    return meaning.type if isinstance(meaning, Field | Variable | Routine) else None


def heading(name: str, type_: RoutineType) -> str:
    """A routine's heading, with each parameter written by itself."""
    parameters = f"({'; '.join(map(parameter, type_.parameters))})" if type_.parameters else ""
    return f"function {name}{parameters}: {type_.result}" if type_.result else f"procedure {name}{parameters}"


def parameter(variable: Variable) -> str:
    if isinstance(variable.type, RoutineType) and not variable.type.name:
        return heading(variable.name, variable.type)
    return f"{'var ' if variable.is_var else ''}{variable.name}: {variable.type}"


def declaration(meaning: Meaning) -> str:
    name = meaning.name
    match meaning:
        case Routine(is_broken=False):
            return heading(name, meaning.type)
        case Variable(is_parameter=True):
            return parameter(meaning)
        case Variable() | Computed():
            return f"var {name}: {type_of(meaning)}"
        case Field():
            return f"{name}: {meaning.type}"
        case Constant():
            return f"const {name}: {meaning.value.type}{_value(meaning.value)}"
        case TypeName():
            definition = _definition(name, meaning.type)
            return f"type {name}" if definition == name else f"type {name} = {definition}"
        case Standard():
            return f"{'function' if meaning.entry in FUNCTIONS else 'procedure'} {name}"
    words = {Label: "label ", Condition: "exception ", UnitName: "unit "}
    return words.get(type(meaning), "") + name


def _value(constant: typed.Constant) -> str:
    type_, value = constant.type, constant.value
    if isinstance(type_, OrdinalType) and isinstance(value, int):
        return f" = {value if type_.kind is Kind.ENUMERATION else type_.spell(value)}"
    if isinstance(value, bytes) and str(type_) == "string":
        text = printable(value[:_LONGEST_VALUE].decode("utf-8", "replace")).replace("'", "''")
        return f" = '{text}'"
    return f" = {value!r}" if isinstance(value, float) else ""


def _definition(name: str, type_: Type) -> str:
    if type_.name and type_.name != name:
        return type_.name
    if isinstance(type_, RecordType):
        lines = _cut([f"{field.name}: {field.type};" for field in type_.fields.values()])
        return "\n  ".join([type_.describe(), *lines]) + "\nend"
    if isinstance(type_, OrdinalType) and not type_.parent:
        return f"({', '.join(_cut(list(type_.names)))})" if type_.names else type_.spell_range()
    return type_.describe()


def _cut(items: list[str]) -> list[str]:
    return items if len(items) <= _MOST_LISTED else [*items[:_MOST_LISTED], "..."]


def standard_note(routine: Standard) -> str:
    """What the table of standard routines knows of one, in place of a comment."""
    entry = FUNCTIONS.get(routine.entry) or PROCEDURES[routine.entry]
    if entry.most == ANY_NUMBER:
        return f"A standard routine, which takes {entry.least} or more arguments."
    least = f"{entry.least} to " if entry.least < entry.most else ""
    return f"A standard routine, which takes {least}{counted(entry.most, 'argument')}."


def completion_kind(meaning: Meaning) -> CompletionItemKind:
    if isinstance(meaning, Constant):
        is_member = isinstance(type_ := meaning.value.type, OrdinalType) and type_.kind is Kind.ENUMERATION
        return CompletionItemKind.EnumMember if is_member else CompletionItemKind.Constant
    kinds = {
        Field: CompletionItemKind.Field,
        Routine: CompletionItemKind.Function,
        Standard: CompletionItemKind.Function,
        TypeName: CompletionItemKind.Class,
        Condition: CompletionItemKind.Event,
    }
    return kinds.get(type(meaning), CompletionItemKind.Variable)
