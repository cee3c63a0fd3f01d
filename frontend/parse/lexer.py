"""Text to tokens, with includes read and directives applied.

A regular expression does the scanning: it is many times faster than a lexer that ANTLR
generates for Python, and it can follow the dialect and change at a directive.

Each token carries the switches in force where it stands. In `a[i] {$R-} b[i]`, only the first index is checked.
"""

import os
import re
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects import found_in
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Lexis, Strings
from pasc.frontend.errors import Message
from pasc.frontend.parse import literals, modules, pitfalls
from pasc.frontend.parse.directives import Request, parse_directive
from pasc.frontend.parse.options import apply_options
from pasc.frontend.parse.vocabulary import END_OF_FILE, IDENTIFIER, SYMBOLS, SYNONYMS, TEXT, WORDS
from pasc.frontend.source import Source, SourceReader, UnreadableSource
from pasc.frontend.tokens import Switch, Token

if TYPE_CHECKING:
    from pasc.frontend.parse.conditionals import Conditionals
    from pasc.frontend.parse.line_directives import LineDirectives

INCLUDE_DEPTH_LIMIT = 64
TOKEN_LIMIT = 2_000_000

_DOT, _END = SYMBOLS["."], WORDS["end"]
_SECTIONS = frozenset(WORDS[word] for word in ("const", "type", "var", "begin"))
_COMMENT_EDGE = re.compile(r"\(\*|\*\)")
_NEW_PAGE = re.compile(r"^\$page\b", re.IGNORECASE | re.MULTILINE)
_CHARACTER_AS_BOUND_OR_LABEL = re.compile(r"\^.\s*(?:\.\.|,|:)")
_TYPE_OF_CONSTANT = re.compile(r"\^\s*[A-Za-z_]\w*\s*=")
_OPENS_MACHINE_CODE = re.compile(
    r"asm\b(?!\s*[:,=.)\[])|inline\s*\(|assembler\s*;\s*(?:asm|var|const|[{(])", re.IGNORECASE
)
_EITHER_OPENER = re.compile(r"\{|\(\*")
_OPENERS = {"{": re.compile(r"\{"), "(*": re.compile(r"\(\*")}
_EITHER_CLOSER = re.compile(r"\}|\*\)")
_CLOSERS = {"{": re.compile(r"\}"), "(*": re.compile(r"\*\)")}

# What people write from habit in other languages, and what they meant.
_FOREIGN_SYMBOLS = {"!=": "<>", "==": "=", "&&": "and", "!": "not", "&": "and", "|": "or", "%": "mod"}


class Unscannable(Exception):
    """Scanning stopped at an error that has been reported."""


@cache
def _scanner(dialect: Dialect, percent_is_letter: bool) -> re.Pattern[str]:
    letters = "A-Za-z_%" if percent_is_letter else "A-Za-z_"
    dollar = "$" if dialect.has(Lexis.DOLLAR_IN_NAMES) else ""
    character = r"[^'\\\n]|\\.|''" if dialect.has(Lexis.BACKSLASH_ESCAPES) else r"[^'\n]|''"
    text = rf"'(?:{character})*+'"
    code = r"\#(?:[0-9]+|\$[0-9A-Fa-f]+)"
    control = r"\^[\x00-\x09\x0b-\x7f]"
    if dialect.has(Lexis.CONTROL_CHARACTERS):
        more = f"(?:{text}|{code}|{control})*"
        text, control = f"(?:{text}|{code}){more}", control + more
    else:
        control = "(?!)"
    has_bare_points = dialect.has(Lexis.BARE_POINTS)
    line = r"(?<![^\n\f\ufeff])\$[A-Za-z]+" if dialect.has(Lexis.LINE_DIRECTIVES) else "(?!)"
    number = literals.NUMBER_WITH_BARE_POINT if has_bare_points else literals.NUMBER
    brackets = r"\.(?![0-9])" if has_bare_points else r"\(\.|\.\)|\."
    join = "" if dialect.has(Strings.BARS_JOIN) else r"\|\||"
    blanks = r"[\s\ufeff\u200b]*+"
    if dialect.has(Lexis.LINE_COMMENTS):
        blanks += rf"(?://.*{blanks})*+"
    return re.compile(
        rf"""{blanks}(?:
          (?P<word>[{letters}][{letters}0-9{dollar}]*)
        | (?P<comment>\{{|\(\*)
        | (?P<preprocessor>(?<![^\n])\#[ \t]*(?:$|(?:include|define|undef|if|ifdef|ifndef)\b|(?=\n)))
        | (?P<foreign>!=|==|&&|{join}//.*)
        | (?P<line>{line})
        | (?P<control>{control})
        | (?P<symbol>:=|<>|<=|>=|\.\.|\*\*|\|\||{brackets}|[-+*/=<>()\[\],:;^@↑])
        | (?P<number>{number})
        | (?P<text>{text})
        | (?P<open_text>'.*)
        | (?P<quoted>["“”„‘’`´][^"“”‘’`´'\n]*["“”‘’`´'])
        | (?P<stray>.)
        | (?P<end>\Z))""",  # noqa: RUF001
        re.VERBOSE,
    )


def _matching_closer(text: str, position: int) -> re.Match[str] | None:
    depth = 1
    for edge in _COMMENT_EDGE.finditer(text, position):
        depth += 1 if edge[0] == "(*" else -1
        if depth == 0:
            return edge
    return None


class Lexer:
    def __init__(
        self,
        dialect: Dialect,
        switches: frozenset[Switch],
        reader: SourceReader,
        diagnostics: Diagnostics,
        enabled: tuple[str, ...] = (),
    ) -> None:
        """`enabled` has the names that conditional compilation starts with."""
        self._enabled = enabled
        self.dialect = dialect
        self.switches = switches
        self.reader = reader
        self.diagnostics = diagnostics
        self.tokens: list[Token] = []
        self.requests: list[Request] = []
        self._literals = literals.LiteralReader(dialect, diagnostics)
        self._open_files: list[str] = []
        self._finished = False
        self._is_main = False  # $OPTIONS MAIN stands in place of a heading
        self._words = {word: WORDS[word] for word in dialect.reserved_words}
        synonyms = SYNONYMS | ({"@": "^"} if dialect.has(Lexis.AT_IS_ARROW) else {})
        symbols = {spelling: spelling for spelling in SYMBOLS} | synonyms
        # The type and the value of each symbol, and of each word that has been met, by its text.
        self._meanings = {text: (SYMBOLS[usual], usual) for text, usual in symbols.items()}
        self._section: str | None = None  # the latest of _SECTIONS among the first `_section_count` tokens
        self._section_count = 0
        self._parentheses = 0  # open among those tokens; within them, 'const' and 'var' start no section

    def tokenize(self, source: Source) -> list[Token]:
        """All tokens up to the final 'end.'; what follows that is ignored."""
        self._scan(source)
        if self.tokens:
            modules.complete(self.tokens, self.dialect, self._literals, self._is_main)
        last = self.tokens[-1] if self.tokens else Token(END_OF_FILE, "", "", source, 0, self.switches)
        self.tokens.append(Token(END_OF_FILE, "", "", last.source, last.start + len(last.text), self.switches))
        return self.tokens

    def _scan(self, source: Source) -> None:
        self._open_files.append(os.path.realpath(source.name))
        position: int | None = 0
        while position is not None and not self._finished:
            position = self._scan_some(source, position)
        self._open_files.pop()

    def _scan_some(self, source: Source, position: int) -> int | None:
        """Scan until something, such as a directive, may change the rules, and say where to go on."""
        tokens, switches, meanings = self.tokens, self.switches, self._meanings
        for match in _scanner(self.dialect, Switch.PERCENT in switches).finditer(source.text, position):
            kind = match.lastgroup or "end"
            text = match[kind]
            if kind == "word" or kind == "symbol":
                type_, value = meanings.get(text) or self._new_word(text, source, match.start(kind))
                token = Token(type_, text, value, source, match.start(kind), switches)
                if type_ == _DOT and tokens and tokens[-1].type == _END:
                    tokens.append(token)
                    self._finished = True
                    return None
            else:
                token = Token(IDENTIFIER, text, None, source, match.start(kind), switches)
                if kind == "number" and self._is_real_before_parenthesis(token):
                    token.text += "."
                    self._literals.read_number(token)
                    tokens.append(token)
                    return token.start + len(token.text)
                if kind == "number":
                    self._literals.read_number(token)
                elif kind == "text":
                    self._literals.read_text(token)
                elif kind == "control":
                    if not self._is_control_character(token):
                        token.type, token.text, token.value = SYMBOLS["^"], "^", "^"
                        tokens.append(token)
                        return token.start + 1
                    self._literals.read_text(token)
                elif kind == "comment":
                    return self._skip_comment(token)
                elif kind == "line":
                    return self._obey_line(token)
                elif kind == "end":
                    return None
                elif not self._replace_invalid(kind, token):
                    continue
            tokens.append(token)
            if len(tokens) > TOKEN_LIMIT:
                raise self._stop(token, errors.TOO_MANY_TOKENS(limit=TOKEN_LIMIT))
        return None

    def _new_word(self, text: str, source: Source, start: int) -> tuple[int, str]:
        """Find and keep the type and the value of a word that is met for the first time."""
        word = text.lower()
        if word in self.dialect.unsupported_words:
            if _OPENS_MACHINE_CODE.match(source.text, start) and self.tokens and self.tokens[-1].value != "program":
                at = Token(IDENTIFIER, text, word, source, start, self.switches)
                raise self._stop(at, errors.MACHINE_CODE(word=text))
            return IDENTIFIER, word
        meaning = (self._words[word], word) if word in self._words else (IDENTIFIER, self.dialect.fold(word))
        self._meanings[text] = meaning
        return meaning

    def _is_control_character(self, token: Token) -> bool:
        """Whether "^M" is a character here, and not a pointer type or the end of a designator."""
        previous = self.tokens[-1] if self.tokens else None
        if previous is None or previous.type == IDENTIFIER or previous.value in ("]", ")", "^"):
            return False
        text = token.source.text
        if previous.value not in ("=", ":", "of") or _CHARACTER_AS_BOUND_OR_LABEL.match(text, token.start):
            return True
        for each in self.tokens[self._section_count :]:
            self._parentheses += (each.value == "(") - (each.value == ")")
            if each.type in _SECTIONS and (self._parentheses <= 0 or each.value == "begin"):
                self._section, self._parentheses = each.value, 0
        self._section_count = len(self.tokens)
        if self._section == "const":
            return previous.value == "=" or not _TYPE_OF_CONSTANT.match(text, token.start)
        return self._section == "begin"

    def _is_real_before_parenthesis(self, number: Token) -> bool:
        """Whether the ".)" after some digits is the end of a real and a parenthesis, and not a bracket."""
        if not (number.source.text.startswith(".)", number.start + len(number.text)) and number.text.isdigit()):
            return False
        depth = 0
        for token in reversed(self.tokens):
            depth += (token.value in (")", "]")) - (token.value in ("(", "["))
            if depth < 0:
                return token.value == "(" and self.dialect.has(Lexis.POINT_MAY_END_REAL)
        return False

    def _replace_invalid(self, kind: str, token: Token) -> bool:
        """Report text that is no token, and say whether it could be turned into what was meant."""
        report, text = self.diagnostics.syntax_error, token.text
        if kind == "preprocessor":
            raise self._stop(token, errors.PREPROCESSOR_LINE())
        if kind in ("open_text", "quoted"):
            if kind == "open_text":
                escaped = self.dialect.has(Lexis.BACKSLASH_ESCAPES) and "\\'" in text
                hint = " (a backslash escapes the quote after it; write two for one)" if escaped else ""
                if not escaped and re.search(r"[A-Za-z]'[A-Za-z]", token.source.line_text(token.line)):
                    hint = "; write a quote inside a string twice, as in 'it''s'"
                report(token, errors.UNCLOSED_STRING(hint=hint))
            else:
                quotes = {'"': "double quotes", "`": "backquotes"}.get(text[0], "typographic quotes")
                report(token, errors.FOREIGN_QUOTES(quotes=quotes))
            token.type, token.value = TEXT, b"??"
            return True
        if meant := _FOREIGN_SYMBOLS.get("|" if text == "||" else text):
            hint = ", and in names after {$%+}" if text == "%" and "%" in self.dialect.toggles else ""
            if text == "||":
                hint = " (joining strings by '||' belongs to --dialect tym)"
            report(token, errors.FOREIGN_OPERATOR(text=text, meant=meant, hint=hint))
            token.type, token.value = (SYMBOLS | WORDS)[meant], meant
            return True
        if text < " " and self.dialect.has(Lexis.CONTROLS_ARE_BLANKS):
            pass
        elif text.startswith("//"):
            report(token, errors.LINE_COMMENT())
        elif "\udc80" <= text <= "\udcff":
            byte = ord(text) - 0xDC00
            report(token, errors.STRAY_BYTE(byte=byte))
        else:
            shown = f"'{text}'" if text.isprintable() and text.isascii() else f"U+{ord(text):04X}"
            is_foreign = text == "#" and not self.dialect.has(Lexis.CONTROL_CHARACTERS)
            hint = found_in(self.dialect, lambda other: is_foreign and other.has(Lexis.CONTROL_CHARACTERS))
            report(token, errors.STRAY_CHARACTER(shown=shown, hint=hint))
        return False

    def _skip_comment(self, opener: Token) -> int:
        text, start = opener.source.text, opener.start + len(opener.text)
        closers = _CLOSERS[opener.text] if self.dialect.has(Lexis.COMMENT_BRACKETS_MATCH) else _EITHER_CLOSER
        closer = closers.search(text, start)
        if opener.text == "(*" and self.dialect.has(Lexis.COMMENTS_NEST):
            closer = _matching_closer(text, start)
            if closer is None and (page := _NEW_PAGE.search(text, start)):
                self.diagnostics.warning(opener, errors.COMMENT_ENDS_WITH_PAGE())
                return page.start()
        if closer is None:
            raise self._stop(opener, errors.UNCLOSED_COMMENT())
        if text.startswith("$", start):
            opener.text = text[opener.start : closer.end()]
            body = text[start + 1 : closer.start()]
            if self.dialect.has(Lexis.CONDITIONAL_COMPILATION):
                letters = {letter: each <= self.switches for letter, each in self.dialect.toggles.items()}
                if position := self._conditionals.obey(opener, body, letters):
                    return position
            self._obey(opener, body)
        elif opener.text == "{" or not self.dialect.has(Lexis.COMMENTS_NEST):
            openers = _OPENERS[opener.text] if self.dialect.has(Lexis.COMMENT_BRACKETS_MATCH) else _EITHER_OPENER
            if inner := openers.search(text, start, closer.start()):
                pitfalls.check_comment(opener, inner, closer.start(), self.diagnostics)
        return closer.end()

    def _obey(self, at: Token, body: str) -> None:
        directive = parse_directive(body, self.dialect, self.switches)
        if Switch.LISTING in self.switches ^ directive.switches:
            kind = "listing on" if Switch.LISTING in directive.switches else "listing off"
            self.requests.append(Request(at, kind, "", len(self.tokens)))
        self.switches = directive.switches
        if directive.warning:
            self.diagnostics.warning(at, directive.warning)
        elif directive.later_word and not self._find_include(at, directive.name):
            if directive.refusal:
                raise self._stop(at, directive.refusal)
        elif directive.kind == "include":
            self._include(at, directive.name, self._find_include(at, directive.name))
        elif directive.kind == "machine code":
            raise self._stop(at, errors.MACHINE_CODE(word="{$L}"))
        elif directive.kind:
            self.requests.append(Request(at, directive.kind, directive.name, len(self.tokens)))

    @cached_property
    def _conditionals(self) -> "Conditionals":
        from pasc.frontend.parse.conditionals import Conditionals  # only one dialect has them

        return Conditionals((*self.dialect.defined, *self._enabled), self.diagnostics)

    @cached_property
    def _line_directives(self) -> "LineDirectives":
        from pasc.frontend.parse.line_directives import LineDirectives  # only one dialect has them

        return LineDirectives(self._enabled, self.diagnostics)

    def _obey_line(self, at: Token) -> int:
        outcome = self._line_directives.obey(at)
        self.switches = apply_options(outcome.options, self.dialect, self.switches)
        self._is_main |= "main" in re.findall(r"\w+", outcome.options.lower())
        if outcome.include:
            self._include(at, outcome.include, self._line_directives.find(outcome.include, self.reader, at.source))
        return outcome.position

    def _find_include(self, at: Token, name: str) -> Path | None:
        stems = dict.fromkeys([name, *name.split()[:1]])  # a comment may follow the name
        names = [stem + suffix for stem in stems for suffix in ([""] if Path(stem).suffix else ["", ".pas"])]
        # MS-DOS looked at eight letters of a name and three of its extension.
        cut = [re.sub(r"([^./\\:]{1,8})[^./\\:]*(\.[^./\\]{0,3})[^./\\]*$", r"\1\2", each) for each in names]
        return self.reader.find(names, at.source) or self.reader.find(cut, at.source)

    def _include(self, at: Token, name: str, path: Path | None) -> None:
        if path is None:
            raise self._stop(at, errors.INCLUDE_NOT_FOUND(name=name))
        if os.path.realpath(path) in self._open_files:
            raise self._stop(at, errors.INCLUDES_ITSELF(name=name))
        if len(self._open_files) > INCLUDE_DEPTH_LIMIT:
            raise self._stop(at, errors.INCLUDES_TOO_DEEP(limit=INCLUDE_DEPTH_LIMIT))
        if len(self.tokens) + len(self.requests) * 100 > TOKEN_LIMIT:
            raise self._stop(at, errors.INCLUDES_TOO_LARGE())
        try:
            source = self.reader.read(path)
        except UnreadableSource as cause:
            raise self._stop(at, errors.UNREADABLE_INCLUDE(path=path, cause=cause)) from None
        self.requests.append(Request(at, "include", source.name, len(self.tokens), source))
        self._scan(source)

    def _stop(self, at: Token, message: Message) -> Unscannable:
        self.diagnostics.error(at, message)
        return Unscannable()
