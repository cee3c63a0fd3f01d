"""The heading and the instructions of one function."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from pasc.codegen.flow import postorder
from pasc.codegen.m68k.conventions import FOREIGN_C, INTERRUPT, PASCAL, REGISTER, C, Convention, Part
from pasc.codegen.m68k.errors import UnsupportedError
from pasc.codegen.m68k.reader.freezing import withdraw_promises
from pasc.codegen.m68k.reader.metadata import Metadata
from pasc.codegen.m68k.reader.syntax import SIMPLE_TYPES, Cursor, Type, name_of
from pasc.codegen.m68k.reader.values import ValueReader
from pasc.codegen.m68k.ssa.calls import Passing, cut, emit_call, result_parts, signature_of
from pasc.codegen.m68k.ssa.edit import end_block
from pasc.codegen.m68k.ssa.ir import (
    IN_BOUNDS,
    NO_FLAGS,
    POINTER,
    UNALIGNED,
    Address,
    Block,
    Constant,
    Flags,
    Function,
    Module,
    Op,
    StackSlot,
    Symbol,
    Value,
    address,
    constant,
    signed,
)
from pasc.codegen.m68k.target import INTERRUPT_CONVENTION

LABEL = re.compile(r'("[^"]*"|[-\w.$]+):')
TARGET = re.compile(r'label (%(?:"[^"]*"|[-\w.$]+))')
ATTACHMENT = re.compile(r", !([\w.]+) (!\d+)")
LIBRARY_NAME = re.compile(r"pasc_\w+|mem(cmp|cpy|move|set)")
NO_WRAP: Flags = frozenset({"nsw", "nuw"})
NON_NEGATIVE: Flags = frozenset({"nneg"})
Attributes = dict[str, list[str]]


@dataclass
class ModuleContext:
    module: Module
    named_types: dict[str, str]
    attribute_groups: dict[str, str]
    metadata: Metadata
    register_functions: set[Symbol] = field(default_factory=set)


class FunctionReader(ValueReader):
    """Reads one function. It takes the blocks in reverse postorder, so that only phis refer ahead."""

    def __init__(self, context: ModuleContext, heading: str, body: list[str]) -> None:
        super().__init__(context.module)
        self.context = context
        self.heading = Cursor(heading, context.named_types)
        self.symbol = self.module.symbol(name_of(next(token for token in self.heading.tokens if token[0] == "@")))
        self.body = body
        self.blocks: dict[str, Block] = {}
        self.phis: list[tuple[Op, Type, Cursor]] = []
        self.frozen: list[Value] = []
        self.fields: dict[Value, list[Value]] = {}  # of the results of the `with.overflow` intrinsics

    def read(self) -> Function:
        lines = self._split_into_blocks()
        order = postorder(list(lines)[:1], lambda label: TARGET.findall(lines[label][-1]))[::-1]
        self.blocks = {label: Block() for label in order}
        self.builder.block = self.blocks[order[0]]
        self._read_heading()
        self.function.blocks = list(self.blocks.values())
        for label, block in self.blocks.items():
            self.builder.block = block
            for line in lines[label]:
                self._read_instruction(line)
            for successor in block.successors:
                successor.predecessors.append(block)
        for phi, type_, cursor in self.phis:
            self._read_incoming(phi, type_, cursor)
        withdraw_promises(self.function, self.frozen)
        self.function.unbounded = self.unbounded
        return self.function

    def _split_into_blocks(self) -> dict[str, list[str]]:
        blocks: dict[str, list[str]] = {}
        current: list[str] = []
        for line in self.body:
            if line.startswith(("    #", "  ;")):
                continue
            if line.startswith(("    ", "  ]")):  # the cases of a switch
                current[-1] += line
            elif line.startswith(" "):
                if not blocks:  # an entry without a label takes the number after the unnamed parameters
                    unnamed = [token for token in self.heading.tokens if token[:1] == "%" and token[1:].isdigit()]
                    blocks[f"%{len(unnamed)}"] = current
                current.append(line)
            elif label := LABEL.match(line):
                current = blocks[f"%{label[1]}"] = []
        return blocks

    # ---- Signatures ----

    def _convention(self, callee: Value, attributes: Attributes) -> Convention:
        symbol = callee.storage if isinstance(callee, Address) else None
        if INTERRUPT_CONVENTION in attributes:
            return INTERRUPT
        if symbol in self.context.register_functions:
            return REGISTER
        if "m68k_rtdcc" in attributes:
            return PASCAL
        is_ours = isinstance(symbol, Symbol) and (symbol.is_defined or LIBRARY_NAME.fullmatch(symbol.name))
        return C if is_ours else FOREIGN_C

    def _passing(self, type_: Type, attributes: Attributes) -> Passing:
        copied = None
        if "byval" in attributes:
            contents = Cursor(" ".join(attributes["byval"]), self.context.named_types).type()
            alignment = int(attributes["align"][0]) if "align" in attributes else contents.alignment
            copied = Part(contents.size, is_copied=True, is_aligned=alignment > 1)
        extension = "sext" if "signext" in attributes else "zext" if "zeroext" in attributes else None
        return Passing(type_.bits, type_.kind == "pointer", extension, copied)

    def _read_heading(self) -> None:
        cursor = self.heading
        attributes = cursor.attributes()
        self.result = self._passing(cursor.type(), attributes)
        cursor.take()
        cursor.expect("(")
        parameters = []
        while cursor.more_before(")"):
            type_, declared = cursor.type(), cursor.attributes()
            parameters.append((cursor.take(), self._passing(type_, declared), declared))
        convention = self._convention(address(self.symbol, 0), attributes)
        signature = signature_of(convention, [passing for _, passing, _ in parameters], self.result)
        groups = " ".join(self.context.attribute_groups.get(token, "") for token in cursor.tokens).split()
        self.function = Function(self.symbol, signature, prefers_size="optsize" in groups)
        self.function.allows_tail_calls = '"disable-tail-calls"="true"' not in groups

        # All parts are taken before any is worked on, while the registers still hold them.
        parts = iter([self._receive(position, part) for position, part in enumerate(signature.parts)])
        for name, passing, declared in parameters:
            pieces = [next(parts) for _ in passing.parts(convention)]
            whole = self.builder.join(pieces[::-1] if convention.pushes_in_order else pieces)
            self.locals[name] = self.builder.resize(whole, passing.bits)
            self._note_range_attribute(self.locals[name], declared)

    def _receive(self, position: int, part: Part) -> Value:
        if part.is_copied:
            return address(StackSlot(part.size, self.function.signature.stack_offsets[position]), 0)
        return self.builder.emit("parameter", 8 * part.size, detail=position)

    def _note_range_attribute(self, value: Value, attributes: Attributes) -> None:
        if "range" in attributes and value.bits > 1:
            _, low, _, end = attributes["range"]
            self._note_range(value, int(low), int(end))

    def _note_range(self, value: Value, low: int, end: int) -> None:
        if low <= (high := signed(end - 1, value.bits)):
            self.function.value_bounds[value] = (low, high)

    # ---- Instructions ----

    def _read_instruction(self, line: str) -> None:
        attachments: dict[str, str] = {}
        if (start := line.find(", !")) >= 0:
            line, attachments = line[:start], dict(ATTACHMENT.findall(line, start))
        self.builder.location = self.context.metadata.location(attachments["dbg"]) if "dbg" in attachments else None
        cursor = Cursor(line, self.context.named_types)
        name = opcode = cursor.take()
        if cursor.accept("="):
            opcode = cursor.take()
        if opcode not in READERS:
            raise UnsupportedError(f"the instruction '{opcode}'")
        if value := READERS[opcode](self, cursor, opcode):
            self.locals[name] = value
            if "range" in attachments and (limits := self.context.metadata.range(attachments["range"])):
                self._note_range(value, *limits)

    def _pair(self, cursor: Cursor) -> tuple[Value, Value]:
        type_ = cursor.type()
        left = self.value(cursor, type_)
        cursor.expect(",")
        return left, self.value(cursor, type_)

    def _list(self, cursor: Cursor) -> list[Value]:
        values = [self.typed_value(cursor)]
        while cursor.accept(","):
            values.append(self.typed_value(cursor))
        return values

    def _binary(self, cursor: Cursor, opcode: str) -> Value:
        flags = frozenset(cursor.attributes())
        if "disjoint" in flags:
            opcode, flags = "add", NO_WRAP
        return self.builder.binary(opcode, *self._pair(cursor), flags)

    def _icmp(self, cursor: Cursor, _: str) -> Value:
        *flags, predicate = cursor.attributes()
        test = self.builder.compare(predicate, *self._pair(cursor))
        if type(test) is Op:
            test.flags = frozenset(flags)
        return test

    def _real_binary(self, cursor: Cursor, opcode: str) -> Value:
        cursor.attributes()
        left, right = self._pair(cursor)
        return self.builder.emit(opcode, left.bits, left, right)

    def _fneg(self, cursor: Cursor, _: str) -> Value:
        cursor.attributes()
        value = self.typed_value(cursor)
        return self.builder.xor(value, 1 << (value.bits - 1))

    def _fcmp(self, cursor: Cursor, opcode: str) -> Value:
        words = list(cursor.attributes())
        if cursor.peek() in ("true", "false"):
            return constant(cursor.take() == "true", 1)
        return self.builder.emit(opcode, 1, *self._pair(cursor), detail=words[-1])

    def _conversion(self, cursor: Cursor) -> tuple[Attributes, Value, int]:
        attributes, value = cursor.attributes(), self.typed_value(cursor)
        cursor.expect("to")
        return attributes, value, cursor.type().bits

    def _resize(self, cursor: Cursor, opcode: str) -> Value:
        attributes, value, bits = self._conversion(cursor)
        if opcode == "inttoptr":
            self.note_pointer_from_number(value)
        if "nneg" in attributes:  # sign extension is the cheaper, and indexing does it free
            return self.builder.resize(value, bits, "sext", NON_NEGATIVE)
        return self.builder.resize(value, bits, "sext" if opcode == "sext" else "zext", frozenset(attributes))

    def _convert_real(self, cursor: Cursor, opcode: str) -> Value:
        attributes, value, bits = self._conversion(cursor)
        return self.builder.emit("sitofp" if "nneg" in attributes else opcode, bits, value)

    def _select(self, cursor: Cursor, _: str) -> Value:
        cursor.attributes()
        return self.builder.select(*self._list(cursor))

    def _freeze(self, cursor: Cursor, _: str) -> Value:
        self.frozen.append(self.typed_value(cursor))
        return self.frozen[-1]

    def _getelementptr(self, cursor: Cursor, _: str) -> Value:
        return self.element_address(cursor, IN_BOUNDS if "inbounds" in cursor.attributes() else POINTER)

    def _alloca(self, cursor: Cursor, _: str) -> Value:
        size: Value = constant(cursor.type().size, 32)
        if cursor.accept(",") and cursor.peek() != "align":
            size = self.builder.mul(self.builder.resize(self.typed_value(cursor), 32), size)
        if isinstance(size, Constant) and self.builder.block is self.function.blocks[0]:
            self.function.slots.append(slot := StackSlot(size.value))
            return address(slot, 0)
        return self.builder.emit("alloca", 32, self.builder.and_(self.builder.add(size, 1), -2))

    def _access_flags(self, cursor: Cursor) -> Flags:
        flags = {"volatile"} if cursor.accept("volatile") else set()
        if cursor.tokens[-3:-1] == ["align", "1"]:
            flags.add("unaligned")
        return frozenset(flags) if flags else NO_FLAGS

    def _load(self, cursor: Cursor, opcode: str) -> Value:
        flags, type_ = self._access_flags(cursor), cursor.type()
        cursor.expect(",")
        return self.builder.emit(opcode, type_.bits, self.typed_value(cursor), flags=flags)

    def _store(self, cursor: Cursor, opcode: str) -> None:
        flags, value = self._access_flags(cursor), self.typed_value(cursor)
        cursor.expect(",")
        self.builder.emit(opcode, 0, self.typed_value(cursor), value, flags=flags)

    def _member_bits(self, cursor: Cursor, whole: Type) -> tuple[int, int]:
        """Read the remaining indices, and give the lowest bit and the width of the member that they select."""
        member, start = whole, 0
        while cursor.accept(","):
            member, offset = member.member(int(cursor.take()))
            start += offset
        return 8 * (whole.size - start - member.stored_size), member.bits

    def _extractvalue(self, cursor: Cursor, _: str) -> Value:
        type_ = cursor.type()
        whole = self.value(cursor, type_)
        if whole in self.fields:
            cursor.expect(",")
            return self.fields[whole][int(cursor.take())]
        return self.builder.extract(whole, *self._member_bits(cursor, type_))

    def _insertvalue(self, cursor: Cursor, _: str) -> Value:
        type_ = cursor.type()
        whole = self.value(cursor, type_)
        cursor.expect(",")
        return self._insert(whole, self.typed_value(cursor), self._member_bits(cursor, type_)[0])

    def _insert(self, whole: Value, member: Value, lowest_bit: int) -> Value:
        builder = self.builder
        others = builder.and_(whole, ~(((1 << member.bits) - 1) << lowest_bit))
        return builder.or_(others, builder.shl(builder.resize(member, whole.bits), lowest_bit))

    def _phi(self, cursor: Cursor, opcode: str) -> Value:
        cursor.attributes()
        type_, block = cursor.type(), self.builder.block
        block.phis.append(phi := Op(opcode, type_.bits, [], block))
        self.phis.append((phi, type_, cursor))
        return phi

    def _read_incoming(self, phi: Op, type_: Type, cursor: Cursor) -> None:
        incoming = {}
        while cursor.accept("[") or (cursor.accept(",") and cursor.accept("[")):
            start = cursor.position
            while not (cursor.take() == "," and cursor.peek()[0] == "%"):
                pass
            label, end = cursor.take(), cursor.position + 1
            if label in self.blocks:
                self.builder.block, cursor.position = self.blocks[label], start
                incoming[self.blocks[label]] = self.value(cursor, type_)
            cursor.position = end
        phi.args = [incoming[source] for source in phi.block.predecessors]

    def _call(self, cursor: Cursor, _: str) -> Value | None:
        attributes = cursor.attributes()
        result = cursor.type()
        if cursor.peek().startswith(("@llvm.experimental.noalias", "@llvm.dbg.")):
            return None
        intrinsic = cursor.take().removeprefix("@llvm.") if cursor.peek().startswith("@llvm.") else None
        callee = constant(0, 32) if intrinsic else self.value(cursor, SIMPLE_TYPES["ptr"])
        cursor.expect("(")
        arguments, is_aligned = [], True
        while cursor.more_before(")"):
            type_, declared = cursor.type(), cursor.attributes()
            arguments.append((self.value(cursor, type_), self._passing(type_, declared)))
            is_aligned &= type_.kind != "pointer" or declared.get("align", ["1"]) != ["1"]
        if intrinsic:
            return self._intrinsic(intrinsic, result, [value for value, _ in arguments], is_aligned)
        convention = self._convention(callee, attributes)
        value = emit_call(self.builder, callee, convention, arguments, self._passing(result, attributes))
        self._note_range_attribute(value, attributes)
        return value

    def _intrinsic(self, name: str, result: Type, arguments: list[Value], is_aligned: bool) -> Value:
        """Emit an operation that bears the intrinsic's name without its type suffixes."""
        name = re.sub(r"(\.[ifp]\d+)+$", "", name)
        name = "ftrunc" if name == "trunc" else name
        if not name.endswith(".with.overflow"):
            return self.builder.emit(name, result.bits, *arguments, flags=NO_FLAGS if is_aligned else UNALIGNED)
        left, right = arguments
        fields = [
            self.builder.binary(name[1:4], left, right),
            self.builder.emit(f"{name[:4]}_overflows", 1, left, right),
        ]
        whole: Value = constant(0, result.bits)
        for index, value in enumerate(fields):
            member, offset = result.member(index)
            whole = self._insert(whole, value, 8 * (result.size - offset - member.stored_size))
        self.fields[whole] = fields
        return whole

    # ---- Exits ----

    def _target(self, cursor: Cursor) -> Block:
        cursor.accept(",")
        cursor.expect("label")
        return self.blocks[cursor.take()]

    def _br(self, cursor: Cursor, _: str) -> None:
        if cursor.peek() == "label":
            end_block(self.builder, "jump", [], [self._target(cursor)])
            return
        condition, if_true, if_false = self.typed_value(cursor), self._target(cursor), self._target(cursor)
        if if_true is if_false:
            end_block(self.builder, "jump", [], [if_true])
        else:
            end_block(self.builder, "branch", [condition], [if_true, if_false])

    def _switch(self, cursor: Cursor, opcode: str) -> None:
        """Read a switch. The default is the first successor; `detail` maps each value to the position of another."""
        selector = self.typed_value(cursor)
        positions = {self._target(cursor): 0}
        cases = {}
        cursor.expect("[")
        while not cursor.accept("]"):
            value = self.typed_value(cursor)
            assert isinstance(value, Constant)
            cases[value.value] = positions.setdefault(self._target(cursor), len(positions))
        end_block(self.builder, opcode, [selector], list(positions), cases)

    def _ret(self, cursor: Cursor, _: str) -> None:
        parts = []
        if self.result.bits:
            layout = result_parts(self.result, self.function.signature.convention)
            parts = cut(self.builder, self.typed_value(cursor), self.result, layout)
        end_block(self.builder, "return", parts, [])

    def _unreachable(self, _: Cursor, opcode: str) -> None:
        end_block(self.builder, opcode, [], [])


READERS: dict[str, Callable[[FunctionReader, Cursor, str], Value | None]] = {
    opcode: reader
    for opcodes, reader in {
        "add sub mul sdiv udiv srem urem and or xor shl lshr ashr": FunctionReader._binary,
        "fadd fsub fmul fdiv frem": FunctionReader._real_binary,
        "trunc zext sext ptrtoint ptrtoaddr inttoptr bitcast": FunctionReader._resize,
        "fpext fptrunc fptosi fptoui sitofp uitofp": FunctionReader._convert_real,
        "call tail notail musttail": FunctionReader._call,
        "icmp": FunctionReader._icmp,
        "fcmp": FunctionReader._fcmp,
        "fneg": FunctionReader._fneg,
        "select": FunctionReader._select,
        "freeze": FunctionReader._freeze,
        "getelementptr": FunctionReader._getelementptr,
        "alloca": FunctionReader._alloca,
        "load": FunctionReader._load,
        "store": FunctionReader._store,
        "extractvalue": FunctionReader._extractvalue,
        "insertvalue": FunctionReader._insertvalue,
        "phi": FunctionReader._phi,
        "br": FunctionReader._br,
        "switch": FunctionReader._switch,
        "ret": FunctionReader._ret,
        "unreachable": FunctionReader._unreachable,
    }.items()
    for opcode in opcodes.split()
}
