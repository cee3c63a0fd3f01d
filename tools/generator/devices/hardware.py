"""A random device: the types of its registers, their layout and its address."""

from random import Random

from ..languages import ISO, SVS, TURBO, TYM, Language
from .model import Kind, Part, Type

LOW_ADDRESS = 0x7000  # free on the sim board, and within reach of origin and absolute
HIGH_ADDRESSES = (0x900000, 0xFF8800)

BOOLEAN = Type("boolean", Kind.BOOLEAN, 1, 0, 1)


def integer_type(name: str, size: int) -> Type:
    return Type(name, Kind.INTEGER, size, -(1 << 8 * size - 1), (1 << 8 * size - 1) - 1)


class Hardware:
    """The types of a random device.

    `block` is the whole device. It has several of `channel` and a `bank`, which programs copy whole.
    """

    def __init__(self, rng: Random, language: Language) -> None:
        self.rng = rng
        self.definitions: list[str] = []
        self.integer = integer_type("integer", language.integer_bits // 8)
        self.has_pointers = language in (SVS, ISO, TYM)  # that a number converts to
        self.base = rng.choice((LOW_ADDRESS, *HIGH_ADDRESSES)) if self.has_pointers else LOW_ADDRESS

        self.numbers = self.number_types(language)
        members = rng.choice((8, 8, 16, 32))
        flags = self.define(Type("flags", Kind.SET, members // 8, 0, (1 << members) - 1), f"set of 0..{members - 1}")
        wide = [each for each in self.numbers if each.size > 1]
        self.channel = self.record("channel", [rng.choice(wide), *rng.choices([*self.numbers, flags], k=2)])
        self.bank = self.array("bank", rng.choice(self.numbers), rng.choice((2, 4, 4, 10)))
        channels = self.array("channels", self.channel, rng.randint(2, 3))
        self.block = self.record("block", [*self.numbers, flags, BOOLEAN, self.bank, channels])

    def number_types(self, language: Language) -> list[Type]:
        char = Type("char", Kind.CHAR, 1, 0, 255)
        if language is TYM:
            return [self.integer, char, self.define(integer_type("word", 2), "packed [16] -32768..32767")]
        types = [self.integer, self.define(integer_type("tiny", 1), "-128..127")]
        if language is SVS:
            return [*types, integer_type("longint", 4)]
        if language is ISO:
            types.append(self.define(integer_type("word", 2), "-32768..32767"))
        byte = Type("byte", Kind.INTEGER, 1, 0, 255)
        return [*types, char, byte if language is TURBO else self.define(byte, "0..255")]

    def define(self, type_: Type, definition: str) -> Type:
        self.definitions.append(f"{type_.name} = {definition}")
        return type_

    def array(self, name: str, element: Type, length: int) -> Type:
        parts = tuple(Part("", index * element.size, element) for index in range(length))
        type_ = Type(name, Kind.ARRAY, length * element.size, parts=parts)
        return self.define(type_, f"array [0..{length - 1}] of {element.name}")

    def record(self, name: str, types: list[Type]) -> Type:
        """Define a record with fields of these types. Bytes may leave gaps, which a copy must not touch."""
        parts, offset = [], 0
        # Dialects differ in whether an array of bytes may start at an odd address, so it follows the widest field.
        simple = [each for each in types if each.kind is not Kind.ARRAY]
        arrays = [each for each in types if each.kind is Kind.ARRAY]
        self.rng.shuffle(simple)
        after = simple.index(max(simple, key=lambda each: each.size)) + 1
        for number, type_ in enumerate([*simple[:after], *arrays, *simple[after:]]):
            offset += offset % 2 if type_.size > 1 else 0
            parts.append(Part(f"{name[:2]}{number}", offset, type_))
            offset += type_.size
        fields = "; ".join(f"{part.name}: {part.type.name}" for part in parts)
        return self.define(Type(name, Kind.RECORD, offset + offset % 2, parts=tuple(parts)), f"record {fields} end")

    def pointer(self, target: Type) -> Type:
        return self.define(Type(f"to{target.name}", Kind.POINTER, 4, target=target), f"^{target.name}")

    def addresses(self, type_: Type) -> list[int]:
        return [address for address, each in self.block.components(self.base) if each == type_]
