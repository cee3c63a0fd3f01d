"""The heap, and addresses."""

from functools import partial

from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.heap import allocation
from pasc.frontend.standard.table import ANY_NUMBER, FUNCTIONS, NAMES, Invocation, function, procedure
from pasc.frontend.standard.turbo import addresses
from pasc.frontend.standard.turbo.arguments import unsigned
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Computed, Symbol
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import is_pointer


@procedure("turbo7_getmem", 2)
def _allocate(call: Invocation) -> Statement:
    """Allocate a block. One of no bytes is nil."""
    pointer, size = call.variable(0, "a pointer", is_pointer), build.share(unsigned(call, 1))
    is_empty, nil = build.compare(call.checker, "=", size, 0), typed.Constant(pointer.type, call.at, 0)
    return typed.Assign(call.at, pointer, build.choice(is_empty, nil, allocation(call, size, pointer.type)))


@procedure("turbo7_mark", 1)
def _mark(call: Invocation) -> Statement:
    pointer = call.variable(0, "a pointer", is_pointer)
    return typed.Assign(call.at, pointer, call.service("mark", result=pointer.type))


procedure("turbo7_release", 1)(lambda call: call.perform("release", call.value(0, "a pointer", is_pointer)))


def _free_bytes(in_one_block: bool, call: Invocation) -> Expression:
    return call.service("turbo7_free_bytes", int(in_one_block), result=call.types.longint)


function("turbo7_memavail", 0)(partial(_free_bytes, False))
function("turbo7_maxavail", 0)(partial(_free_bytes, True))
function("turbo7_heaporg", 0)(lambda call: call.service("turbo7_heap_origin", result=call.types.pointer_type))
function("turbo7_heapptr", 0)(lambda call: call.service("mark", result=call.types.pointer_type))


def _heap_error(checker: Checker, name: str, at: Token) -> Symbol:
    address = checker.service("turbo7_heap_error", at, result=checker.types.address)
    return Computed(name, at, typed.Target(checker.types.pointer_type, at, address))


NAMES["heaperror"] = _heap_error


# ---- The PC's addresses, whose parts are words


def _address_part(service: str, call: Invocation) -> Expression:
    return build.convert(addresses.address_part(service, call), call.types.word)


function("turbo7_seg", 1)(partial(_address_part, "turbo_segment"))
function("turbo7_ofs", 1)(partial(_address_part, "turbo_offset"))
function("turbo7_memw", 0, ANY_NUMBER)(partial(addresses.memory, "word"))
function("turbo7_meml", 0, ANY_NUMBER)(partial(addresses.memory, "longint"))
FUNCTIONS["turbo7_prefixseg"] = FUNCTIONS["turbo_cseg"]  # where the model has the command tail
