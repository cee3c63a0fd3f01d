"""The values of numbers and strings."""

import math
import re

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics, shortened
from pasc.frontend.dialects import lacking
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Lexis, Trait, Types
from pasc.frontend.errors import Number
from pasc.frontend.parse import pitfalls
from pasc.frontend.parse.vocabulary import INTEGER, REAL, TEXT
from pasc.frontend.source import encode
from pasc.frontend.tokens import Token

# Takes in the near misses too, so that they get a message of their own.
_PATTERN = r"\$[0-9A-Fa-f]+|[0-9]+\#[0-9A-Fa-f]+|\#[OoHhBbDd][0-9A-Fa-f]+|[0-9]+[Bb](?![A-Za-z0-9_])"
_EXPONENT = r"(?:[EeDd](?![A-Za-z])[+-]?[0-9]*)?"
NUMBER = rf"{_PATTERN}|[0-9]+(?:\.(?![.)])[0-9]*)?{_EXPONENT}"
NUMBER_WITH_BARE_POINT = rf"{_PATTERN}|(?:[0-9]+(?:\.(?!\.)[0-9]*)?|\.[0-9]+){_EXPONENT}"
_RADIX_LETTERS = {"b": 2, "o": 8, "d": 10, "h": 16}
DIGIT_LIMIT = 800
_OLD_SPAN = 1 << 36

_ESCAPE = rb"(?s)\\([0-9A-Fa-f]{1,2})|\\(.)|'(')"
_PIECE = r"'(?:[^']|'')*+'|#[0-9]+|#\$[0-9A-Fa-f]+|\^."
_OLD_CODE_PAGE = "[\udc80-\udcff]"


class LiteralReader:
    """Fills in the type and value of literal tokens."""

    def __init__(self, dialect: Dialect, diagnostics: Diagnostics) -> None:
        self.dialect = dialect
        self.diagnostics = diagnostics
        self._warned_of_code_page = False

    def read_number(self, token: Token) -> None:
        text = token.text
        token.type, token.value = INTEGER, 1
        if len(text) > DIGIT_LIMIT:
            self.diagnostics.syntax_error(token, errors.TOO_MANY_DIGITS(limit=DIGIT_LIMIT))
        elif text.isdigit():
            self._set_integer(token, int(text), is_pattern=False)
        elif text[0] == "#":
            self._read_radix(token, _RADIX_LETTERS[text[1].lower()], text[2:], Lexis.LETTERED_BASES)
        elif "#" in text:
            base, digits = text.split("#")
            self._read_radix(token, int(base), digits, Lexis.NUMBERS_WITH_A_BASE)
        elif text[0] != "$" and text[-1] in "Bb":
            self._read_radix(token, 8, text[:-1], Lexis.OCTAL_WITH_B)
        elif text[0] == "$":
            self._require(token, Lexis.DOLLAR_HEXADECIMAL)
            self._set_integer(token, int(text[1:], 16), is_pattern=True)
        else:
            self._read_real(token)
        end = token.start + len(text)
        if token.source.text[end : end + 1].isalpha() and not self.dialect.has(Lexis.WORD_MAY_ABUT_NUMBER):
            self.diagnostics.syntax_error(token, errors.NUMBER_ABUTS_WORD())

    def _set_integer(self, token: Token, value: int, is_pattern: bool) -> None:
        """Give a token its integer value, or report that it is too large.

        A bit pattern may set the sign bit; and -32768 is let through where 32768 alone is too large.
        """
        span = 1 << self.dialect.literal_bits
        if is_pattern and value < span:
            token.value = value - span if value >= span // 2 else value
        elif value < span // 2 or (value == span // 2 and token.source.text[token.start - 1] == "-"):
            token.value = value
        elif value < _OLD_SPAN and self.dialect.has(Types.WIDE_BOUNDS_ARE_CUT):  # the checker refuses all but a bound
            token.value = value - _OLD_SPAN if is_pattern and value >= _OLD_SPAN // 2 else value
        else:
            self.diagnostics.syntax_error(token, errors.INTEGER_TOO_LARGE(text=shortened(token.text)))

    def _read_radix(self, token: Token, base: int, digits: str, feature: Trait) -> None:
        self._require(token, feature)
        if not 2 <= base <= 16:
            self.diagnostics.syntax_error(token, errors.BAD_BASE())
        elif wrong := [digit for digit in digits if int(digit, 16) >= base]:
            self.diagnostics.syntax_error(token, errors.BAD_DIGIT(digit=wrong[0], base=base))
        else:
            self._set_integer(token, int(digits, base), is_pattern=True)

    def _read_real(self, token: Token) -> None:
        text = token.text.lower()
        token.type, token.value = REAL, (1.0, False)
        may_end_at_point = self.dialect.has(Lexis.BARE_POINTS) or self.dialect.has(Lexis.POINT_MAY_END_REAL)
        if re.search(r"\.(?![0-9])", text) and not may_end_at_point:
            self.diagnostics.syntax_error(token, errors.NO_DIGIT_AFTER_POINT())
        elif text[-1] not in "0123456789.":
            self.diagnostics.syntax_error(token, errors.NO_DIGIT_IN_EXPONENT())
        elif math.isinf(value := float(text.replace("d", "e"))):
            self.diagnostics.syntax_error(token, errors.REAL_TOO_LARGE(text=shortened(token.text)))
        else:
            if "d" in text:  # a double
                self._require(token, Lexis.DOUBLE_EXPONENT)
            token.value = value, "d" in text and self.dialect.has(Lexis.DOUBLE_EXPONENT)

    def read_text(self, token: Token) -> None:
        inner = encode(token.text[1:-1])
        token.type = TEXT
        if self.dialect.has(Lexis.CONTROL_CHARACTERS):
            token.value = b"".join(self._piece(token, each) for each in re.findall(_PIECE, token.text))
        elif self.dialect.has(Lexis.BACKSLASH_ESCAPES):
            token.value = re.sub(_ESCAPE, _unescape, inner)
            if b"\\" in inner:
                pitfalls.check_escapes(token, self.diagnostics)
        else:
            token.value = inner.replace(b"''", b"'")
        if not token.value:
            self._require(token, Lexis.EMPTY_STRING)
        if not inner.isascii() and not self._warned_of_code_page and re.search(_OLD_CODE_PAGE, token.text):
            self._warned_of_code_page = True
            self.diagnostics.warning(token, errors.OLD_CODE_PAGE())

    def _piece(self, token: Token, text: str) -> bytes:
        if text[0] == "'":
            return encode(text[1:-1]).replace(b"''", b"'")
        if text[0] == "^":
            return bytes([ord(text[1].upper()) ^ 64])
        digits = text[1:].lstrip("$0")[:4] or "0"
        code = int(digits, 16 if text[1] == "$" else 10)
        if code > 255:
            self.diagnostics.syntax_error(token, errors.BAD_CHARACTER_CODE())
        return bytes([code & 255])

    def _require(self, token: Token, feature: Trait) -> None:
        if not self.dialect.has(feature):
            self.diagnostics.syntax_error(
                token, errors.NOT_IN_DIALECT(Number.UNEXPECTED, lack=lacking(self.dialect, feature))
            )


def _unescape(match: re.Match[bytes]) -> bytes:
    return bytes([int(match[1], 16)]) if match[1] else match[2] or match[3]
