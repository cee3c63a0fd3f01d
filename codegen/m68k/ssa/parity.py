"""Whether an address is even, as far as its making shows."""

from pasc.codegen.m68k.ssa.ir import Address, Constant, Op, StackSlot, Value

DEEPEST_SUM = 6


def parity_of(value: Value, depth: int = 0) -> int | None:
    """Give the lowest bit of a value, if it is known."""
    if type(value) is Constant:
        return value.value & 1
    if type(value) is Address:
        storage = value.storage
        return value.offset & 1 if isinstance(storage, StackSlot) or storage.alignment > 1 else None
    if type(value) is not Op or depth == DEEPEST_SUM:
        return None
    if value.opcode == "shl":
        return 0 if type(value.args[1]) is Constant and value.args[1].value else None
    if value.opcode not in ("add", "sub", "mul", "sext", "zext"):
        return None
    parities = [parity_of(arg, depth + 1) for arg in value.args]
    if value.opcode == "mul":
        return 0 if 0 in parities else None
    return None if None in parities else parities.count(1) % 2
