r"""What cards, tapes and old editors added to a source, and how it is taken off again.

    00100 program p;            an editor's line number
    program p;  ...  PROG0010   a card's sequence number, from column 73
    \x10"begin                  UCSD's packed indentation, after its page header
    \xf0rogr\xe1\xed            a parity bit

Each is taken off only where the file, as it stands, has something that cannot be Pascal: a stray byte outside comments
and strings, or a number before a word that may not follow one. So a text that only looks numbered, such as an included
list of case labels, keeps its meaning. Every line keeps its place.
"""

import re

_PAGE_SIZE = 1024
_CARD_SIZE, _CARD_TEXT_SIZE = 80, 72
_WORD_SIZE = 5  # of a PDP-10, in characters

# Patterns are compiled where they are used, since a clean source needs few of them.
_COMMENT = r"\{[^}]*\}?|\(\*(?s:.*?)(?:\*\)|\Z)"
_BLANKS = rf"(?>\s|{_COMMENT})*+"
_NOT_CODE = rf"(?is){_COMMENT}|'[^'\r\n]*'|(?<![^\r\n\f])\$[a-z][^\r\n]*|(?:\x1a|(?<=\bend)\s*\.).*"
_STRAY_BYTE = "[\udc80-\udcff]"
_STRAY_OR_CONTROL = "[\udc80-\udcff\x01-\x08\x0e-\x19\x1b-\x1f\x7f]"
_WORDS_AFTER_OPERANDS = (
    "and|andif|div|do|downto|else|end|exception|hex|in|mod|of|or|orif|otherwise|prec|shl|shr|then|to|until|xor"
)
_AFTER_AN_OPERAND = rf"(?i){_BLANKS}(?:[-+*/=<>,;.)\]|]|:(?!{_BLANKS}program\b)|(?:{_WORDS_AFTER_OPERANDS})\b|\Z)"


class PartlyNumbered(Exception):
    """Its argument is the first line that lacks a number."""


def plain_bytes(data: bytes) -> bytes:
    """Take off what is not text, from a file that has no page header and is otherwise ASCII or UTF-8."""
    data = unpacked(_without_last_tape_word(data))
    if data.lstrip(b"\0 \xa0\r\f")[:4].isdigit():
        data = _without_sos_marks(data)
    if not data.isascii() and _top_bit_is_not_text(data):
        return data.translate(bytes(range(128)) * 2)
    return data


def without_numbers(text: str) -> str:
    """Take the numbers off the lines of a text, which end in line feeds."""
    return _without_line_numbers(_without_card_numbers(text))


def _code(text: str | bytes) -> str:
    """The text with blanks for comments, strings, directives and all that follows its end."""
    if isinstance(text, bytes):
        text = text.decode("utf-8", "surrogateescape")
    return re.sub(_NOT_CODE, lambda found: " " * len(found[0]), text)


def _can_follow_operand(text: str, position: int) -> bool:
    return re.compile(_AFTER_AN_OPERAND).match(text, position) is not None


# ---- Bytes


def without_page_header(data: bytes) -> bytes:
    """UCSD and the Lisa keep the editor's settings in a first page, and fill each later one with whole lines."""
    header, pages = data[:_PAGE_SIZE], data[_PAGE_SIZE:]
    if b"\0" not in header or _is_text_page(header) or not _is_text_page(pages[:_PAGE_SIZE]):
        return data
    return pages if re.search(_STRAY_OR_CONTROL, _code(header)) or "\x10" in _code(pages) else data


def _is_text_page(page: bytes) -> bool:
    lines = page.rstrip(b"\0")
    return bool(re.search(rb"[\r\n]", lines)) and not re.search(rb"\r\n|[\0-\x08]", lines)


def unpacked(data: bytes) -> bytes:
    """UCSD writes a line's indentation as DLE and one byte, which is 32 more than the count of blanks."""
    if b"\x10" not in data or "\x10" not in _code(data):
        return data
    return re.sub(rb"(?<![^\r\n\0])\x10([ -\xff])", lambda packed: b" " * (packed[1][0] - ord(" ")), data)


def _without_sos_marks(data: bytes) -> bytes:
    """DEC's SOS marks the word that holds a line number by its spare bit, and starts a page with a word of blanks."""
    if not re.match(rb"[\0 \xa0\r\f]*[0-9]{4}[0-9\xb0-\xb9]\t", data):
        return data
    data = re.sub(rb"(?<![^\n\f\0])    [ \xa0]\r+\f", b"\f", data)
    return re.sub(rb"(?<![^\n\f\0])[0-9]{4}[\xb0-\xb9]", lambda word: word[0][:4] + bytes([word[0][4] & 127]), data)


def _top_bit_is_not_text(data: bytes) -> bool:
    """Whether it is even, odd or constant parity, or WordStar's mark on the last letter of a word."""
    code = _code(data)
    if not re.search(_STRAY_BYTE, code):
        return False
    if re.search("\udc8d\n", code) or any(
        re.search(rf"(?i:\b{word[:-1]})[{_marked(word[-1])}{_marked(word[-1].upper())}]\s", code)
        for word in ("program", "const", "type", "var", "procedure", "function", "begin", "then")
    ):
        return True
    sample = re.split(rb"[\x1a\x9a]", data[:4096], maxsplit=1)[0].translate(None, b"\0\r\n")
    high, odd = sum(byte >> 7 for byte in sample), sum(byte.bit_count() & 1 for byte in sample)
    return high > len(sample) // 10 and max(high, odd, len(sample) - odd) >= len(sample) * 0.95


def _marked(letter: str) -> str:
    return bytes([ord(letter) | 128]).decode("utf-8", "surrogateescape")


def _without_last_tape_word(data: bytes) -> bytes:
    """A file from a PDP-10's tape may have one binary word more, after the NULs that fill out its last line."""
    text, word = data[:-_WORD_SIZE], data[-_WORD_SIZE:]
    if len(data) % _WORD_SIZE or not text.endswith(b"\0") or not text.rstrip(b"\0").endswith((b"\n", b"\f")):
        return data
    is_binary = re.search(_STRAY_OR_CONTROL, _code(data)[-_WORD_SIZE:]) and not re.search(rb"(?i)end|\r\n", word)
    return text if is_binary else data


# ---- Lines


def _without_card_numbers(text: str) -> str:
    is_unbroken = len(text) >= 2 * _CARD_SIZE and "\n" not in text[:-1]  # as a tape holds a deck
    deck = "\n".join(re.findall(f".{{1,{_CARD_SIZE}}}", text)) if is_unbroken else text
    if not _is_mostly_numbered(deck.split("\n", 40)[:40]):
        return text
    cards = deck.expandtabs().split("\n")
    whole = "\n".join(cards)
    code, end = _code(whole), -1
    for card in cards:
        end += 1 + len(card)
        if (number := _card_number(card)) and code[end - len(card) : end].rstrip().endswith(number):
            is_last = card[:_CARD_TEXT_SIZE].rstrip().endswith(";") and number[0] == "0" and not whole[end:].strip()
            if is_last or not _can_follow_operand(whole, end):
                return "\n".join(card[:_CARD_TEXT_SIZE].rstrip() if _card_number(card) else card for card in cards)
    return text


def _is_mostly_numbered(cards: list[str]) -> bool:
    punched = [card.expandtabs() for card in cards if card.strip()]
    numbers = {_card_number(card) for card in punched if len(card) > _CARD_TEXT_SIZE} - {""}  # each card has its own
    return 2 * len(numbers) > len(punched)


def _card_number(card: str) -> str:
    """The number in a card's last columns, where the deck's name may precede it. CDC's UPDATE takes 18 columns."""
    field = card[_CARD_TEXT_SIZE:].rstrip()
    found = len(field) <= 18 and re.fullmatch(r" *(?:[\w$#@.-]*?[^0-9 ] *)?([0-9]+)", field)
    return found[1] if found else ""


def _without_line_numbers(text: str) -> str:
    first = re.match(r"\s*([0-9]+)(:?)", text) if text.lstrip()[:1].isdigit() else None
    if not first or _can_follow_operand(text, first.end(1)):
        return text
    if first[1].startswith("0") and len(first[1]) > 2:  # all have one width, and so may touch the text
        digits = f"[0-9]{{{len(first[1])}}}"
    else:
        digits = "[0-9]+" if first[2] else r"[0-9]+(?!\S)"
    is_spaced = not re.search(rf"(?m)^ *{digits}{first[2]}\S", text)
    number = re.compile(rf"(?<![^\n\f]) *{digits}{first[2]}" + (r"[ \t]?" if is_spaced else ""))
    lines = enumerate(text.split("\n"), 1)
    is_numbered = {place: bool(number.match(line.lstrip("\f"))) for place, line in lines if line.strip()}
    numbered = [place for place in is_numbered if is_numbered[place]]
    if 2 * len(numbered) <= len(is_numbered):
        return text
    if gap := next((place for place in is_numbered if place < numbered[-1] and not is_numbered[place]), None):
        raise PartlyNumbered(gap)
    return number.sub("", text)
