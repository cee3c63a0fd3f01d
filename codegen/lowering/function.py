"""The LLVM function being made, and the small operations that every part of lowering uses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from llvmlite import ir

from pasc.codegen import concealment
from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.llvm import Block, IrType, Value
from pasc.codegen.lowering.module import ModuleBuilder
from pasc.frontend.services import SERVICES
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Label, Routine, Variable

_LARGEST_UNSHARED = 32  # bytes; LLVM does better with small values that each have their own memory


class FunctionBuilder:
    def __init__(
        self,
        module: ModuleBuilder,
        routine: Routine,
        function: Value,
        expression_rules: dict[type, Callable[[FunctionBuilder, Any], Value]],
        statement_rules: dict[type, Callable[[FunctionBuilder, Any], None]],
    ) -> None:
        self.module = module
        self.target = module.target
        self.routine = routine
        self.function = function
        self._expression_rules = expression_rules
        self._statement_rules = statement_rules

        # The first block takes the allocas, and all else that the whole function must see.
        self._entry = llvm.builder_for(function)
        self._start = function.append_basic_block("start")
        self.ir = ir.IRBuilder(self._start)
        self._cold_blocks: list[Block] = []

        self.slots: dict[Variable, Value] = {}
        self.frames: dict[Routine, Value] = {}
        self.counters: dict[Variable, Value] = {}  # the values of control variables, inside their loops
        self.may_repeat = not routine.is_main or bool(routine.entries)  # false where code is sure to run just once
        self.shared: dict[typed.Shared, Value] = {}
        self.proven: set[typed.Expression] = set()  # checks that need not be made, and sums that cannot overflow
        self.tail_calls: set[typed.Call] = set()
        self.restart: Any = None  # where those go, as `restarts` keeps it
        self.body_end: Block | None = None  # if anything jumps there
        self._borrowed: list[tuple[int, Value]] = []
        self._spare_rooms: dict[int, list[Value]] = defaultdict(list)
        self._labels: dict[Label, Block] = {}
        self.debug_scope = module.debug and module.debug.subprogram(routine, function)
        function.locates_all = module.is_optimised and not (module.debug and module.debug.has_lines)
        self.locate(routine.at)

    def finish(self) -> None:
        """Close the block of allocas, and put the cold blocks last."""
        self._entry.branch(self._start)
        self.function.blocks += self._cold_blocks

    def value(self, expression: typed.Expression) -> Value:
        """Lower an expression, and give its value, address or text, according to `representation.in_register`."""
        return self._expression_rules[type(expression)](self, expression)

    def execute(self, statement: typed.Statement) -> None:
        """Lower a statement, and then take back the memory that it borrowed."""
        outer, self._borrowed = self._borrowed, []
        self._statement_rules[type(statement)](self, statement)
        for size, room in self._borrowed:
            self._spare_rooms[size].append(room)
        self._borrowed = outer

    def locate(self, at: Token) -> None:
        """Give the instructions that follow a source line, for the debugger."""
        if self.module.debug and self.module.debug.has_lines and self.debug_scope:
            self.ir.debug_metadata = self.module.debug.location(at, self.debug_scope)

    # ---- Blocks

    def block(self, name: str) -> Block:
        """A block that takes its place in the function when it is entered."""
        return ir.Block(self.function, name)

    def cold_block(self, name: str) -> Block:
        """A block that goes at the end of the function, out of the way."""
        self._cold_blocks.append(self.block(name))
        return self._cold_blocks[-1]

    def enter(self, block: Block) -> None:
        """Go on in a new block, into which the current one falls unless it has ended."""
        self.jump(block)
        self.function.blocks.append(block)
        self.ir.position_at_end(block)

    def jump(self, block: Block) -> None:
        """End the current block with a jump, unless it has ended already."""
        if not self.ir.block.is_terminated:
            self.ir.branch(block)

    def after_jump(self) -> None:
        """Start a block that nothing reaches, for whatever follows a jump."""
        self.enter(self.block("unreachable"))

    @contextmanager
    def repeating(self) -> Iterator[None]:
        """Note that the code made meanwhile may run more than once."""
        outside, self.may_repeat = self.may_repeat, True
        yield
        self.may_repeat = outside or bool(self._labels)

    def label(self, label: Label) -> Block:
        """The block at which a label stands."""
        self.may_repeat = True
        if label not in self._labels:
            self._labels[label] = self.block(f"label.{label.name}")
        return self._labels[label]

    # ---- Memory

    def allocate(self, type_: IrType, align: int, name: str = "") -> Value:
        slot = self._entry.alloca(type_, name=name)
        slot.align = align
        return llvm.opaque(slot)

    def allocate_concealed(self, size: int, align: int, name: str) -> Value:
        """Memory that may be read beyond its ends, and so has no size that the optimiser knows."""
        count = self._entry.call(self.module.mark(concealment.SIZE), [llvm.int32(max(size, 1))])
        slot = self._entry.alloca(llvm.BYTE, count, name=name)
        slot.align = align
        self._entry.call(self.module.mark(concealment.DEFINE), [llvm.opaque(slot)])
        return slot

    def conceal(self, mark: str, operand: Value) -> Value:
        """Apply one of the marks of `concealment`, if there is an optimiser to deceive."""
        return self.ir.call(self.module.mark(mark), [operand]) if self.module.is_optimised else operand

    def scratch(self, size: int) -> Value:
        """Stack memory for a value in passing, which lasts until the function returns."""
        return self.allocate(llvm.bytes_type(max(size, 1)), min(8, self.target.variable_align))

    def borrow(self, size: int) -> Value:
        """Scratch memory that lasts only to the end of this statement, so that large values do not add up."""
        if size <= _LARGEST_UNSHARED:
            return self.scratch(size)
        spare = self._spare_rooms[size]
        self._borrowed.append((size, spare.pop() if spare else self.scratch(size)))
        return self._borrowed[-1][1]

    def load(self, type_: IrType, address: Value, align: int, is_volatile: bool = False) -> Value:
        value = self.ir.load(address, typ=type_, align=self._promised(align))
        if is_volatile:
            llvm.make_volatile(value)
        return value

    def load_pointer(self, address: Value) -> Value:
        return self.load(llvm.POINTER, address, 2)

    def store(self, value: Value, address: Value, align: int, is_volatile: bool = False) -> None:
        access = self.ir.store(value, address, align=self._promised(align))
        if is_volatile:
            llvm.make_volatile(access)

    def _promised(self, align: int) -> int:
        """The alignment of an access. The 68000 traps without it; elsewhere an overlay may lie at any address."""
        return align if self.target.model.is_bare else 1

    def offset(self, address: Value, count: Value | int, stride: int = 1, in_bounds: bool = False) -> Value:
        """The address that is `count` times `stride` bytes further on."""
        if isinstance(count, int):
            if count == 0:
                return address
            count, stride = llvm.constant(self.module.size_type, count * stride), 1
        element = llvm.BYTE if stride == 1 else llvm.bytes_type(stride)
        return self.ir.gep(address, [count], inbounds=in_bounds, source_etype=element)

    def copy(
        self,
        target: Value,
        source: Value,
        size: Value | int,
        align: int,
        may_overlap: bool = False,
        is_volatile: bool = False,
    ) -> None:
        name = "memmove" if may_overlap else "memcpy"
        self._memory_intrinsic(f"llvm.{name}.p0.p0.i32", [target, source], size, align, is_volatile)

    def fill(self, target: Value, byte: int, size: Value | int, align: int, is_volatile: bool = False) -> None:
        arguments = [target, llvm.constant(llvm.BYTE, byte)]
        self._memory_intrinsic("llvm.memset.p0.i32", arguments, size, align, is_volatile)

    def _memory_intrinsic(
        self, name: str, arguments: list[Value], size: Value | int, align: int, is_volatile: bool = False
    ) -> None:
        count = llvm.int32(size) if isinstance(size, int) else size
        call = self.intrinsic(name, llvm.VOID, *arguments, count, llvm.constant(llvm.BIT, int(is_volatile)))
        if self._promised(align) > 1:
            llvm.annotate(call, [[f"align {align}"] if each.type is llvm.POINTER else [] for each in arguments])

    # ---- Variables

    def frame_of(self, routine: Routine) -> Value:
        """The frame of this routine or of one around it. Links never change, so each is loaded once."""
        if routine not in self.frames:
            inner = self.routine
            while inner.parent is not routine:
                assert inner.parent is not None
                inner = inner.parent
            self.frames[routine] = self._entry.load(self.frame_of(inner), typ=llvm.POINTER, align=2)
        return self.frames[routine]

    def slot(self, variable: Variable) -> Value:
        """The address of a variable's own memory, which for an indirect one holds another address."""
        if variable in self.slots:
            return self.slots[variable]
        if variable.owner is None:
            return self.module.variable(variable)
        offset = self.module.frame(variable.owner).offsets[variable]
        return self.offset(self.frame_of(variable.owner), offset, in_bounds=True)

    def jump_slot(self, routine: Routine) -> Value:
        """The address of the pointer by which the runtime finds a routine that is jumped into."""
        if routine.is_main:
            return self.module.own_pointer("jump_target")
        return self.offset(self.frame_of(routine), self.module.frame(routine).jump_offset)

    # ---- Values

    def resize(self, value: Value, type_: IrType, signed: bool) -> Value:
        """Extend or truncate an integer to the width of a type."""
        if value.type.width == type_.width:
            return value
        if (number := llvm.known(value)) is not None:
            number = number if signed else number & (1 << value.type.width) - 1
            if value.type.width < type_.width:
                return llvm.constant(type_, number)
        if value.type.width > type_.width:
            return self.ir.trunc(value, type_)
        return (self.ir.sext if signed else self.ir.zext)(value, type_)

    def intrinsic(self, name: str, result: IrType, *arguments: Value) -> Value:
        return self.ir.call(self.module.declare(name, result, [each.type for each in arguments]), arguments)

    def overloaded(self, name: str, *arguments: Value) -> Value:
        """Call an intrinsic whose result has the type of its first argument."""
        type_ = arguments[0].type
        return self.intrinsic(f"llvm.{name}.{type_.intrinsic_name}", type_, *arguments)

    def service(self, name: str, *arguments: Value | int) -> Value:
        """Call a function of the runtime by its name in `SERVICES`."""
        values = [llvm.int32(each) if isinstance(each, int) else each for each in arguments]
        return self.ir.call(self.module.service(SERVICES[name]), values)
