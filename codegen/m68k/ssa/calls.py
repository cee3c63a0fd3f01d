"""Calls in the SSA form. Arguments and results are cut into parts that fit a register as soon as they are made."""

from dataclasses import dataclass

from pasc.codegen.m68k.conventions import REGISTER, C, Convention, Part, Signature
from pasc.codegen.m68k.errors import UnsupportedError
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.ir import Symbol, Value, address


@dataclass(frozen=True)
class Passing:
    """How one argument or result is declared."""

    bits: int
    is_pointer: bool = False
    extension: str | None = None
    copied: Part | None = None  # for `byval`

    def parts(self, convention: Convention) -> list[Part]:
        if self.copied:
            return [self.copied]
        if self.bits > 16 or convention.widens_arguments:
            return [Part(4, self.is_pointer)] * ((self.bits + 31) // 32)
        return [Part(1 if self.bits <= 8 else 2)]


def signature_of(convention: Convention, arguments: list[Passing], result: Passing) -> Signature:
    parts = tuple(part for argument in arguments for part in argument.parts(convention))
    return Signature(convention, parts, result.is_pointer)


def cut(builder: Builder, value: Value, passing: Passing, parts: list[Part]) -> list[Value]:
    """Cut `value` into its parts, the most significant first."""
    if passing.copied:
        return [value]
    bits = 8 * parts[0].size
    whole = builder.resize(value, bits * len(parts), passing.extension or "zext")
    return [builder.extract(whole, bits * position, bits) for position in reversed(range(len(parts)))]


def result_parts(result: Passing, convention: Convention) -> list[Part]:
    if result.bits > 64:
        raise UnsupportedError(f"a result of {result.bits} bits")
    return result.parts(convention if result.extension else REGISTER)


def emit_call(
    builder: Builder, callee: Value, convention: Convention, arguments: list[tuple[Value, Passing]], result: Passing
) -> Value:
    parts: list[Value] = []
    for value, passing in arguments:
        pieces = cut(builder, value, passing, passing.parts(convention))
        parts += reversed(pieces) if convention.pushes_in_order else pieces
    signature = signature_of(convention, [passing for _, passing in arguments], result)
    if result.bits == 0:
        return builder.emit("call", 0, callee, *parts, detail=signature)
    high, *low = result_parts(result, REGISTER)
    halves: list[Value] = [builder.emit("call", 8 * high.size, callee, *parts, detail=signature)]
    if low:
        halves.append(builder.emit("second_result", 32, halves[0]))
    return builder.resize(builder.join(halves), result.bits)


def call_library(builder: Builder, name: str, bits: int, *arguments: Value) -> Value:
    """Call a C function of the board's library."""
    passed = [(value, Passing(value.bits)) for value in arguments]
    return emit_call(builder, address(Symbol(name), 0), C, passed, Passing(bits))


def call_helper(
    builder: Builder, name: str, bits: int, *arguments: Value, pointers: int = 0, changes: int | None = None
) -> Value:
    """Call a routine that takes registers. Its first arguments may be `pointers`, and it may change fewer than most."""
    passed = [(value, Passing(value.bits, position < pointers)) for position, value in enumerate(arguments)]
    return emit_call(builder, address(Symbol(name, clobbers=changes), 0), REGISTER, passed, Passing(bits))
