"""llvmlite's IR layer, with what it lacks: opaque pointers throughout, and today's attributes."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from llvmlite import ir

from pasc.codegen.lowering import printing

Value = Any  # llvmlite has no type annotations
IrType = Any
Block = Any

VOID = ir.VoidType()
POINTER = ir.PointerType()
FLOAT, DOUBLE = ir.FloatType(), ir.DoubleType()
BIT, BYTE, INT32 = ir.IntType(1), ir.IntType(8), ir.IntType(32)
CLOSURE = ir.LiteralStructType([POINTER, POINTER])  # a routine's code and static link
NULL = ir.Constant(POINTER, None)


@cache
def integer_type(bits: int) -> IrType:
    return ir.IntType(bits)


@cache
def bytes_type(size: int) -> IrType:
    return ir.ArrayType(BYTE, size)


def constant(type_: IrType, value: int | float) -> Value:
    return NULL if type_ is POINTER else ir.Constant(type_, value)


def int32(value: int) -> Value:
    return ir.Constant(INT32, value)


def constant_offset(start: Value, count: int) -> Value:
    """The constant address that is `count` bytes after a global's."""
    return ir.FormattedConstant(POINTER, f"getelementptr (i8, ptr {start.get_reference()}, i64 {count})")


def function_type(result: IrType, arguments: Iterable[Value]) -> IrType:
    """The type of a function that takes these values."""
    return ir.FunctionType(result, [each.type for each in arguments])


def alias(name: str, address: Value, linkage: str = "") -> str:
    """The line of IR that gives an address a name."""
    return f"@{quoted(name.encode())} = {linkage} alias i8, ptr {address.get_reference()}"


def module_assembly(lines: Iterable[str]) -> str:
    """The IR that hands some lines to the assembler."""
    return "".join(f"\nmodule asm {quoted(line.encode())}" for line in lines)


class SpelledType(ir.Type):  # type: ignore[misc]
    """A type that is given as text."""

    def __init__(self, text: str) -> None:
        self._text = text

    def _to_string(self) -> str:
        return self._text


def known(value: Value) -> int | None:
    """The value of an integer constant."""
    return value.constant if isinstance(value, ir.Constant) and isinstance(value.constant, int) else None


def opaque(value: Value) -> Value:
    """Give a value the opaque pointer type.

    llvmlite gives allocas, globals and functions typed pointers, which LLVM no longer has.
    """
    value.type = POINTER
    return value


def add_attributes(attributes: Any, names: Iterable[str]) -> None:
    set.update(attributes, names)  # past llvmlite's list of those that it knows


class _Names:
    """Makes a function's local names unique as llvmlite does, but without a search for the many that have none."""

    def __init__(self, scope: Any, taken: int) -> None:
        self._scope = scope
        self._numbered = taken

    def register(self, name: str, deduplicate: bool = False) -> Any:
        if name:
            return self._scope.register(name, deduplicate)
        self._numbered += 1
        return f".{self._numbered}"


class Function(ir.Function):  # type: ignore[misc]
    location: "Metadata | None" = None  # for the instructions that have none of their own
    locates_all = True  # or only its calls and returns get that location

    def __init__(self, module: Any, function_type: IrType, name: str) -> None:
        super().__init__(module, function_type, name)
        opaque(self)
        self.scope: Any = _Names(self.scope, taken=len(self.args) + 1)  # the result has a number too

    def descr_body(self, buffer: list[str]) -> None:
        ending = f", !dbg {self.location}\n" if self.location else "\n"
        for block in self.blocks:
            buffer += printing.block_lines(block, ending, ending if self.locates_all else "\n")

    @property
    def function_type(self) -> IrType:
        return self.ftype


class GlobalVariable(ir.GlobalVariable):  # type: ignore[misc]
    attribute = ""
    is_nearby = False  # in the same program, so that code reaches it directly and not through a table

    def __init__(self, module: Any, type_: IrType, name: str) -> None:
        super().__init__(module, type_, name)
        opaque(self)

    def descr(self, buffer: list[str]) -> None:
        start = len(buffer)
        super().descr(buffer)
        if self.is_nearby:
            buffer.insert(start + 1, "dso_local ")  # after its linkage
        if self.attribute:
            buffer.insert(-1, f" {self.attribute}")


class _Volatile:
    def descr(self, buffer: list[str]) -> None:
        super().descr(buffer)  # type: ignore[misc]
        buffer[-1] = buffer[-1].replace(" ", " volatile ", 1)


class _VolatileLoad(_Volatile, ir.LoadInstr):  # type: ignore[misc]
    pass


class _VolatileStore(_Volatile, ir.StoreInstr):  # type: ignore[misc]
    pass


def make_volatile(access: Value) -> None:
    access.__class__ = _VolatileLoad if isinstance(access, ir.LoadInstr) else _VolatileStore


class Callee:
    """Any pointer, as something to call with a given type."""

    type = POINTER

    def __init__(self, pointer: Value, function_type: IrType) -> None:
        self.pointer = pointer
        self.get_reference = pointer.get_reference
        self.function_type = function_type


class Metadata:
    """A metadata node, by its number or in full."""

    type = ir.MetaDataType()

    def __init__(self, text: str) -> None:
        self.text = text

    def get_reference(self) -> str:
        return self.text

    __str__ = get_reference


def builder_for(function: Value) -> Any:
    return ir.IRBuilder(function.append_basic_block("entry"))


def annotate(call: Value, attributes: list[list[str]]) -> Value:
    """Give the arguments of a call their attributes."""
    for position, names in enumerate(attributes):
        if names:
            call.arg_attributes[position] = ir.values.ArgumentAttributes()
            add_attributes(call.arg_attributes[position], names)
    return call


def declare_variable(builder: Any, address: Value, variable: Metadata, where: Metadata, location: Metadata) -> None:
    """Tell the debugger where a variable is."""
    name, module = "llvm.dbg.declare", builder.module
    function = module.globals.get(name) or Function(module, ir.FunctionType(VOID, [Metadata.type] * 3), name)
    builder.call(function, [address, variable, where]).set_metadata("dbg", location)


def quoted(text: bytes) -> str:
    """Any bytes as a string of LLVM's assembly language."""
    return '"' + "".join(chr(c) if 32 <= c < 127 and c not in b'"\\' else f"\\{c:02X}" for c in text) + '"'
