"""Variables and their parts: names, indexes, fields, pointers and file buffers."""

from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.diagnostics import suggestion
from pasc.frontend.dialects import found_in
from pasc.frontend.dialects.traits import Expressions, Files, Routines, Statements, Strings
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, char_pointers, file_records, flexible, job_data, strings
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.conversions import described
from pasc.frontend.semantics.objects import members
from pasc.frontend.services import SERVICES
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import ObjectType, OpenedMethod
from pasc.frontend.tree.symbols import (
    Computed,
    Condition,
    Constant,
    Linkage,
    OpenedField,
    Routine,
    Standard,
    Symbol,
    TypeName,
    Variable,
)
from pasc.frontend.tree.typed import VALUE, Expression, Fault, Operator, Purpose
from pasc.frontend.tree.types import (
    LONGEST_STRING,
    ArrayType,
    Field,
    FileType,
    Kind,
    PointerType,
    RecordType,
    RoutineType,
    StringType,
    TextType,
    Type,
    compatible_ordinals,
    is_conformant,
    is_integer,
    is_kind,
)

DESIGNATORS = (syntax.Name, syntax.Index, syntax.Field, syntax.Dereference, syntax.Inherited)
VARIABLES = (Variable, Computed, OpenedField)


def kind_of(symbol: Symbol) -> str:
    """What a name is, for a message that says it is the wrong thing."""
    if isinstance(symbol, Routine):
        return "a function" if symbol.type.result else "a procedure"
    if isinstance(symbol, Variable) and isinstance(symbol.type, RoutineType):
        return "a formal routine" if symbol.is_parameter else "a routine variable"
    if isinstance(symbol, Condition):
        return "a condition"
    if isinstance(symbol, OpenedMethod):
        return "a method"
    kinds: dict[type, str] = {Constant: "a constant", TypeName: "a type", Standard: "a standard routine"}
    return kinds.get(type(symbol), "a variable")


def spelled(node: syntax.Expression) -> str:
    """A designator, much as it was written."""
    if isinstance(node, syntax.Name):
        return node.at.text
    if isinstance(node, syntax.Field):
        return f"{spelled(node.base)}.{node.at.text}"
    if isinstance(node, syntax.Dereference):
        return f"{spelled(node.base)}^"
    if isinstance(node, syntax.Index | syntax.Substring):
        return f"{spelled(node.base)}[...]"
    return syntax.first_token(node).text


def _base(checker: Checker, node: syntax.Expression) -> Expression:
    base = checker.expression(node)
    if isinstance(base.type, TextType) and checker.has(Expressions.SELECTORS_FOLLOW_VALUES):
        return strings.in_storage(checker, base, checker.types.string(LONGEST_STRING))
    takes_values = checker.has(Routines.STRUCTURED_RESULTS) or checker.has(Expressions.SELECTORS_FOLLOW_VALUES)
    if not (isinstance(base, typed.Place) or takes_values):
        raise checker.error(node, errors.SELECTOR_AFTER_VALUE(name=spelled(node)))
    return base


def index(checker: Checker, node: syntax.Index) -> Expression:
    if isinstance(node.index, syntax.Segmented):
        name = checker.lookup(node.base.at) if isinstance(node.base, syntax.Name) else None
        if not (isinstance(name, Standard) and name.name.startswith("mem")):
            raise checker.error(node, errors.MISPLACED_SEGMENT())
        return checker.library.call_function(checker, name, node.base.at, [node.index])
    array = _base(checker, node.base)
    if char_pointers.is_char_pointer(checker, array.type):
        distance = integer(checker, node.index, "an index", Number.INDEX)
        start = not_nil(checker, array, node.at, f"'{spelled(node.base)}' is nil")
        return char_pointers.element(checker, start, checker.types.char, distance, node.at)
    if not isinstance(array.type, ArrayType | StringType | TextType):
        raise checker.error(node.at, errors.NOT_AN_ARRAY(name=spelled(node.base), type=array.type))
    position = checker.expression(node.index)
    wanted = array.type.index if isinstance(array.type, ArrayType) else checker.types.integer
    if not compatible_ordinals(position.type, wanted):
        raise checker.error(
            node.index, errors.UNLIKE_INDEX(name=spelled(node.base), type=wanted.host, found=described(position))
        )
    checked, known = Switch.RANGE in node.at.switches, build.ordinal_value(position)
    must_fit = checked and checker.has(Expressions.CONSTANT_INDEXES_MUST_FIT)
    if must_fit and known is not None and not wanted.low <= known <= wanted.high:
        raise checker.error(
            node.index, errors.INDEX_OUTSIDE_BOUNDS(value=wanted.spell(known), range=wanted.spell_range())
        )
    return element(checker, array, position, node.at, checked)


def element(checker: Checker, array: Expression, position: Expression, at: Token, checked: bool) -> Expression:
    """An element of an array or a string, by an index whose type is known to be right."""
    type_ = array.type
    if isinstance(type_, StringType | TextType) and checker.has(Strings.INDEXED_UP_TO_LENGTH):
        return _present_character(checker, array, position, at, checked)
    if isinstance(type_, StringType):
        if checked and type_.limit:
            position, last = build.long(checker, position, at), build.capacity_of(checker, type_, at)
            position = typed.RangeCheck(position.type, at, position, build.long(checker, 0, at), last, "index")
        elif checked:
            position = build.range_check(checker, position, 0, type_.capacity, "index", at)
        return typed.Element(checker.types.packed_char, at, array, position, checker.integer(0, at), None, checked)
    assert isinstance(type_, ArrayType)
    low, high = build.bounds_of(checker, type_, at)
    if checked:
        position = _as_stored(checker, position)
    if checked and type_.bounds:
        position = typed.RangeCheck(position.type, at, position, low, high, "index")
    elif checked:
        position = build.range_check(checker, position, type_.index.low, type_.index.high, "index", at)
    stride = build.size_of(checker, type_.stored, at) if is_conformant(type_.stored) else None
    return typed.Element(type_.stored, at, array, position, low, stride, checked)


def _as_stored(checker: Checker, index: Expression) -> Expression:
    """A Boolean variable as its whole byte, so that a check sees a value that is neither false nor true."""
    is_whole_byte = isinstance(typed.root(index), typed.Place) and has_address(index) and index.type.size == 1
    if not (is_kind(index.type, Kind.BOOLEAN) and is_whole_byte):
        return index
    byte = replace(checker.types.boolean, bits=8)
    return typed.Target(byte, index.at, checker.address(index, Purpose.READ))


def _present_character(
    checker: Checker, string: Expression, position: Expression, at: Token, checked: bool
) -> Expression:
    """A character of a string, in a dialect where only those up to the length can be indexed."""
    one = checker.integer(1, at)
    if isinstance(string.type, StringType):
        low, string = checker.integer(1 - string.type.count_size, at), build.share_place(checker, string)
        text = strings.as_text(checker, string)
        assert text is not None
    else:
        text = build.share(string)
        string, low = checker.address(text), one
    if checked:
        position = typed.RangeCheck(position.type, at, position, one, strings.length(checker, text), "index")
    return typed.Element(checker.types.packed_char, at, string, position, low, None, checked)


def substring(checker: Checker, node: syntax.Substring) -> Expression:
    return part_of(checker, _base(checker, node.base), node.base, node.start, node.count)


def part_of(
    checker: Checker,
    whole: Expression,
    base: syntax.Expression,
    start: syntax.Expression,
    count: syntax.Expression | None,
) -> Expression:
    """A substring of `whole`, which is what `base` stands for."""
    text = strings.as_text(checker, whole)
    if text is None:
        raise checker.error(base, errors.SUBSTRING_OF_OTHER_TYPE(found=described(whole)))
    first = integer(checker, start, "a position", Number.INDEX)
    length = integer(checker, count, "a length", Number.INDEX) if count else None
    return strings.substring(checker, text, first, length, start.at)


def field(checker: Checker, node: syntax.Field) -> Expression:
    if ancestor := members.named_type(checker, node.base):
        return members.of_ancestor(checker, ancestor, node.at)
    record = _base(checker, node.base)
    type_, name = record.type, node.at
    if isinstance(type_, ObjectType):
        return members.selected(checker, record, name)
    if not isinstance(type_, RecordType):
        points_to_record = isinstance(type_, PointerType) and isinstance(type_.target, RecordType)
        hint = f"; write '{spelled(node.base)}^.{name.text}'" if points_to_record else ""
        raise checker.error(name, errors.NOT_A_RECORD(name=spelled(node.base), type=type_, hint=hint))
    if checker.observer:
        checker.observer.field_selected(name, type_)
    found = type_.fields.get(name.value)
    if found is None:
        if type_.incomplete:
            raise Abandoned
        raise no_such_field(checker, type_, name)
    return select(checker, record, found, name)


def no_such_field(checker: Checker, record: RecordType, name: Token) -> Abandoned:
    hint = suggestion(name.text, (each.name for each in record.fields.values()))
    return checker.error(name, errors.NO_SUCH_FIELD(record=record.name or "this record", name=name.text, hint=hint))


def select(checker: Checker, record: Expression, field: Field, at: Token) -> Expression:
    """A field of a record. With variant checks on, each tag above it must select its variant."""
    file_records.require_known(checker, record, field, at)
    if not (field.variants and Switch.VARIANT in at.switches):
        return flexible.with_stored_bound(checker, typed.FieldUse(field.stored, at, record, field))
    address = build.share(checker.address(record))
    checked = address
    for tag_field, variant in field.variants:
        tag = build.share(typed.FieldUse(tag_field.stored, at, typed.at_address(record, address), tag_field))
        selects: Expression = checker.truth(False, at)
        for low, high in variant.labels:
            selects = build.binary(Operator.OR, selects, build.is_between(checker, tag, low, high, at), at)
        failure = typed.Failure(
            at, f"the field '{field.name}' does not exist while '{tag_field.name}' is {VALUE}", [tag], Fault.VARIANT
        )
        checked = build.guard(checked, selects, failure)
    return flexible.with_stored_bound(
        checker, typed.FieldUse(field.stored, at, typed.at_address(record, checked), field)
    )


def dereference(checker: Checker, node: syntax.Dereference) -> Expression:
    base = _base(checker, node.base)
    type_, at = base.type, node.at
    if isinstance(type_, FileType) and not checker.has(Files.BUFFER_VARIABLES):
        hint = found_in(checker.dialect, lambda other: other.has(Files.BUFFER_VARIABLES))
        raise checker.error(at, errors.NO_BUFFER_VARIABLES(dialect=checker.dialect.title, hint=hint))
    if isinstance(type_, FileType) and type_.element:
        return typed.Target(type_.element, at, _buffer(checker, base, type_, at))
    if isinstance(type_, FileType):
        raise checker.error(at, errors.BUFFER_OF_UNTYPED_FILE())
    if not isinstance(type_, PointerType):
        raise checker.error(at, errors.NOT_A_POINTER(name=spelled(node.base), type=type_))
    message = f"'{spelled(node.base)}' is nil"
    if checker.has(Expressions.NIL_CAN_BE_READ):
        return typed.Target(target_type(checker, type_, at), at, base, if_nil=message)
    pointer = job_data.reachable(checker, not_nil(checker, base, at, message))
    return flexible.with_stored_bound(checker, typed.Target(target_type(checker, type_, at), at, pointer))


def target_type(checker: Checker, pointer: PointerType, at: Token) -> Type:
    if pointer.universal and checker.has(Expressions.UNTYPED_POINTERS):
        return checker.types.untyped
    if pointer.universal:
        raise checker.error(at, errors.POINTER_WITHOUT_TARGET(pointer=pointer))
    if pointer.target:
        return pointer.target
    if any(pointer is each for each, _, _ in checker.late_pointers.get(checker.dialect.fold(pointer.target_name), [])):
        raise checker.error(at, errors.UNDECLARED_TARGET(Number.FORWARD_TYPE, name=pointer.target_name))
    raise Abandoned  # its declaration had the error


def _buffer(checker: Checker, file: Expression, type_: FileType, at: Token) -> Expression:
    """The address of a file's buffer variable.

    ISO 7185 gives a file one even before it is opened. The console is always open.
    """
    if type_.is_value:
        name = "tym_text_buffer" if type_.is_text else "tym_component"
        return checker.service(name, at, file, result=checker.types.address)
    variable = file.variable if isinstance(file, typed.VariableUse) else None
    may_be_console = type_.is_text and variable and (variable.is_var or variable.linkage is Linkage.IMPORTED)
    if checker.has(Files.STANDARD_STATES) and type_.element and not may_be_console:
        size = max(type_.element.size, 1)
        return checker.service("closed_buffer", at, checker.address(file), size, result=checker.types.address)
    return checker.service("buffer", at, file, result=checker.types.address)


def not_nil(checker: Checker, pointer: Expression, at: Token, message: str) -> Expression:
    """The pointer, with a check that it is not nil if such checks are on."""
    if Switch.NIL not in at.switches:
        return pointer
    pointer = build.share(pointer)
    return build.guard(pointer, build.compare(checker, "<>", pointer, 0), typed.Failure(at, message, fault=Fault.NIL))


# ---- Casts


def cast_type(checker: Checker, node: syntax.Expression) -> Type | None:
    """The type that an expression casts its one argument to, in a dialect where that may view a variable."""
    if not (isinstance(node, syntax.Call) and isinstance(node.base, syntax.Name) and len(node.arguments) == 1):
        return None
    symbol = checker.lookup(node.at) if checker.has(Expressions.VARIABLE_CASTS) else None
    return symbol.type if isinstance(symbol, TypeName) else None


def view(checker: Checker, value: Expression, type_: Type, at: Token) -> Expression:
    """The bytes of a variable, or of a copy of some other value, as a variable of another type."""
    if file_records.applies(checker, value, type_):
        return file_records.describe(checker, value, type_, at)
    source = value.type
    has_any_size = source is checker.types.untyped or (isinstance(source, ArrayType) and source.bounds is not None)
    are_strings = isinstance(source, StringType) and isinstance(type_, StringType)
    if isinstance(source, TextType) or not (has_any_size or are_strings or source.size == type_.size):
        raise checker.error(
            at, errors.CAST_OF_OTHER_SIZE(found=described(value), size=source.size, type=type_, wanted=type_.size)
        )
    may_reach_further = has_any_size or isinstance(type_, ArrayType | RecordType | StringType)
    address = exposed_address(checker, value) if may_reach_further else checker.address(value)
    may_be_odd = source is checker.types.untyped or source.align < type_.align or typed.is_unaligned(value)
    is_unaligned = may_be_odd and checker.types.model.is_bare
    return replace(typed.at_address(value, address, type_), at=at, is_unaligned=is_unaligned)


def by_alias(checker: Checker, record: Expression, alias: Expression) -> Expression:
    """A record as `with` reaches it. A view that may lie at an odd address stays one."""
    if not typed.is_unaligned(record):
        return alias
    return replace(typed.at_address(alias, checker.address(alias)), is_unaligned=True)


# ---- Variables that are changed


def is_packed_component(checker: Checker, place: Expression) -> bool:
    outer = typed.container(place)
    is_structure = isinstance(place.type, ArrayType | RecordType | StringType)
    if outer is None or (is_structure and checker.has(Routines.PACKED_STRUCTURES_HAVE_ADDRESSES)):
        return False
    return outer.type.packed if isinstance(outer.type, ArrayType | RecordType) else place.type is not checker.types.char


def exposed_address(checker: Checker, place: Expression) -> Expression:
    """An address that the program keeps, so that the variable may change without being named."""
    if isinstance(place, typed.VariableUse):
        place.variable.is_exposed = True
    return checker.address(place, Purpose.KEEP)


def unpacked_address(checker: Checker, node: syntax.Expression, role: str, number: Number) -> Expression:
    """The address of a variable, for the program to keep. A packed component is refused."""
    found = place(checker, node, role, number)
    if is_packed_component(checker, found):
        raise checker.error(node, errors.ADDRESS_OF_PACKED_COMPONENT())
    return exposed_address(checker, found)


def has_address(place: Expression) -> bool:
    """Whether a place has bytes of its own, as a component that shares them with others has not."""
    if isinstance(place, typed.Element):
        return not (isinstance(place.array.type, ArrayType) and place.array.type.element_bits)
    return not (isinstance(place, typed.FieldUse) and place.field.bits)


def result_so_far(checker: Checker, symbol: Symbol) -> Variable | None:
    """The variable that a function's name stands for inside it, in a dialect where it does."""
    if checker.has(Routines.NAME_IS_RESULT):
        return next((block.routine.result for block in checker.blocks() if block.routine is symbol), None)
    return None


def place(checker: Checker, node: syntax.Expression, role: str, number: Number) -> Expression:
    """A designator where only a variable will do. `role` starts the message if it is something else."""
    if isinstance(node, syntax.Name):
        symbol = checker.lookup(node.at)
        if not (isinstance(symbol, VARIABLES) or result_so_far(checker, symbol)):
            raise checker.error(
                node, errors.NAME_NOT_A_VARIABLE(number, role=role, name=symbol.name, kind=kind_of(symbol))
            )
        if isinstance(symbol, Variable):
            symbol.is_assigned = True
            return checker.use(symbol, node.at)
    if isinstance(node, syntax.Substring):
        raise checker.error(node, errors.SUBSTRING_NOT_A_VARIABLE(number, role=role))
    if isinstance(node, syntax.Call) and (type_ := cast_type(checker, node)):
        viewed = place(checker, node.arguments[0], role, number)
        if isinstance(viewed, typed.VariableUse):
            viewed.variable.is_exposed = True  # a change to the view does not name it
        return view(checker, viewed, type_, node.at)
    is_called = isinstance(node, syntax.Call) and isinstance(node.base, syntax.Name)
    if is_called and isinstance(checker.lookup(node.at), VARIABLES):
        raise checker.error(node, errors.VARIABLE_CALLED(name=node.at.text))
    value = checker.reference(node) if isinstance(node, DESIGNATORS) else None
    if not isinstance(value, typed.Place):
        raise checker.error(node, errors.VALUE_NOT_A_VARIABLE(number, role=role))
    whole = typed.root(value)
    if isinstance(whole, typed.Target) and isinstance(call := whole.pointer, typed.ServiceCall):
        call.service = SERVICES["buffer_to_assign"] if call.service is SERVICES["buffer"] else call.service
    if isinstance(whole, typed.VariableUse):
        whole.variable.is_assigned = True
    return value


def variable(checker: Checker, node: syntax.Expression, role: str, number: Number = Number.VAR_ARGUMENT) -> Expression:
    """Check a designator that is to be changed here."""
    target = place(checker, node, role, number)
    if file_records.is_description(target):
        raise checker.error(node, errors.FILE_FIELD_CHANGED(name=spelled(node)))
    if typed.is_read_only(target) and checker.has(Routines.VALUE_PARAMETERS_ARE_READ_ONLY):
        raise checker.error(node, errors.READ_ONLY(name=spelled(node)))
    if checker.has(Routines.CONST_PARAMETERS) and typed.is_read_only(target):
        raise checker.error(node, errors.CONST_CHANGED(name=spelled(node)))
    if isinstance(target, typed.VariableUse):
        threaten(checker, target.variable, node.at)
    return target


def threaten(checker: Checker, variable: Variable, at: Token) -> None:
    """Note that a variable may be changed here, and object if it is read-only or controls a loop around this point."""
    if variable.is_read_only:
        raise checker.error(at, errors.BOUND_CHANGED(name=variable.name))
    routine, variable.is_changed = checker.routine, True
    if variable.owner is not routine and not routine.is_main:
        variable.inner_threat = variable.inner_threat or at
    for loop in checker.block.loops:
        if loop.variable is variable:
            loop.is_threatened = True
            message = errors.CONTROL_CHANGED(name=variable.name)
            if checker.has(Statements.LOOP_CANNOT_CHANGE_CONTROL):
                raise checker.error(at, message)
            checker.diagnostics.warning(at, message)


def integer(checker: Checker, node: syntax.Expression, role: str, number: Number) -> Expression:
    """Check an expression that must be an integer. `role` names it in the error."""
    value = checker.expression(node)
    if not is_integer(value.type):
        raise checker.error(node, errors.NOT_AN_INTEGER(number, role=role, found=described(value)))
    return value
