"""Decoding the 68000's instructions, and telling which of their bytes may hold an address.

    3229 0006    Instruction("move.w", [Operand("{}(a1)", Field(at 2, 2 bytes, 6)), Operand("d1")])

An encoding that no assembler would write for its text, such as one with junk in unused bits, is not decoded.
"""

from enum import Enum, auto
from functools import cache
from typing import NamedTuple


class Use(Enum):
    NUMBER = auto()
    MASK = auto()  # a number that reads best in hexadecimal
    ADDRESS = auto()
    RELATIVE = auto()  # to the PC


class Field(NamedTuple):
    address: int
    size: int
    value: int  # signed
    use: Use
    pc: int = 0  # what a relative one counts from


class Operand(NamedTuple):
    template: str  # with {} for the field
    field: Field | None = None


class Instruction(NamedTuple):
    mnemonic: str
    operands: list[Operand]
    end: int


CONDITIONS = ("t", "f", "hi", "ls", "cc", "cs", "ne", "eq", "vc", "vs", "pl", "mi", "ge", "lt", "gt", "le")
_SIZES = {"b": 1, "w": 2, "l": 4}

# The addressing modes that each class allows, a letter for each:
# d dn, a an, i (an), p (an)+, m -(an), o d(an), x d(an,xn), w and l absolute, r d(pc), s d(pc,xn), # immediate.
_MODES = "daipmoxwlrs#"
_CLASSES = {
    "any": _MODES,
    "data": "dipmoxwlrs#",
    "tested": "dipmoxwlrs",
    "alterable": "daipmoxwl",
    "changed": "dipmoxwl",
    "memory": "ipmoxwl",
    "control": "ioxwlrs",
    "stored": "imoxwl",
    "loaded": "ipoxwlrs",
}

# Bits, mnemonic and operands. In a mnemonic `.s` takes its size from bits 7 and 6, and `cc` a condition from 11 to 8.
# `/b` gives an operand's size without spelling it. x is the register in bits 11 to 9, and y the one in 2 to 0.
_PATTERNS = """
0000000000111100 ori.b #mask ccr     | 0000000001111100 ori.w #mask sr      | 00000000ss...... ori.s #mask changed
0000001000111100 andi.b #mask ccr    | 0000001001111100 andi.w #mask sr     | 00000010ss...... andi.s #mask changed
0000101000111100 eori.b #mask ccr    | 0000101001111100 eori.w #mask sr     | 00001010ss...... eori.s #mask changed
00000100ss...... subi.s # changed    | 00000110ss...... addi.s # changed    | 00001100ss...... cmpi.s # changed
0000100000...... btst/b # tested     | 0000100001...... bchg/b # changed    | 0000100010...... bclr/b # changed
0000100011...... bset/b # changed    | 0000...100001... movep.w d(ay) dx    | 0000...101001... movep.l d(ay) dx
0000...110001... movep.w dx d(ay)    | 0000...111001... movep.l dx d(ay)    | 0000...100...... btst/b dx data
0000...101...... bchg/b dx changed   | 0000...110...... bclr/b dx changed   | 0000...111...... bset/b dx changed
0010...001...... movea.l any ax      | 0011...001...... movea.w any ax      | 0001............ move.b any target
0010............ move.l any target   | 0011............ move.w any target   | 0100000011...... move.w sr changed
0100010011...... move.w data ccr     | 0100011011...... move.w data sr      | 01000000ss...... negx.s changed
01000010ss...... clr.s changed       | 01000100ss...... neg.s changed       | 01000110ss...... not.s changed
0100100010000... ext.w dy            | 0100100011000... ext.l dy            | 0100100000...... nbcd changed
0100100001000... swap dy             | 0100100001...... pea control         | 0100101011111100 illegal
0100101011...... tas changed         | 01001010ss...... tst.s changed       | 010011100100.... trap #vector
0100111001010... link/w ay #         | 0100111001011... unlk ay             | 0100111001100... move.l ay usp
0100111001101... move.l usp ay       | 0100111001110000 reset               | 0100111001110001 nop
0100111001110010 stop/w #mask        | 0100111001110011 rte                 | 0100111001110101 rts
0100111001110110 trapv               | 0100111001110111 rtr                 | 0100111010...... jsr control
0100111011...... jmp control         | 0100100010...... movem.w list stored | 0100100011...... movem.l list stored
0100110010...... movem.w loaded list | 0100110011...... movem.l loaded list | 0100...111...... lea control ax
0100...110...... chk.w data dx       | 0101....11001... dbcc dy word        | 0101....11...... scc changed
0101...0ss...... addq.s #quick alterable | 0101...1ss...... subq.s #quick alterable | 0110............ bcc branch
0111...0........ moveq #byte dx      | 1000...011...... divu.w data dx      | 1000...111...... divs.w data dx
1000...100000... sbcd dy dx          | 1000...100001... sbcd -(ay) -(ax)    | 1000...0ss...... or.s data dx
1000...1ss...... or.s dx memory      | 1001...011...... suba.w any ax       | 1001...111...... suba.l any ax
1001...1ss000... subx.s dy dx        | 1001...1ss001... subx.s -(ay) -(ax)  | 1001...0ss...... sub.s any dx
1001...1ss...... sub.s dx memory     | 1011...011...... cmpa.w any ax       | 1011...111...... cmpa.l any ax
1011...1ss001... cmpm.s (ay)+ (ax)+  | 1011...0ss...... cmp.s any dx        | 1011...1ss...... eor.s dx changed
1100...011...... mulu.w data dx      | 1100...111...... muls.w data dx      | 1100...100000... abcd dy dx
1100...100001... abcd -(ay) -(ax)    | 1100...101000... exg dx dy           | 1100...101001... exg ax ay
1100...110001... exg dx ay           | 1100...0ss...... and.s data dx       | 1100...1ss...... and.s dx memory
1101...011...... adda.w any ax       | 1101...111...... adda.l any ax       | 1101...1ss000... addx.s dy dx
1101...1ss001... addx.s -(ay) -(ax)  | 1101...0ss...... add.s any dx        | 1101...1ss...... add.s dx memory
"""


class _Pattern(NamedTuple):
    mask: int
    bits: int
    mnemonic: str
    operands: list[str]


class _Invalid(Exception):
    pass


@cache
def _patterns() -> list[_Pattern]:
    rows = [each.split() for line in _PATTERNS.strip().splitlines() for each in line.split("|")]
    for kind, shift in enumerate(("as", "ls", "rox", "ro")):
        for direction, letter in enumerate("rl"):
            rows.append([f"11100{kind:02b}{direction}11......", f"{shift}{letter}.w", "memory"])
            rows.append([f"1110...{direction}ss0{kind:02b}...", f"{shift}{letter}.s", "#quick", "dy"])
            rows.append([f"1110...{direction}ss1{kind:02b}...", f"{shift}{letter}.s", "dx", "dy"])
    fixed, values = str.maketrans("01.s", "1100"), str.maketrans(".s", "00")
    return [_Pattern(int(it.translate(fixed), 2), int(it.translate(values), 2), name, rest) for it, name, *rest in rows]


@cache
def _patterns_for(opcode: int) -> list[_Pattern]:
    return [each for each in _patterns() if opcode & each.mask == each.bits]


def decode(data: bytes, start: int, address: int) -> Instruction | None:
    """Decode the instruction at `address`, in bytes that begin at `start`."""
    opcode = int.from_bytes(data[address - start : address - start + 2])
    for pattern in _patterns_for(opcode):
        try:
            return _Decoding(data, start, address).instruction(pattern)
        except _Invalid:
            continue
    return None


def _register(number: int) -> str:
    return "sp" if number == 15 else f"{'da'[number >> 3]}{number & 7}"


def _register_list(mask: int) -> str:
    runs: list[list[int]] = []
    for number in (each for each in range(16) if mask >> each & 1):
        if runs and runs[-1][-1] == number - 1 and number != 8:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    if not runs:
        raise _Invalid
    return "/".join("-".join(f"{'da'[each >> 3]}{each & 7}" for each in run) for run in runs)


class _Decoding:
    def __init__(self, data: bytes, start: int, address: int) -> None:
        self.data, self.start, self.next = data, start, address
        self.opcode = self.take(2).value & 0xFFFF
        self.size = 0
        self.immediate_use = Use.NUMBER

    def take(self, size: int, use: Use = Use.NUMBER) -> Field:
        chunk = self.data[self.next - self.start : self.next - self.start + size]
        if len(chunk) < size:
            raise _Invalid
        self.next += size
        return Field(self.next - size, size, int.from_bytes(chunk, signed=True), use, self.next - size)

    def instruction(self, pattern: _Pattern) -> Instruction:
        mnemonic, _, size = pattern.mnemonic.partition("/")
        if mnemonic.endswith(".s"):
            mnemonic = mnemonic[:-1] + "bwl?"[self.opcode >> 6 & 3]
        if mnemonic.endswith("?"):
            raise _Invalid
        self.size = _SIZES.get(size or mnemonic.partition(".")[2], 0)
        if mnemonic.startswith(("and", "or")):
            self.immediate_use = Use.MASK
        if mnemonic.endswith("cc"):
            mnemonic = mnemonic[:-2] + CONDITIONS[self.opcode >> 8 & 15]
            mnemonic = {"bt": "bra", "bf": "bsr", "dbf": "dbra"}.get(mnemonic, mnemonic)
        if "branch" in pattern.operands:
            mnemonic += ".s" if self.opcode & 255 else ".w"
        mask = self.take(2).value & 0xFFFF if "list" in pattern.operands else 0
        if self.opcode >> 3 & 7 == 4:  # with -(an) the bits run the other way
            mask = int(f"{mask:016b}"[::-1], 2)
        operands = [Operand(_register_list(mask)) if it == "list" else self.operand(it) for it in pattern.operands]
        return Instruction(mnemonic, operands, self.next)

    def operand(self, kind: str) -> Operand:
        opcode = self.opcode
        x, y = opcode >> 9 & 7, opcode & 7
        if kind in _CLASSES:
            return self.effective_address(opcode >> 3 & 7, y, _CLASSES[kind])
        match kind:
            case "target":
                return self.effective_address(opcode >> 6 & 7, x, _CLASSES["changed"])
            case "#" | "#mask":
                return self.immediate(Use.MASK if kind == "#mask" else Use.NUMBER)
            case "#quick":
                return Operand(f"#{x or 8}")
            case "#vector":
                return Operand(f"#{opcode & 15}")
            case "#byte":
                return Operand("#{}", self.last_byte(Use.NUMBER))
            case "branch" if opcode & 255:
                if opcode & 1:
                    raise _Invalid
                return Operand("{}", self.last_byte(Use.RELATIVE)._replace(pc=self.next))
            case "branch" | "word":
                return Operand("{}", self.take(2, Use.RELATIVE))
            case "d(ay)":
                return self.effective_address(5, y, "o")
        for name, number in (("dx", x), ("dy", y), ("ax", x + 8), ("ay", y + 8)):
            kind = kind.replace(name, _register(number))
        return Operand(kind)

    def last_byte(self, use: Use) -> Field:
        position = self.next - 1 - self.start
        return Field(
            self.next - 1, 1, int.from_bytes(self.data[position : position + 1], signed=True), use, self.next - 2
        )

    def immediate(self, use: Use) -> Operand:
        field = self.take(max(self.size, 2), use)
        if self.size == 1:
            if not -128 <= field.value < 256:
                raise _Invalid
            field = self.last_byte(use)
        return Operand("#{}", field)

    def effective_address(self, mode: int, number: int, allowed: str) -> Operand:
        letter = f"{_MODES}???"[mode + number if mode == 7 else mode]
        if letter not in allowed or (letter == "a" and self.size == 1):
            raise _Invalid
        base = "pc" if mode == 7 else _register(number + 8)
        use = Use.RELATIVE if mode == 7 else Use.NUMBER
        match letter:
            case "o" | "r":
                return Operand(f"{{}}({base})", self.take(2, use))
            case "x" | "s":
                if (word := self.take(2).value) & 0x700:
                    raise _Invalid
                index = f"{_register(word >> 12 & 15)}.{'wl'[word >> 11 & 1]}"
                return Operand(f"{{}}({base},{index})", self.last_byte(use))
            case "w" | "l":
                return Operand("{}", self.take(_SIZES[letter], Use.ADDRESS))
            case "#":
                return self.immediate(self.immediate_use)
        return Operand({"d": f"d{number}", "a": base, "i": f"({base})", "p": f"({base})+", "m": f"-({base})"}[letter])
