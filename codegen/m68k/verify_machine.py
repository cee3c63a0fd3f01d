"""The verifier for the machine form: what must always hold, and a check for each property."""

from collections.abc import Callable, Collection, Iterable, Iterator
from operator import attrgetter

from pasc.codegen.flow import reverse_postorder
from pasc.codegen.m68k import verify_paths
from pasc.codegen.m68k.contracts import Machine
from pasc.codegen.m68k.errors import InvalidIRError
from pasc.codegen.m68k.machine.forms import (
    ADDRESS,
    FORMS,
    NEGATED,
    is_encodable,
    kind_of,
    registers_in,
    write_mask,
)
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction, Memory, Operand
from pasc.codegen.m68k.machine.printer import Printer, register_name
from pasc.codegen.m68k.machine.spelling import BYTES, WORDS
from pasc.codegen.m68k.registers import A4, A5, FIRST_VIRTUAL, FRAME_POINTER
from pasc.codegen.m68k.ssa.ir import StackSlot, is_frame_slot
from pasc.codegen.m68k.verify_paths import Fault

SHIFTS = frozenset({"lsl", "lsr", "lsrcc", "asr", "rol", "ror"})
TARGET_COUNTS = {"jump": 1, "branch": 1, "dbra": 1}
# For each opcode, whether a source and a destination are there, in every way that its form allows.
SHAPES = {opcode: {(mode[0] != "-", mode[1] != "-") for mode in form.modes} for opcode, form in FORMS.items()}

_fields = attrgetter(
    "opcode",
    "size",
    "source",
    "destination",
    "source_size",
    "condition",
    "targets",
    "uses",
    "clobbers",
    "pops",
    "never_returns",
)


def snapshot(function: Function) -> object:
    """Copy all that the checks look at, so that a function which a pass left alone need not be checked again."""
    blocks = [(block, list(block.predecessors), list(map(_fields, block.code))) for block in function.blocks]
    return blocks, list(function.slots), function.has_frame_pointer, function.register_count, function.symbol.clobbers


def check_structure(function: Function, has_frame: bool) -> None:
    """Raise `InvalidIRError` unless the instructions and edges are well formed and all that is read has been set."""
    _report(function, _malformed(function))
    _report(function, verify_paths.undefined_reads(function, has_frame))
    _report(function, verify_paths.unanswered_conditions(function))


def check_properties(function: Function, properties: Collection[Machine]) -> None:
    """Raise `InvalidIRError` unless a well-formed function has these properties."""
    for each in properties:
        _report(function, FAULTS[each](function), each)


def _report(function: Function, faults: Iterable[Fault], broken: Machine | None = None) -> None:
    for block, instruction, description in faults:
        printer = Printer(function)
        place = printer.blocks[block]
        if instruction:
            place += f", `{printer.instruction(instruction)}`"
        if broken:
            description = f"{broken.name} does not hold ({description or broken.value})"
        raise InvalidIRError(f"{place}: {description}")


def _malformed(function: Function) -> Iterator[Fault]:
    blocks, slots, seen = set(function.blocks), set(function.slots), set[Instruction]()
    if len(blocks) != len(function.blocks):
        raise InvalidIRError("a block stands twice")
    for block in function.blocks:
        for position, instruction in enumerate(block.code):
            if instruction in seen:
                yield Fault(block, instruction, "the instruction stands twice")
            seen.add(instruction)
            if fault := _bad_instruction(slots, instruction) or _bad_place(block, position):
                yield Fault(block, instruction, fault)
            if instruction.targets and not blocks.issuperset(instruction.targets):
                yield Fault(block, instruction, "its target is not in the function")
    last = function.blocks[-1]
    if last.falls_through:
        yield Fault(last, None, "the code runs off the end of the function")


def _bad_instruction(slots: set[StackSlot], instruction: Instruction) -> str | None:
    opcode, source, destination = instruction.opcode, instruction.source, instruction.destination
    if (source is not None, destination is not None) not in SHAPES.get(opcode, ()):
        return "no form has this opcode with these operands"
    if opcode not in ("repeat", "cmpblock") and (
        instruction.size not in (1, 2, 4) or instruction.source_size not in (0, 1, 2, 4)
    ):
        return "its size is not a byte, a word or a long"
    if instruction.condition not in (NEGATED if opcode in ("branch", "set") else ("",)):
        return "its condition is wrong"
    if not (instruction.targets if opcode == "table" else len(instruction.targets) == TARGET_COUNTS.get(opcode, 0)):
        return "it has the wrong number of targets"
    if opcode in SHIFTS and type(source) is Immediate and not 1 <= source.value <= 8:
        return "a shift goes by 1 to 8 places"
    return _bad_address(slots, source) or _bad_address(slots, destination)


def _bad_address(slots: set[StackSlot], memory: Operand | None) -> str | None:
    if type(memory) is not Memory:
        return None
    if memory.base is None:
        if is_frame_slot(memory.storage) and memory.storage not in slots:
            return "the function does not have this slot"
        is_mode = memory.index is None and not memory.step
    elif memory.index is None:
        is_mode = not memory.storage and not (memory.step and memory.offset)
    else:
        is_mode = not memory.storage and not memory.step and memory.index_size in (2, 4) and memory.offset in BYTES
    return None if is_mode else "the 68000 has no such addressing mode"


def _bad_place(block: Block, position: int) -> str | None:
    instruction = block.code[position]
    if instruction.opcode == "repeat" and not 0 < instruction.size <= position:
        return "it repeats more than its block holds"
    if instruction.targets or instruction.opcode in ("return", "illegal"):
        rest = [each.opcode for each in block.code[position + 1 :]]
        if rest and not (rest == ["jump"] and instruction.opcode in ("branch", "dbra")):
            return "it leaves the block before the end"
    return None


# ---- Properties: each check gives the places that break one ----


def _each_instruction(function: Function, find_fault: Callable[[Function, Instruction], str | None]) -> Iterator[Fault]:
    for block in function.blocks:
        for instruction in block.code:
            if fault := find_fault(function, instruction):
                yield Fault(block, instruction, fault)


def _fallers(function: Function) -> list[Fault]:
    return [Fault(block, None) for block in function.blocks if block.falls_through]


def _unlinked(function: Function) -> Iterator[Fault]:
    reached = set(reverse_postorder(function.blocks[0]))
    for block, sources in verify_paths.sources(function).items():
        if block not in reached or len(block.predecessors) != len(sources) or set(block.predecessors) != sources:
            yield Fault(block, None)


def _early_blocks(function: Function) -> Iterator[Fault]:
    reached = {function.blocks[0]}
    for block in function.blocks:
        if block not in reached:
            yield Fault(block, None)
        reached.update(block.successors)


def _unencodable(function: Function, instruction: Instruction) -> str | None:
    operands = instruction.source, instruction.destination
    for operand in operands:
        for register in registers_in(operand):
            if register >= FIRST_VIRTUAL:
                return f"{register_name(register)} is virtual"
            if register in (A4, A5):
                return f"{register_name(register)} belongs to the system"
        if type(operand) is Memory and operand.base is not None and kind_of(operand.base) != ADDRESS:
            return "the base is not an address register"
    if not is_encodable(instruction, *map(kind_of, operands)):
        return "the 68000 does not have it for these operands"
    return None


def _extension(_: Function, instruction: Instruction) -> str | None:
    if instruction.opcode == "zext" or (instruction.opcode == "sext" and kind_of(instruction.destination) != ADDRESS):
        return "no instruction makes this extension"
    return None


def _frame_pointer_as_value(function: Function, instruction: Instruction) -> str | None:
    if function.has_frame_pointer and write_mask(instruction) >> FRAME_POINTER & 1:
        return "it changes the frame pointer"
    return None


def _unframed_faults(function: Function) -> Iterator[Fault]:
    yield from verify_paths.outstanding_pushes(function)
    yield from _each_instruction(function, _frame_pointer_as_value)


def _unlocated(function: Function, instruction: Instruction) -> str | None:
    for operand in (instruction.source, instruction.destination):
        if type(operand) is Memory and type(operand.storage) is StackSlot:
            return "a slot is left"
        if type(operand) is Memory and operand.base is not None and operand.offset not in WORDS:
            return "the displacement is out of reach"
    promised = function.symbol.clobbers
    if promised is not None and write_mask(instruction) & function.signature.convention.scratch & ~promised:
        return "callers have been told that the function keeps this register"
    return None


def _frame_faults(function: Function) -> Iterator[Fault]:
    yield from _each_instruction(function, _unlocated)
    yield from verify_paths.unrestored_frames(function)


FAULTS: dict[Machine, Callable[[Function], Iterable[Fault]]] = {
    Machine.EXPLICIT_JUMPS: _fallers,
    Machine.LINKED_BLOCKS: _unlinked,
    Machine.FORWARD_ORDER: _early_blocks,
    Machine.LOCAL_CODES: verify_paths.borrowed_conditions,
    Machine.UNALLOCATED: verify_paths.real_registers_between_blocks,
    Machine.ALLOCATED: lambda function: _each_instruction(function, _unencodable),
    Machine.NO_EXTENSIONS: lambda function: _each_instruction(function, _extension),
    Machine.NO_FRAME: _unframed_faults,
    Machine.FRAME: _frame_faults,
}
