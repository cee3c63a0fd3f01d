"""The two nodes of the full checks that the rest of lowering cannot do.

An address finds its place in each map by its low bits, with no look-up and no test:

    the states of x    are at    STATES + (address of x) mod SPAN

runtime/checks/maps.h has the same numbers.
"""

from llvmlite import ir

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import Passing, passing, returns_in_memory
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Map

_SPAN = 1 << 43
_FIRST_MAP = 0x4000_0000_0000
_SKEW = 0x2A5_4540  # so that a byte and its shadow do not compete for one place in the processor's caches
_STARTS = {each: _FIRST_MAP + _SKEW + number * (_SPAN + _SKEW) for number, each in enumerate(Map)}
_GRAIN_BITS = 3


def address_in(fn: FunctionBuilder, map_: Map, address: Value) -> Value:
    """Where a map describes an address."""
    word = fn.module.size_type
    position = fn.ir.and_(fn.ir.ptrtoint(address, word), llvm.constant(word, _SPAN - 1))
    if map_ is Map.LIFE:
        position = fn.ir.lshr(position, llvm.constant(word, _GRAIN_BITS))
    return fn.ir.inttoptr(fn.ir.add(position, llvm.constant(word, _STARTS[map_])), llvm.POINTER)


def tell_apart(fn: FunctionBuilder, is_shadow: bool) -> None:
    """Tell LLVM whether the load or store just made is in a map, since the program's own accesses never are."""
    if fn.module.facts.module.has_full_checks and fn.module.is_optimised:
        access = fn.ir.block.instructions[-1]
        if kind := _TAGGED.get(type(access)):  # a volatile one is left alone
            access.__class__, access.memory = kind, "maps" if is_shadow else "data"


class _Tagged:
    """An access that is printed with its kind of memory, as a type for LLVM's type-based alias analysis."""

    memory: str

    def descr(self, buffer: list[str]) -> None:
        super().descr(buffer)  # type: ignore[misc]
        kind = f'!{{!"{self.memory}", !{{!"pasc"}}}}'
        buffer[-1] = f"{buffer[-1].rstrip()}, !tbaa !{{{kind}, {kind}, i64 0}}\n"


_TAGGED = {each: type(each.__name__, (_Tagged, each), {}) for each in (ir.LoadInstr, ir.StoreInstr)}


def origin(fn: FunctionBuilder, node: typed.Origin) -> Value:
    """The argument that has the address of a parameter's first value, or of the room for the result."""
    type_ = fn.routine.type
    if node.variable is fn.routine.result:
        return fn.function.args[0]
    earlier = type_.passed[: type_.passed.index(node.variable)]
    position = sum(2 if passing(each, fn.target) is Passing.CLOSURE else 1 for each in earlier)
    return fn.function.args[position + returns_in_memory(type_, fn.target)]
