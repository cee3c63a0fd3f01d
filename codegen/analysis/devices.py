"""Finds the places that may be a device's registers, so that only accesses to those need be volatile.

A fixed address starts as a number. The analysis follows it through assignments, arguments and results, without regard
to their order or to which call is which:

    port := pointer($800002);    { port may hold a fixed address }
    send(port^);                 { so send's var parameter may be a device }
    new(node)                    { and nothing leads from either to node }

Each thing that can hold an address is a cell of a graph, and whatever FIXED leads to is suspect. Fields share a cell by
name, and the pointers in arrays and on the heap by the type of their target.

On a board, an address may also arrive unseen: from an overlay, a block of bytes, or code that is compiled apart. Those
are suspect too, unless they point to the nodes of a list or a tree.
"""

from collections import defaultdict
from collections.abc import Container, Hashable, Iterator, Sequence
from functools import cached_property

from pasc.codegen.analysis.graphs import reachable
from pasc.codegen.analysis.references import holder
from pasc.codegen.analysis.survey import Survey
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Linkage, Routine, Variable
from pasc.frontend.tree.typed import Expression, Purpose
from pasc.frontend.tree.types import ArrayType, FileType, OrdinalType, PointerType, RecordType, RoutineType, Type

Cell = Hashable
FIXED: Cell = "a fixed address"
_PASSED = "any routine that is passed"  # in place of a symbol
_RESULT = -1  # as the position of a parameter


class Devices:
    """Which places may lie at a fixed address, in modules that are compiled together."""

    def __init__(self, surveys: Sequence[Survey], is_bare: bool, seen_outside: Container[str] | None) -> None:
        """Build the graph and spread suspicion through it.

        `seen_outside` has the symbols that other code may use; None means all that are exported.
        """
        self._surveys = surveys
        self._is_bare = is_bare
        self._edges: dict[Cell, set[Cell]] = defaultdict(set)
        self._linked: dict[Type, bool] = {}
        self._unseen: set[Type] = set()
        self._suspects: set[Cell] = set()
        if is_bare or any(map(_makes_addresses, surveys)):
            for survey in surveys:
                self._follow_values(survey)
                self._follow_calls(survey)
                self._follow_blocks(survey)
                self._follow_sharing(survey, seen_outside)
            self._suspects = reachable([FIXED], lambda cell: self._edges[cell])

    def may_hold(self, part: Expression) -> bool:
        """Whether a place, or some text, may lie at a fixed address."""
        return bool(self._suspects) and any(cell in self._suspects for cell in self._location(part))

    # ---- Cells

    def _location(self, part: Expression) -> Iterator[Cell]:
        """The cells from which a place gets its address."""
        whole = holder(part)
        if isinstance(whole, Variable) and whole.is_indirect:
            yield "bound", whole
        elif isinstance(whole, typed.Target):
            yield from self._origins(whole.pointer)

    def _origins(self, pointer: Expression) -> Iterator[Cell]:
        """The cells from which a pointer gets its value."""
        pointer = typed.unwrapped(pointer)
        match pointer:
            case typed.Address():
                yield from self._location(pointer.operand)
            case typed.Conversion(operand=operand) if isinstance(operand.type, PointerType):
                yield from self._origins(operand)
            case typed.Choice():
                yield from self._origins(pointer.if_true)
                yield from self._origins(pointer.if_false)
            case typed.Call():
                yield self._slot(pointer, _RESULT)
            case typed.Place():
                yield _content(pointer)
                yield from self._location(pointer)  # a pointer that is read from a fixed address
            case _ if _is_number(pointer):
                yield FIXED

    def _slot(self, call: typed.Call, position: int) -> tuple[str, int]:
        """The cell through which a call passes an argument or the result."""
        if isinstance(call.callee, typed.RoutineUse):
            return call.callee.routine.symbol, position
        return _PASSED, position

    def _connect(self, sources: Iterator[Cell] | list[Cell], target: Cell) -> None:
        for source in sources:
            self._edges[source].add(target)

    def _unite(self, first: Cell, second: Cell) -> None:
        self._edges[first].add(second)
        self._edges[second].add(first)

    # ---- How addresses travel

    def _follow_values(self, survey: Survey) -> None:
        for assignment in survey.all(typed.Assign):
            if isinstance(assignment.target.type, PointerType):
                self._connect(self._origins(assignment.value), _content(assignment.target))
            elif isinstance(assignment.value.type, ArrayType | RecordType):
                self._follow_copy(assignment.value)
        for binding in survey.all(typed.Bind):
            self._connect(self._location(binding.place), ("bound", binding.variable))
        for address in survey.all(typed.Address):
            if address.purpose is Purpose.KEEP and isinstance(type_ := address.operand.type, PointerType):
                self._unite(_content(address.operand), _in_memory(type_))

    def _follow_copy(self, structure: Expression) -> None:
        """Suspect the pointers in a structure if it is copied from a fixed address."""
        found, waiting = {structure.type}, [structure.type]
        while waiting:
            for name, part in _parts(waiting.pop()):
                if isinstance(part, PointerType):
                    self._connect(self._location(structure), _part_cell(name, part))
                elif part not in found:
                    found.add(part)
                    waiting.append(part)

    def _follow_calls(self, survey: Survey) -> None:
        for call in survey.all(typed.Call):
            assert isinstance(call.callee.type, RoutineType)
            for position, (parameter, argument) in enumerate(zip(call.callee.type.passed, call.arguments, strict=True)):
                slot = self._slot(call, position)
                if parameter.is_indirect or isinstance(parameter.type, PointerType):
                    self._connect(self._origins(argument), slot)
                elif isinstance(argument.type, ArrayType | RecordType):
                    self._follow_copy(argument)
                if isinstance(argument, typed.Address) and parameter.is_indirect:
                    self._lend(argument.operand, parameter, slot)

        for routine in survey.module.routines:
            for name in filter(None, (routine.symbol, routine.link_name)):
                self._receive(routine, name)
        callees = {call.callee for call in survey.all(typed.Call)}
        passed = [use.routine for use in survey.all(typed.RoutineUse) if use not in callees]
        passed += [routine for variable in survey.module.variables for routine in variable.initial_routines.values()]
        for routine in passed:
            for position in range(_RESULT, len(routine.type.passed)):
                shared, own = (_PASSED, position), (routine.symbol, position)
                self._unite(shared, own)
                self._unite(("content", shared), ("content", own))

    def _lend(self, actual: Expression, parameter: Variable, slot: Cell) -> None:
        if isinstance(actual.type, PointerType):
            self._unite(_content(actual), ("content", slot))
        if not parameter.type.size and not isinstance(parameter.type, ArrayType):  # it has no type
            self._arrives_unseen(actual.type, _content(actual))

    def _receive(self, routine: Routine, name: str) -> None:
        for position, parameter in enumerate(routine.type.passed):
            if parameter.is_indirect:
                self._connect([(name, position)], ("bound", parameter))
                self._unite(("content", (name, position)), variable_cell(parameter))
            else:
                self._connect([(name, position)], variable_cell(parameter))
        if routine.result:
            self._connect([variable_cell(routine.result)], (name, _RESULT))

    # ---- How addresses arrive unseen

    def _follow_blocks(self, survey: Survey) -> None:
        """Suspect the pointers that get their bits in any other way than by assignment."""
        for use in survey.all(typed.FieldUse):
            if _is_overlaid(use):
                self._arrives_unseen(use.type, _content(use))
        for target in survey.all(typed.Target):
            address = typed.unwrapped(target.pointer)
            if isinstance(address, typed.Address) and address.operand.type is not target.type:
                self._arrives_unseen(target.type, _content(target))
        addresses = [typed.unwrapped(each) for call in survey.all(typed.ServiceCall) for each in call.arguments]
        addresses += [each for each in survey.all(typed.Address) if each.purpose is Purpose.KEEP]
        for address in addresses:
            if isinstance(address, typed.Address) and address.purpose is not Purpose.READ:
                self._arrives_unseen(address.operand.type, _content(address.operand))
        for constant in survey.all(typed.Constant):
            if isinstance(constant.value, bytes) and any(constant.value):
                self._arrives_unseen(constant.type, None)
        for variable in survey.module.variables:
            if variable.initial and any(variable.initial):
                self._arrives_unseen(variable.type, variable_cell(variable))

    def _follow_sharing(self, survey: Survey, seen_outside: Container[str] | None) -> None:
        """Suspect what the module shares with code that is not in sight."""
        if not self._is_bare:
            return
        calls = [call for call in survey.all(typed.Call) if isinstance(call.callee, typed.RoutineUse)]
        calls = [call for call in calls if self._slot(call, _RESULT)[0] not in self._defined]
        for call in calls:
            self._calls_unseen(call)
        if calls or not survey.module.main or seen_outside is not None:  # else no other code ever runs
            for routine in survey.module.routines:
                names = [routine.link_name, routine.symbol if routine.linkage is Linkage.EXPORTED else None]
                if any(name and (seen_outside is None or name in seen_outside) for name in names):
                    self._is_called_unseen(routine)
        for use in survey.all(typed.VariableUse):
            variable = use.variable
            is_shared = seen_outside is None or variable.symbol in seen_outside or variable.symbol not in self._defined
            if variable.linkage is not Linkage.INTERNAL and is_shared:
                self._arrives_unseen(variable.type, variable_cell(variable))

    @cached_property
    def _defined(self) -> set[str]:
        names: set[str] = set()
        for module in (survey.module for survey in self._surveys):
            names.update(each.symbol for each in module.variables if each.linkage is not Linkage.IMPORTED)
            names.update(name for each in module.routines for name in (each.symbol, each.link_name) if name)
        return names

    def _is_called_unseen(self, routine: Routine) -> None:
        for parameter in routine.type.passed:
            self._arrives_unseen(parameter.type, variable_cell(parameter))
            if parameter.is_indirect and not self._is_ordinary(parameter.type):
                self._connect([FIXED], ("bound", parameter))
            if isinstance(parameter.type, RoutineType) and parameter.type.result:
                self._arrives_unseen(parameter.type.result, (_PASSED, _RESULT))

    def _calls_unseen(self, call: typed.Call) -> None:
        self._arrives_unseen(call.type, self._slot(call, _RESULT))
        for argument in call.arguments:
            if isinstance(argument, typed.RoutineUse):
                self._is_called_unseen(argument.routine)
            elif isinstance(argument, typed.Address):
                self._arrives_unseen(argument.operand.type, _content(argument.operand))
            elif isinstance(argument.type, PointerType) and (target := argument.type.target):
                self._arrives_unseen(target, None)

    def _arrives_unseen(self, type_: Type, cell: Cell | None) -> None:
        """Suspect the pointers in a value of this type, and those that they lead to. `cell` holds the value itself."""
        if not self._is_bare:
            return
        if isinstance(type_, PointerType) and not (type_.target and self._is_ordinary(type_.target)):
            self._connect([FIXED], _in_memory(type_) if cell is None else cell)
        if type_ not in self._unseen:
            self._unseen.add(type_)
            for name, part in _parts(type_):
                self._arrives_unseen(part, _part_cell(name, part))

    def _is_ordinary(self, type_: Type) -> bool:
        """Whether this type holds a file or leads back to itself, as no device does."""
        if type_ not in self._linked:
            self._linked[type_] = type_ in reachable(_part_types(type_), _part_types) or type_.has_file
        return self._linked[type_]


def _parts(type_: Type) -> Iterator[tuple[str | None, Type]]:
    """The types directly inside one or behind it, each with its name if it is a field's."""
    match type_:
        case RecordType():
            yield from ((field.name, field.type) for field in type_.fields.values())
        case ArrayType(element=inner) | FileType(element=Type() as inner) | PointerType(target=Type() as inner):
            yield None, inner


def _part_types(type_: Type) -> list[Type]:
    return [part for _, part in _parts(type_)]


def _content(place: Expression) -> Cell:
    """The cell of the pointer that a place holds."""
    match place:
        case typed.VariableUse():
            return variable_cell(place.variable)
        case typed.FieldUse():
            return _part_cell(place.field.name, place.type)
        case typed.Target() if isinstance(address := typed.unwrapped(place.pointer), typed.Address):
            if isinstance(address.operand.type, PointerType):
                return _content(address.operand)
    return _in_memory(place.type)


def variable_cell(variable: Variable) -> Cell:
    return variable if variable.linkage is Linkage.INTERNAL else variable.symbol


def _part_cell(field_name: str | None, type_: Type) -> Cell:
    return (field_name.lower(), _in_memory(type_)) if field_name else _in_memory(type_)


def _in_memory(type_: Type) -> Cell:
    """The cell of all pointers like this one."""
    return look_of(type_.target if isinstance(type_, PointerType) else None)


def look_of(target: Type | None) -> Cell:
    """What stands for a pointer's target. Modules do not share types, so it goes by what the type looks like."""
    if isinstance(target, RecordType):
        return "to a record", *target.fields
    return "to", type(target).__name__, target.size if target else None


def _is_number(pointer: Expression) -> bool:
    """Whether a pointer is made from a number."""
    match pointer:
        case typed.Conversion():
            return isinstance(pointer.type, PointerType) and isinstance(pointer.operand.type, OrdinalType)
        case typed.ServiceCall():
            return pointer.service.symbol == "pasc_turbo_pointer"
    return isinstance(pointer, typed.Constant) and isinstance(pointer.type, PointerType) and pointer.value != 0


def _makes_addresses(survey: Survey) -> bool:
    return any(map(_is_number, (*survey.all(typed.Conversion), *survey.all(typed.ServiceCall))))


def _is_overlaid(use: typed.FieldUse) -> bool:
    """Whether a field that is no plain number shares its bytes with a field of another type."""
    record, field = use.record.type, use.field
    if isinstance(field.type, OrdinalType) or not (isinstance(record, RecordType) and record.layout.variants):
        return False
    end = field.offset + field.type.size
    return any(
        other.type is not field.type and other.offset < end and field.offset < other.offset + other.stored.size
        for other in record.fields.values()
    )
