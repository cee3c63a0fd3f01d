"""Apply rules to one instruction or two neighbours, once the registers are real.

A rule sees the registers that are live after its instructions, and gives what replaces
them or None. Blocks are scanned backwards, and what a rule gives is scanned again.
If d1 is dead afterwards:

    before               after
    move.w (a0), d1      add.w (a0), d0
    add.w d1, d0
"""

from collections.abc import Callable

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import (
    ADDRESS,
    DATA,
    is_encodable,
    is_plain,
    kind_of,
    number_in,
    registers_in,
)
from pasc.codegen.m68k.machine.ir import PUSH, Function, Immediate, Instruction, Memory, Operand
from pasc.codegen.m68k.machine.liveness import Liveness, live_before
from pasc.codegen.m68k.machine.spelling import BYTES, WORDS
from pasc.codegen.m68k.registers import SP
from pasc.codegen.m68k.ssa.ir import signed

Replacement = list[Instruction] | None


def _is_dead(operand: Operand | None, live: int) -> bool:
    return type(operand) is int and not live >> operand & 1


def useless_move(move: Instruction, live: int) -> Replacement:
    """Drop a move to the same place or to a dead register, unless reading its source has an effect."""
    is_useless = move.source == move.destination or _is_dead(move.destination, live)
    return [] if is_useless and is_plain(move.source) else None


def useless_address(lea: Instruction, live: int) -> Replacement:
    """Drop a `lea` to a dead register."""
    return [] if _is_dead(lea.destination, live) else None


def useless_addition(addition: Instruction, live: int) -> Replacement:
    """Drop the addition of zero to a register."""
    return [] if number_in(addition.source) == 0 and type(addition.destination) is int else None


def short_logic(logic: Instruction, live: int) -> Replacement:
    """Shorten long logic whose constant leaves the high word alone to a word operation, or to `clr.w`."""
    value = number_in(logic.source)
    if value is None or logic.size != 4 or kind_of(logic.destination) != DATA:
        return None
    if signed(value >> 16, 16) != (-1 if logic.opcode == "and" else 0):
        return None
    if logic.opcode == "and" and value & 0xFFFF == 0:
        return [logic.beside("clrw", 2, None, logic.destination)]
    return [logic.beside(logic.opcode, 2, logic.source, logic.destination)]


def forwarded_copy(move: Instruction, user: Instruction, live: int) -> Replacement:
    """Send a value straight to the one instruction that takes it from a register."""
    carrier = move.destination
    if not _is_dead(carrier, live) or user.source != carrier or carrier in registers_in(user.destination):
        return None
    if type(move.source) is Memory and move.source.step and move.source.base in registers_in(user.destination):
        return None
    size = user.read_size
    if size > move.size or (size < move.size and type(move.source) is Memory):
        return None
    if user.uses or not is_encodable(user, kind_of(move.source), kind_of(user.destination)):
        return None
    if type(move.source) is Immediate or move.source == SP:
        return None
    return [user.with_operands(move.source, user.destination)]


def retargeted_result(first: Instruction, move: Instruction, live: int) -> Replacement:
    """Make an address or an extension where it is wanted, if it is only moved on."""
    if move.size != 4 or move.source != first.destination or not _is_dead(move.source, live) or first.size != 4:
        return None
    if first.opcode == "lea" and move.destination is PUSH:
        return [move.beside("pea", 4, first.source)]
    if is_encodable(first, kind_of(first.source), kind_of(move.destination)):
        return [first.with_operands(first.source, move.destination)]
    return None


def address_sum(move: Instruction, add: Instruction, live: int) -> Replacement:
    """Join a copy and an addition in an address register into one `lea`."""
    base, target = move.source, move.destination
    if type(base) is not int or kind_of(base) != ADDRESS or move.size != 4 or base == SP:
        return None
    if add.destination != target or kind_of(target) != ADDRESS:
        return None
    if (value := number_in(add.source)) is not None and value in WORDS:
        return [add.beside("lea", 4, Memory(base, value), target)]
    if type(add.source) is int and add.source != target and (add.opcode == "adda" or add.size == 4):
        return [add.beside("lea", 4, Memory(base, index=add.source, index_size=add.source_size or 4), target)]
    return None


def longer_displacement(lea: Instruction, add: Instruction, live: int) -> Replacement:
    """Fold the addition of a constant into the `lea` before it."""
    value, memory = number_in(add.source), lea.source
    if value is None or add.destination != lea.destination or type(memory) is not Memory or memory.base is None:
        return None
    if memory.offset + value not in (WORDS if memory.index is None else BYTES):
        return None
    return [lea.with_operands(memory.moved(value), lea.destination)]


def reloaded_store(store: Instruction, user: Instruction, live: int) -> Replacement:
    """Read a value that was just stored from its register, and not from memory."""
    place = store.destination
    if type(place) is not Memory or user.source != place or not is_plain(place) or kind_of(store.source) != DATA:
        return None
    if user.read_size != store.size or not is_encodable(user, DATA, kind_of(user.destination)):
        return None
    return [store, user.with_operands(store.source, user.destination)]


def double_mask(first: Instruction, second: Instruction, live: int) -> Replacement:
    """Join two masks of one register."""
    masks = number_in(first.source), number_in(second.source)
    if masks[0] is None or masks[1] is None or kind_of(first.destination) != DATA:
        return None
    if first.destination != second.destination or first.size < second.size:
        return None
    kept = masks[1] | -1 << 8 * second.size
    return [first.with_operands(Immediate(masks[0] & kept), first.destination)]


def copy_back(first: Instruction, second: Instruction, live: int) -> Replacement:
    """Drop a copy back to the register that the value has just come from."""
    is_swapped = first.source == second.destination and first.destination == second.source
    if is_swapped and type(first.source) is int and type(first.destination) is int and second.size <= first.size:
        return [first]
    return None


def commuted_result(operation: Instruction, move: Instruction, live: int) -> Replacement:
    """Turn `add a,b; move b,a` into `add b,a`, if b is not needed."""
    if type(operation.source) is not int or (move.source, move.destination) != (
        operation.destination,
        operation.source,
    ):
        return None
    if move.size != operation.size or not _is_dead(move.source, live):
        return None
    is_legal = is_encodable(operation, kind_of(move.source), kind_of(move.destination))
    return [operation.with_operands(move.source, move.destination)] if is_legal else None


def earlier_copy(operation: Instruction, move: Instruction, live: int) -> Replacement:
    """Work out a result where it is wanted, if it is only moved on. The move may then join what precedes it."""
    carrier, target = move.source, move.destination
    if carrier != operation.destination or not _is_dead(carrier, live) or move.size != operation.size:
        return None
    if type(target) is not int or target == SP or {carrier, target} & set(registers_in(operation.source)):
        return None
    if kind_of(target) == ADDRESS != kind_of(carrier) or not is_encodable(
        operation, kind_of(operation.source), kind_of(target)
    ):
        return None
    return [move, operation.with_operands(operation.source, target)]


SINGLE_RULES: dict[str, Callable[[Instruction, int], Replacement]] = {
    "move": useless_move,
    "lea": useless_address,
    "add": useless_addition,
    **dict.fromkeys(("and", "or", "eor"), short_logic),
}

TAKING_SOURCE = "move sext zext add sub adda and or eor cmp muls mulu divs divu"
PAIR_RULES: dict[tuple[str, str], list[Callable[[Instruction, Instruction, int], Replacement]]] = {}
for firsts, seconds, rule in (
    ("move", "move", copy_back),
    ("move", TAKING_SOURCE, forwarded_copy),
    ("move", TAKING_SOURCE, reloaded_store),
    ("move", "add adda", address_sum),
    ("and", "and", double_mask),
    ("lea", "add", longer_displacement),
    ("lea sext zext", "move", retargeted_result),
    ("add and or eor", "move", commuted_result),
    ("add sub and or eor lsl lsr asr neg not", "move", earlier_copy),
):
    for first_opcode in firsts.split():
        for second_opcode in seconds.split():
            PAIR_RULES.setdefault((first_opcode, second_opcode), []).append(rule)


@contract(needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LOCAL_CODES, Machine.NO_FRAME])
def apply_peephole_rules(function: Function) -> None:
    liveness = Liveness(function)
    for block in function.blocks:
        pending, live = block.code, liveness.out_of(block)
        done: list[tuple[Instruction, int]] = []  # backwards, each with what is live after it
        while pending:
            instruction = pending.pop()
            single = SINGLE_RULES.get(instruction.opcode)
            replacement = single(instruction, live) if single else None
            if replacement is None and done:
                following, live_later = done[-1]
                for pair_rule in PAIR_RULES.get((instruction.opcode, following.opcode), ()):
                    if (replacement := pair_rule(instruction, following, live_later)) is not None:
                        live = done.pop()[1]
                        break
            if replacement is None:
                done.append((instruction, live))
                live = live_before(instruction, live) | liveness.always
            else:
                pending += replacement
        block.code = [instruction for instruction, _ in reversed(done)]
