"""What each opcode accepts, reads, writes and does to the condition codes.

Besides the 68000's own there are:

    sext, zext      a move that widens; `expand` picks the instructions once the registers are known
    insert          a move into the low part of a register that keeps the rest
    handover        a move between virtual registers that must not be merged
    clrw            `clr.w` of a long in a register
    adda            `add` of a sign-extended word to an address register
    addcc, subcc    `add` and `sub` whose condition codes are wanted, which rules out address registers
    lsrcc           `lsr` whose carry is wanted
    btstm           `btst` on a byte in memory
    cmpblock        a comparison of `size` bytes at A0 with those at A1, until `expand_comparisons`
    set, branch     Scc and Bcc
    jump, table, call, return
    repeat          a `dbra` on D0 back over the last `size` instructions
"""

from dataclasses import dataclass
from enum import Enum, auto

from pasc.codegen.m68k.machine.ir import Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.registers import A0, SP

DATA, ADDRESS, MEMORY, IMMEDIATE, ABSENT = "DAMI-"


class Effect(Enum):
    """What an instruction does to the condition codes."""

    KEPT = auto()
    AS_TEST = auto()  # as `tst` of the result would leave them
    SIGN_AND_ZERO = auto()  # N and Z describe the result; V and C do not
    OTHER = auto()


@dataclass(frozen=True, slots=True)
class Form:
    modes: frozenset[str]  # each is the kind of the source and the kind of the destination
    reads_destination: bool
    writes_destination: bool
    effect: Effect


def _form(modes: str, access: str, effect: Effect) -> Form:
    groups = [group.split(",") for group in modes.split()]
    pairs = frozenset(
        source + destination for sources, targets in groups for source in sources for destination in targets
    )
    return Form(pairs, "r" in access, "w" in access, effect)


FORMS = {
    opcode: form
    for opcodes, form in {
        "move handover": _form("DAMI,DAM", "w", Effect.AS_TEST),
        "insert": _form("DAMI,D", "rw", Effect.AS_TEST),
        "sext": _form("DAMI,DA", "w", Effect.OTHER),
        "zext": _form("DAMI,D", "w", Effect.OTHER),
        "lea": _form("M,A", "w", Effect.KEPT),
        "pea": _form("M,-", "", Effect.KEPT),
        "clrw": _form("-,D", "rw", Effect.AS_TEST),
        "add sub": _form("DAMI,DA DI,M", "rw", Effect.SIGN_AND_ZERO),
        "addcc subcc": _form("DAMI,D DI,M", "rw", Effect.SIGN_AND_ZERO),
        "adda": _form("DAMI,A", "rw", Effect.KEPT),
        "subx": _form("D,D", "rw", Effect.OTHER),
        "and or": _form("DMI,D DI,M", "rw", Effect.AS_TEST),
        "eor": _form("DI,DM", "rw", Effect.AS_TEST),
        "neg": _form("-,DM", "rw", Effect.SIGN_AND_ZERO),
        "not": _form("-,DM", "rw", Effect.AS_TEST),
        "ext swap": _form("-,D", "rw", Effect.AS_TEST),
        "lsl lsr lsrcc asr rol ror": _form("DI,D", "rw", Effect.SIGN_AND_ZERO),
        "muls mulu": _form("DMI,D", "rw", Effect.AS_TEST),
        "divs divu": _form("DMI,D", "rw", Effect.OTHER),
        "cmp": _form("DAMI,DA I,M", "r", Effect.OTHER),
        "cmpm": _form("M,M", "r", Effect.OTHER),
        "cmpblock": _form("-,-D", "rw", Effect.OTHER),
        "btst": _form("DI,D", "r", Effect.OTHER),
        "bset bclr bchg": _form("DI,D", "rw", Effect.OTHER),
        "btstm": _form("DI,M", "r", Effect.OTHER),
        "set": _form("-,DM", "w", Effect.KEPT),
        "table": _form("-,D", "rw", Effect.OTHER),
        "dbra": _form("-,D", "rw", Effect.KEPT),
        "call": _form("M,-", "", Effect.OTHER),
        "branch jump": _form("-,-", "", Effect.KEPT),
        "return illegal repeat": _form("-M,-", "", Effect.OTHER),
        "save restore link unlk": _form("-MI,-M", "", Effect.OTHER),
    }.items()
    for opcode in opcodes.split()
}
ADDRESS_ONLY = frozenset({"lea", "pea", "call", "return"})  # their memory operand is not accessed

NEGATED = {"eq": "ne", "lt": "ge", "gt": "le", "cs": "cc", "hi": "ls", "vs": "vc", "mi": "pl"}
NEGATED |= {negation: condition for condition, negation in NEGATED.items()}
MIRRORED = {"eq": "eq", "ne": "ne", "lt": "gt", "le": "ge", "cs": "hi", "ls": "cc"}
MIRRORED |= {mirror: condition for condition, mirror in MIRRORED.items()}


def kind_of(operand: Operand | None) -> str:
    """Classify an operand whose registers are real, by the letters that `FORMS` uses."""
    if type(operand) is int:
        return DATA if operand < 8 else ADDRESS
    if operand is None:
        return ABSENT
    return IMMEDIATE if type(operand) is Immediate else MEMORY


def is_encodable(instruction: Instruction, source: str, destination: str) -> bool:
    """Whether the 68000 has this instruction for operands of these kinds."""
    if source + destination not in FORMS[instruction.opcode].modes:
        return False
    if instruction.read_size == 1:
        return ADDRESS not in (source, destination)
    # `cmpa.w` would look at the undefined upper half.
    return not (destination == ADDRESS and instruction.opcode == "cmp" and instruction.size == 2)


def keeps_codes(instruction: Instruction) -> bool:
    """Whether the condition codes are left alone, as they are by any result that goes to a real address register."""
    if FORMS[instruction.opcode].effect is Effect.KEPT:
        return True
    destination = instruction.destination
    return type(destination) is int and A0 <= destination <= SP and instruction.opcode != "cmp"


def is_plain(operand: Operand | None) -> bool:
    """Whether reading the operand has no effect."""
    return type(operand) is not Memory or not (operand.step or operand.is_volatile)


def number_in(operand: Operand | None) -> int | None:
    """Give the value of an immediate operand that is not an address."""
    return operand.value if type(operand) is Immediate and not operand.symbol else None


def renamed(operand: Operand | None, names: dict[Register, Register]) -> Operand | None:
    """Give the operand with each register that is a key of `names` replaced."""
    if type(operand) is int:
        return names.get(operand, operand)
    if type(operand) is Memory and operand.base is not None and (operand.base in names or operand.index in names):
        index = None if operand.index is None else names.get(operand.index, operand.index)
        return operand.through(names.get(operand.base, operand.base), index)
    return operand


def registers_in(operand: Operand | None) -> list[Register]:
    if type(operand) is int:
        return [operand]
    if type(operand) is Memory and operand.base is not None:
        return [operand.base] if operand.index is None else [operand.base, operand.index]
    return []


def reads(instruction: Instruction) -> list[Register]:
    """List the registers that the operands read."""
    found, destination = registers_in(instruction.source), instruction.destination
    if type(destination) is not int or FORMS[instruction.opcode].reads_destination:
        found += registers_in(destination)
    return found


def written(instruction: Instruction) -> Register | None:
    """Give the register that gets the result, if one does."""
    destination = instruction.destination
    return destination if type(destination) is int and FORMS[instruction.opcode].writes_destination else None


def read_mask(instruction: Instruction) -> int:
    mask = instruction.uses
    for register in reads(instruction):
        mask |= 1 << register
    return mask


def write_mask(instruction: Instruction) -> int:
    register = written(instruction)
    return side_effect_mask(instruction) | (0 if register is None else 1 << register)


def touch_mask(instruction: Instruction) -> int:
    """Give the mask of the registers that the instruction reads or changes."""
    return read_mask(instruction) | write_mask(instruction)


def side_effect_mask(instruction: Instruction) -> int:
    """Give the mask of the real registers that change, besides the one that gets the result."""
    mask = instruction.clobbers
    for operand in (instruction.source, instruction.destination):
        if type(operand) is Memory and operand.step and operand.base is not None:
            mask |= 1 << operand.base
    return mask
