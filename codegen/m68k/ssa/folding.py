"""The value of an operation on constants."""

from collections.abc import Callable

from pasc.codegen.m68k.ssa.ir import Constant

ARITHMETIC: dict[str, Callable[[Constant, Constant], int]] = {
    "add": lambda a, b: a.value + b.value,
    "sub": lambda a, b: a.value - b.value,
    "mul": lambda a, b: a.value * b.value,
    "and": lambda a, b: a.value & b.value,
    "or": lambda a, b: a.value | b.value,
    "xor": lambda a, b: a.value ^ b.value,
    "shl": lambda a, b: a.value << min(b.value, a.bits),
    "lshr": lambda a, b: a.value >> b.value,
    "ashr": lambda a, b: a.signed >> b.value,
}

PREDICATES: dict[str, Callable[[Constant, Constant], bool]] = {
    "eq": lambda a, b: a.value == b.value,
    "ne": lambda a, b: a.value != b.value,
    "slt": lambda a, b: a.signed < b.signed,
    "sle": lambda a, b: a.signed <= b.signed,
    "sgt": lambda a, b: a.signed > b.signed,
    "sge": lambda a, b: a.signed >= b.signed,
    "ult": lambda a, b: a.value < b.value,
    "ule": lambda a, b: a.value <= b.value,
    "ugt": lambda a, b: a.value > b.value,
    "uge": lambda a, b: a.value >= b.value,
}
