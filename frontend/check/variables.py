"""Variable declarations: plain, with a first value, or lying at a given place."""

import zlib

from pasc.frontend import errors
from pasc.frontend.check import denoters
from pasc.frontend.dialects.traits import Declarations
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, composites, conversions, designators, images, pc_memory
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.identity import shape
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Computed, Condition, Constant, Linkage, Routine, Variable
from pasc.frontend.tree.types import Field, FieldList, Type


def global_symbol(checker: Checker, name: Token, storage: str = "") -> tuple[str, Linkage]:
    """The linker's name for a global variable or routine, and its linkage.

    A dot keeps private names, and upper case public ones, apart from any that C or the assembler could use.
    """
    if storage in ("public", "external"):
        return name.value.upper(), Linkage.EXPORTED if storage == "public" else Linkage.IMPORTED
    if checker.linkage is not Linkage.INTERNAL:
        return checker.exported_symbol(_spelled_for_c(checker, name.value)), checker.linkage
    module = "_llvm" if checker.module.name == "llvm" else checker.module.name  # LLVM keeps that prefix for itself
    return f"{module}.{name.value}", Linkage.INTERNAL


def _spelled_for_c(checker: Checker, name: str) -> str:
    """Spell `type.method` as `type__method`. Any name that could then be taken for another keeps or gets a dot."""
    if not checker.dialect.knows_word("object"):
        return name
    if "__" in name or "_." in name or "._" in name:
        return name.replace("__", "_.._")
    return name.replace(".", "__")


def declaration(checker: Checker, node: syntax.VariableDeclaration) -> None:
    type_ = checker.attempt(denoters.sized, node.type, "a variable")
    initial = checker.attempt(_initial_value, node, type_) if type_ and node.value else None
    for name in node.names:
        if type_ and name not in node.places:
            variable = declare(checker, name, type_, node.storage)
            if initial and variable.linkage is not Linkage.IMPORTED:
                variable.initial, variable.initial_routines = initial
        elif type_ and (place := checker.attempt(_given_place, type_, node.places[name])):
            checker.declare(Computed(name.text, name, place))
        else:
            checker.declare_broken(name)


def _initial_value(checker: Checker, node: syntax.VariableDeclaration, type_: Type) -> tuple[bytes, dict[int, Routine]]:
    assert node.value is not None
    if not (node.storage or checker.routine.is_main):
        raise checker.error(node.value, errors.LOCAL_INITIAL_VALUE())
    return composites.initial_value(checker, node.value, type_)


def declare(checker: Checker, name: Token, type_: Type, storage: str = "") -> Variable:
    variable = allocate(checker, name, type_, storage)
    checker.declare(variable)
    return variable


def allocate(checker: Checker, name: Token, type_: Type, storage: str) -> Variable:
    """Make a variable of the current routine or of the module, without declaring its name."""
    routine = checker.routine
    variable = Variable(name.text, name, type_, None if routine.is_main or storage else routine)
    if routine.is_main or storage == "external":
        variable.symbol, variable.linkage = global_symbol(checker, name, storage)
        variable.is_exposed = variable.linkage is not Linkage.INTERNAL
    elif storage:
        variable.symbol, variable.is_exposed = f"{routine.symbol}.{name.value}", True
        checker.block.statics.add(variable)
    (routine.variables if variable.owner else checker.module.variables).append(variable)
    checker.block.storage += type_.size
    if checker.block.storage > (limit := checker.types.model.largest_object):
        checker.block.storage = 0
        checker.error(name, errors.VARIABLES_TOO_LARGE(name=name.text, limit=limit))
    return variable


def typed_constant(checker: Checker, node: syntax.TypedConstant) -> None:
    """Declare a constant with a type.

    In some dialects it is a variable, which gets its value once and keeps it from call to call.
    """
    name = node.at
    type_ = (
        checker.attempt(denoters.sized, node.type, "a shared constant")
        if node.storage
        else checker.attempt(denoters.denoted, node.type)
    )
    checked = checker.attempt(composites.constant_for, node.value, type_) if type_ and node.value else None
    value, addresses = checked or (None, [])
    if type_ and node.storage == "external":
        declare(checker, name, type_, node.storage).is_read_only = True
    elif value is None:
        checker.declare_broken(name)
    elif checker.has(Declarations.TYPED_CONSTANTS_ARE_CONSTANT):
        checker.declare(Constant(name.text, name, value))
        if node.storage:
            allocate(checker, name, value.type, node.storage).initial = images.encode(checker, value, value.type)
    else:
        variable = declare(checker, name, value.type, "static")
        variable.is_assigned = True
        if variable.linkage is not Linkage.IMPORTED:
            variable.initial = images.encode(checker, value, value.type)
        for field, address in addresses:
            checker.startup.append(typed.Assign(name, _part_at(checker, checker.use(variable, name), field), address))


def _part_at(checker: Checker, whole: typed.VariableUse, field: Field) -> typed.Expression:
    """The part of a variable that lies at a field's offset, however deep within it."""
    if whole.type is field.type:
        return whole
    record = checker.types.record(FieldList(), {}, packed=False)
    record.size, record.fields = whole.type.size, {"": field}
    return typed.FieldUse(field.type, whole.at, typed.at_address(whole, checker.address(whole), record), field)


def condition(checker: Checker, node: syntax.ConditionDeclaration) -> None:
    """Declare one of the program's own conditions, with a hidden byte whose address identifies it."""
    identity = allocate(checker, node.at, checker.types.byte, node.storage or "static")
    identity.is_hidden = True
    checker.declare(Condition(node.at.text, node.at, identity))


def _given_place(checker: Checker, type_: Type, node: syntax.Expression) -> typed.Expression:
    if isinstance(node, syntax.Segmented):
        return pc_memory.absolute(checker, type_, node)
    if isinstance(node, syntax.Name) and isinstance(checker.lookup(node.at), designators.VARIABLES):
        other = designators.place(checker, node, "what a variable lies over", Number.IN_VARIABLE)
        if isinstance(other, typed.VariableUse):
            other.variable.is_exposed = True
            other.variable.is_captured = other.variable.owner is not None  # inner routines may use the new name
        return typed.Target(type_, node.at, checker.address(other, typed.Purpose.KEEP))

    integer = checker.types.integer
    address = conversions.ordinal_constant(checker, node, integer, "an address", Number.SIZE) % (1 << integer.bits)
    if not checker.types.model.is_bare:
        raise checker.error(node, errors.FIXED_ADDRESS_ON_HOST())
    if address % type_.align:
        raise checker.error(node, errors.ODD_ADDRESS(type=type_))
    pointer = typed.Conversion(checker.types.address, node.at, build.long(checker, address, node.at))
    return typed.Target(type_, node.at, pointer)


def share_by_position(checker: Checker, linkage: Linkage) -> None:
    """Link the globals of a program and its subprograms, which agree in order and type but need not in name."""
    for number, variable in enumerate(checker.module.variables, 1):
        variable.symbol = f"global.{number}.{zlib.crc32(shape(variable.type).encode()):08x}"
        variable.linkage, variable.is_exposed, variable.is_assigned, variable.is_used = linkage, True, True, True
        checker.module.excuses[variable.symbol] = (
            f"'{variable.name}' is global variable number {number} here, and the program has none of that "
            "number and type; they must agree in type, number and order"
        )
