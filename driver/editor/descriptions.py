"""What a name stands for, as a line of Pascal and as the kinds that the protocol has."""

from dataclasses import replace

from lsprotocol.types import CompletionItemKind

from pasc.driver.editor.recording import Meaning, UnitName
from pasc.frontend.diagnostics import counted, printable
from pasc.frontend.standard.table import ANY_NUMBER, FUNCTIONS, PROCEDURES
from pasc.frontend.tree import typed
from pasc.frontend.tree.objects import Method, ObjectType
from pasc.frontend.tree.symbols import Computed, Condition, Constant, Label, Routine, Standard, TypeName, Variable
from pasc.frontend.tree.types import Field, Kind, OrdinalType, RecordType, RoutineType, Type

_MOST_LISTED = 40  # fields, or values of an enumeration
_LONGEST_VALUE = 200


def type_of(meaning: Meaning | None) -> Type | None:
    if isinstance(meaning, Constant | Computed):
        return meaning.value.type
    if isinstance(meaning, Method):
        return meaning.heading
    return meaning.type if isinstance(meaning, Field | Variable | Routine) else None


def heading(name: str, type_: RoutineType) -> str:
    """A routine's heading, with each parameter written by itself."""
    parameters = f"({'; '.join(map(parameter, type_.parameters))})" if type_.parameters else ""
    return f"function {name}{parameters}: {type_.result}" if type_.result else f"procedure {name}{parameters}"


def written_name(meaning: Meaning) -> str:
    """The one word that names a thing. A method's full name has its type's before it."""
    return meaning.at.text if isinstance(meaning, Method) else meaning.name


def heading_of(meaning: Meaning, type_: RoutineType, name: str = "") -> str:
    """The heading of a routine, of a variable that holds one, or of a method of any kind."""
    if not isinstance(meaning, Method):
        return heading(meaning.name, type_)
    written = heading(name or meaning.name, type_ if meaning.word == "function" else replace(type_, result=None))
    return f"{meaning.word} {written.partition(' ')[2]}{'' if meaning.slot is None else '; virtual'}"


def parameter(variable: Variable) -> str:
    if isinstance(variable.type, RoutineType) and not variable.type.name:
        return heading(variable.name, variable.type)
    mode = "" if not variable.is_var else "const " if variable.is_read_only else "var "
    return f"{mode}{variable.name}: {variable.type}"


def declaration(meaning: Meaning) -> str:
    name = meaning.name
    match meaning:
        case Method(is_broken=False):
            return heading_of(meaning, meaning.heading)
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
        members = type_.members if isinstance(type_, ObjectType) else type_.fields
        lines = _cut([f"{_member(each)};" for each in members.values()])
        return "\n  ".join([type_.describe(), *lines]) + "\nend"
    if isinstance(type_, OrdinalType) and not type_.parent:
        return f"({', '.join(_cut(list(type_.names)))})" if type_.names else type_.spell_range()
    return type_.describe()


def _member(member: Field | Method) -> str:
    return heading_of(member, member.heading, member.at.text) if isinstance(member, Method) else declaration(member)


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
        Method: CompletionItemKind.Method,
        Standard: CompletionItemKind.Function,
        TypeName: CompletionItemKind.Class,
        Condition: CompletionItemKind.Event,
    }
    return kinds.get(type(meaning), CompletionItemKind.Variable)
