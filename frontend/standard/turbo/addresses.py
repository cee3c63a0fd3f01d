"""Addresses as a segment and an offset, and the memory that they reach.

The runtime gives a global variable its place in `dseg` when the program first asks for its address, and must know its
extent for that. `seg(v)` says so on the spot. Behind a var parameter or a pointer may be any variable whose address
was passed or kept, so a program that asks about those lists them all as it starts.
"""

from collections.abc import Iterator
from functools import partial

from pasc.frontend import errors
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, designators, pc_memory
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import ANY_NUMBER, Invocation, function
from pasc.frontend.standard.turbo.arguments import is_long
from pasc.frontend.standard.turbo.old_places import variable_around, warn_of_moved_fields
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.reach import nodes_of
from pasc.frontend.tree.symbols import Routine, Variable
from pasc.frontend.tree.typed import Expression, Purpose, Statement

SEGMENTS = {"cseg": 0x0100, "dseg": 0x1100, "sseg": 0x2100}  # as in runtime/include/pc.h


def _segment(name: str, call: Invocation) -> Expression:
    pc_memory.require_pc(call.checker, call.at)
    return call.checker.integer(SEGMENTS[name], call.at)


for _name in SEGMENTS:
    function(f"turbo_{_name}", 0)(partial(_segment, _name))


def memory(type_name: str, call: Invocation) -> Expression:
    """`mem[s:o]`, or its like with another type."""
    address = call.nodes[0] if call.has(0) else None
    if not isinstance(address, syntax.Segmented):
        raise call.checker.error(call.at, errors.MEMORY_WITHOUT_ADDRESS(name=call.at.text))
    pc_memory.require_pc(call.checker, call.at)
    segment, offset = (
        designators.integer(call.checker, each, "an address", Number.INDEX)
        for each in (address.segment, address.offset)
    )
    return pc_memory.place(call.checker, getattr(call.types, type_name), call.at, segment, offset)


function("turbo_mem", 0, ANY_NUMBER)(partial(memory, "byte"))
function("turbo_memw", 0, ANY_NUMBER)(partial(memory, "integer"))


# ---- The addresses of variables


def _named_place(call: Invocation) -> Expression:
    checker, node = call.checker, call.nodes[0]
    if isinstance(node, syntax.Name) and isinstance(checker.lookup(node.at), Routine):
        name = f"{call.at.text}({node.at.text})"
        raise checker.error(node, errors.NEEDS_OLD_MACHINE(name=name, need="the 8086 address of a routine"))
    place = designators.place(checker, node, f"the argument of '{call.at.text}'", Number.VAR_ARGUMENT)
    pc_memory.only_name(place)
    return place


function("turbo_addr", 1)(lambda call: designators.exposed_address(call.checker, _named_place(call)))


def _note(checker: Checker, variable: Variable, at: Token) -> Statement:
    address = checker.address(typed.VariableUse(variable.type, at, variable), Purpose.KEEP)
    segment = SEGMENTS["dseg" if variable.initial is None else "cseg"]
    return checker.perform("turbo_note_variable", at, address, variable.type.size, segment)


def _handed_on(routine: Routine) -> Iterator[Expression]:
    """The places that a routine gives another name."""
    for node in nodes_of(routine):
        if isinstance(node, typed.Bind):
            yield node.place
        elif isinstance(node, typed.Address) and node.purpose is Purpose.KEEP:
            yield node.operand
        elif isinstance(node, typed.Call):
            addresses = map(typed.unwrapped, node.arguments)
            yield from (each.operand for each in addresses if isinstance(each, typed.Address))


def _note_globals_at_start(checker: Checker) -> None:
    module = checker.module
    if module.main:
        found = dict.fromkeys(variable_around(place) for each in module.routines for place in _handed_on(each))
        module.main.prologue += [_note(checker, each, module.at) for each in found if each and not each.owner]


def address_part(service: str, call: Invocation) -> Expression:
    """`seg` or `ofs`, as the runtime's 32 bits."""
    checker, place = call.checker, _named_place(call)
    address, variable = designators.exposed_address(checker, place), variable_around(place)
    if not checker.types.model.is_bare:
        if service == "turbo_offset":
            warn_of_moved_fields(checker, place)
        if variable is None:
            checker.last_steps[_note_globals_at_start] = partial(_note_globals_at_start, checker)
        elif not variable.owner:
            address = typed.Then(address.type, call.at, address, _note(checker, variable, call.at))
    return call.service(service, address, result=call.types.integer)


function("turbo_seg", 1)(partial(address_part, "turbo_segment"))
function("turbo_ofs", 1)(partial(address_part, "turbo_offset"))


@function("turbo_ptr", 1, 2)
def _pointer(call: Invocation) -> Expression:
    """A pointer made of a segment and an offset, as in MS-DOS, or of what ord gave, as in CP/M."""
    number = call.integer(0)
    if call.has(1):
        return call.service("turbo_pointer", number, call.integer(1), result=call.types.address)
    if not is_long(call, number) and build.ordinal_value(number) != 0:
        raise call.checker.error(call.nodes[0], errors.SHORT_ADDRESS(call.wrong_type))
    return typed.Conversion(call.types.address, call.at, build.long(call.checker, number, call.at))
