"""Which of a module's functions and constants lie within a displacement of the program counter.

The linker keeps a module's text together and in order. If it all fits within 32K, everything is near and the constants
follow the code. Otherwise each constant follows the first function that names it, and nearness goes by the most room
that the code between two places can take.
"""

from pasc.codegen.m68k.machine.ir import Function, Immediate, Memory
from pasc.codegen.m68k.machine.sizes import bytes_of
from pasc.codegen.m68k.machine.spelling import most_bytes
from pasc.codegen.m68k.ssa.ir import Module, Storage, Symbol, Variable

WORD_REACH = 0x7F00
LARGEST_CONSTANT_BETWEEN = 0x400  # bytes; a larger one would part more functions than it is worth


class Reach:
    def __init__(self, module: Module, functions: list[Function]) -> None:
        constants = {each.symbol: each for each in module.variables if each.is_constant and each.symbol.is_local}
        sizes = {function: _size(function) for function in functions}
        is_small = sum(sizes.values()) + sum(map(_room_for, constants.values())) < WORD_REACH
        self.constants_after: dict[Function, list[Variable]] = {function: [] for function in functions}
        self._extents: dict[Symbol, tuple[int, int]] = {}
        self._end = 0
        for function in functions:
            self._place(function.symbol, sizes[function])
            for symbol in () if is_small else _named_by(function):
                if symbol in constants and symbol not in self._extents and symbol.size <= LARGEST_CONSTANT_BETWEEN:
                    self._place_constant(constants[symbol], function)
        for constant in constants.values() if is_small and functions else ():
            self._place_constant(constant, functions[-1])

    def _place(self, symbol: Symbol, size: int) -> None:
        self._extents[symbol] = self._end, self._end + size
        self._end += size

    def _place_constant(self, constant: Variable, function: Function) -> None:
        self._place(constant.symbol, _room_for(constant))
        self.constants_after[function].append(constant)

    def is_in_text(self, symbol: Symbol) -> bool:
        return symbol in self._extents

    def near(self, function: Function) -> set[Symbol]:
        """Collect the local symbols that a function names and that each of its instructions can reach."""
        start, end = self._extents[function.symbol]
        extents = {each: self._extents[each] for each in _named_by(function) if each.is_local and each in self._extents}
        return {each for each, (low, high) in extents.items() if max(high, end) - min(low, start) < WORD_REACH}


def _size(function: Function) -> int:
    size = sum(map(most_bytes, function.instructions()))
    return sum(map(bytes_of, function.instructions())) if size < WORD_REACH else size


def _room_for(constant: Variable) -> int:
    return constant.symbol.size + max(constant.alignment, 2)


def _named_by(function: Function) -> list[Symbol]:
    sources = [instruction.source for instruction in function.instructions()]
    named: list[Storage | None] = [each.symbol for each in sources if type(each) is Immediate]
    named += [each.storage for each in sources if type(each) is Memory]
    return [each for each in dict.fromkeys(named) if isinstance(each, Symbol)]
