"""The registers, numbered: the data bank, the address bank, and then virtual ones. Sets of real ones are masks."""

D0, D1, D2, D3, D4, D5, D6, D7, A0, A1, A2, A3, A4, A5, A6, SP = range(16)
FIRST_VIRTUAL = 16
FRAME_POINTER = A6

# Scratch registers come first. Appendix E.9 keeps A4 and A5 for the system.
DATA_REGISTERS = (D0, D1, D2, D3, D4, D5, D6, D7)
ADDRESS_REGISTERS = (A0, A1, A2, A3, A6)

NAMES = (*(f"%d{number}" for number in range(8)), *(f"%a{number}" for number in range(7)), "%sp")


def mask_of(*registers: int) -> int:
    mask = 0
    for register in registers:
        mask |= 1 << register
    return mask


def lowest(mask: int) -> int:
    """Give the first register of a mask that is not empty."""
    return (mask & -mask).bit_length() - 1


def members(mask: int) -> list[int]:
    return [register for register in range(FIRST_VIRTUAL) if mask >> register & 1]
