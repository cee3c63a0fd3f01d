"""The tokens, types and attributes of LLVM's assembly language, as LLVM itself prints it."""

from __future__ import annotations

import re
from dataclasses import dataclass

from pasc.codegen.m68k.errors import UnsupportedError

TOKEN = re.compile(r'[%@c]?"[^"]*"|[%@!#]?[-+\w.$]+|\S')
ESCAPE = re.compile(rb"\\(\\|[0-9A-Fa-f]{2})")
CONSTANT_WORDS = frozenset(
    {"true", "false", "null", "undef", "poison", "zeroinitializer"}
    | {"getelementptr", "inttoptr", "ptrtoint", "ptrtoaddr", "bitcast", "trunc", "add", "sub", "xor"}
)


def unescape(quoted: str) -> bytes:
    """Give the bytes between the quotes of a token."""
    text = quoted[quoted.index('"') + 1 : -1].encode()
    return ESCAPE.sub(lambda match: b"\\" if match[1] == b"\\" else bytes([int(match[1], 16)]), text)


def name_of(token: str) -> str:
    """Give a global name without its sigil and quotes."""
    return unescape(token).decode(errors="replace") if token.endswith('"') else token[1:]


@dataclass(frozen=True)
class Type:
    """An LLVM type and its layout. A value of an aggregate type is held as the big-endian integer with its bytes."""

    kind: str  # void, integer, real, pointer, array or struct
    bits: int
    size: int
    alignment: int
    members: tuple[Type, ...] = ()  # of an array, just the element
    offsets: tuple[int, ...] = ()

    def member(self, index: int) -> tuple[Type, int]:
        """Give the type and offset of a field or element."""
        if self.kind == "array":
            return self.members[0], index * self.members[0].size
        return self.members[index], self.offsets[index]

    @property
    def stored_size(self) -> int:
        """The size without padding."""
        return (self.bits + 7) // 8


def _integer_type(bits: int) -> Type:
    return Type("integer", bits, 1, 1) if bits <= 8 else Type("integer", bits, (bits + 15) // 16 * 2, 2)


VOID = Type("void", 0, 0, 1)
SIMPLE_TYPES = {
    "void": VOID,
    "ptr": Type("pointer", 32, 4, 2),
    "float": Type("real", 32, 4, 2),
    "double": Type("real", 64, 8, 2),
    **{f"i{bits}": _integer_type(bits) for bits in (1, 8, 16, 32, 64)},
}


def scalar_type(token: str) -> Type | None:
    if token in SIMPLE_TYPES:
        return SIMPLE_TYPES[token]
    return _integer_type(int(token[1:])) if token[:1] == "i" and token[1:].isdigit() else None


def struct_type(members: list[Type], is_packed: bool) -> Type:
    offsets, size, alignment = [], 0, 1
    for member in members:
        if not is_packed:
            size += size % member.alignment
            alignment = max(alignment, member.alignment)
        offsets.append(size)
        size += member.size
    size += size % alignment
    return Type("struct", 8 * size, size, alignment, tuple(members), tuple(offsets))


class Cursor:
    """A position in one line. `named_types` holds the text of each `%name = type ...`."""

    def __init__(self, line: str, named_types: dict[str, str]) -> None:
        self.tokens: list[str] = TOKEN.findall(line)
        self.tokens.append("")
        self.position = 0
        self.named_types = named_types

    def peek(self) -> str:
        return self.tokens[self.position]

    def take(self) -> str:
        self.position += 1
        return self.tokens[self.position - 1]

    def accept(self, token: str) -> bool:
        if self.tokens[self.position] != token:
            return False
        self.position += 1
        return True

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise UnsupportedError(f"'{self.peek()}' where '{token}' should be")

    def more_before(self, closer: str) -> bool:
        """Whether a list has another item. Steps over the comma before that, or else over the list's end."""
        self.accept(",")
        return not self.accept(closer)

    def number_after(self, word: str, default: int) -> int:
        """Find the number that follows `word` in the rest of the line."""
        rest = self.tokens[self.position :]
        return int(rest[rest.index(word) + 1]) if word in rest else default

    def attributes(self) -> dict[str, list[str]]:
        """Read the words up to the next type or value, each with the tokens of its arguments."""
        found = {}
        while (word := self.peek())[:1].isalpha() and not (
            scalar_type(word) or word in CONSTANT_WORDS or word.endswith('"')
        ):
            self.position += 1
            if word in ("align", "cc"):
                found[word] = [self.take()]
            else:
                found[word] = self._parenthesised() if self.peek() == "(" else []
        return found

    def _parenthesised(self) -> list[str]:
        start, depth = self.position, 0
        while depth := depth + {"(": 1, ")": -1}.get(self.take(), 0):
            pass
        return self.tokens[start + 1 : self.position - 1]

    def type(self) -> Type:
        token = self.take()
        if scalar := scalar_type(token):
            return scalar
        if token == "[":
            count = int(self.take())
            self.expect("x")
            element = self.type()
            self.expect("]")
            return Type("array", 8 * count * element.size, count * element.size, element.alignment, (element,))
        is_packed = token == "<" and self.accept("{")
        if token == "{" or is_packed:
            members = []
            while self.more_before("}"):
                members.append(self.type())
            if is_packed:
                self.expect(">")
            return struct_type(members, is_packed)
        if token in self.named_types:
            return Cursor(self.named_types[token], self.named_types).type()
        raise UnsupportedError(f"the type '{token}'")
