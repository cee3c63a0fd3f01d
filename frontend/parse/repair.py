"""Explains syntax errors and mends the tokens, so that one run finds the later errors too.

At each error it tries small edits at and just before the offending token, in the manner of
Burke and Fisher, and takes the one that lets parsing go furthest. If none goes far enough it
drops the statement or declaration.

    if n > 0 writeln(n);

Here `writeln` cannot follow. With `then` before it the rest parses, so the message says that `then` is missing.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics, closest, shortened
from pasc.frontend.dialects import found_in
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.errors import Message, Number
from pasc.frontend.parse import recognizer
from pasc.frontend.parse.vocabulary import END_OF_FILE, IDENTIFIER, INTEGER, REAL, SPELLINGS, TEXT, TYPES, WORDS
from pasc.frontend.tokens import Token

_LOOKAHEAD = 40  # tokens over which edits are compared
_CONVINCING = 4  # tokens that must parse after an edit
_LONGEST_DROP = 400

# What may be missing, likeliest first, with the manual's number for each.
_MISSING = {
    ";": Number.NO_SEMICOLON,
    ")": Number.NO_CLOSING_PARENTHESIS,
    "]": Number.NO_CLOSING_BRACKET,
    ",": Number.NO_COMMA,
    "then": Number.NO_THEN,
    "do": Number.NO_DO,
    "of": Number.NO_OF,
    ":=": Number.NO_ASSIGNMENT,
    ":": Number.NO_COLON,
    "=": Number.NO_EQUALS,
    "end": Number.NO_END,
    "begin": Number.NO_BEGIN,
    "until": Number.NO_UNTIL,
    "to": Number.NO_TO,
    "(": Number.NO_OPENING_PARENTHESIS,
    "[": Number.NO_OPENING_BRACKET,
    ".": Number.NO_POINT,
    "..": Number.IN_SIMPLE_TYPE,
    "program": Number.NO_PROGRAM,
    "implementation": Number.NO_IMPLEMENTATION,
    "interface": Number.NO_INTERFACE,
}
# Words that may be missing from the start of a statement or declaration.
_OPENERS = {
    "if": Number.NO_IF,
    "while": Number.UNEXPECTED,
    "for": Number.UNEXPECTED,
    "case": Number.UNEXPECTED,
    "with": Number.UNEXPECTED,
    "var": Number.IN_DECLARATION,
    "procedure": Number.IN_DECLARATION,
    "function": Number.IN_DECLARATION,
    "begin": Number.NO_BEGIN,
}
_CONFUSED = {
    "=": (":=", ":"),
    ":=": ("=", ":"),
    ":": ("=", ":=", ";", ".."),
    ",": (";",),
    ";": (",", ":", "."),
    ".": (";", ",", ".."),
    "..": (":",),
    "(": ("[",),
    ")": ("]",),
    "]": (")",),
    "do": ("then", "of"),
    "then": ("do",),
}
# The number of an error that no edit explains, by the rule being read.
_NUMBERS_BY_RULE = {
    "selector": Number.IN_VARIABLE,
    "parameterList": Number.IN_PARAMETERS,
    "parameterGroup": Number.IN_PARAMETERS,
    "fieldList": Number.IN_FIELDS,
    "variantPart": Number.IN_FIELDS,
    "simpleType": Number.IN_SIMPLE_TYPE,
    "structuredType": Number.IN_TYPE,
    "block": Number.IN_DECLARATION,
    "dataPart": Number.IN_DECLARATION,
}
_ANCHORS = frozenset(TYPES[word] for word in (";", "begin", "repeat", "record", "var", "const", "type"))
_DECLARERS = frozenset(TYPES[word] for word in ("const", "type", "var"))
_RESHAPING = frozenset(TYPES[word] for word in (*_OPENERS, "end", "(", "[", ".", ":", "..", "=", ":="))


@dataclass(frozen=True)
class _Edit:
    index: int
    removed: int
    inserted: tuple[Token, ...]
    at: Token
    message: Message
    is_certain: bool = False  # a well-known mistake, and its cure
    is_foreign: bool = False  # what follows may belong to the other dialect too
    is_guess: bool = False  # to be believed only if no error follows soon


@dataclass(frozen=True)
class Repaired:
    tokens: list[Token] | None  # None if the errors could not all be mended
    faithful: bool  # no edit could mislead the checker


def repair(tokens: list[Token], dialect: Dialect, diagnostics: Diagnostics) -> Repaired:
    """Report every syntax error in the tokens, and give a copy with the errors mended."""
    return _Repairer(list(tokens), dialect, diagnostics).run()


class _Repairer:
    def __init__(self, tokens: list[Token], dialect: Dialect, diagnostics: Diagnostics) -> None:
        self.tokens = tokens
        self.dialect = dialect
        self.diagnostics = diagnostics
        self.points = [recognizer.start()]  # the point before each token accepted so far

    def run(self) -> Repaired:
        faithful = True
        mended_to = -1
        while (index := self._advance()) is not None:
            if self._refuse_machine_code(index):
                return Repaired(None, False)
            edit = self._best_edit(index) if index > mended_to else None
            if edit:
                self.diagnostics.syntax_error(edit.at, edit.message)
                faithful &= self._is_faithful(edit)
            else:
                self.diagnostics.syntax_error(self.tokens[index], self._describe(index))
                faithful = False
                if not (edit := self._drop(index)):
                    return Repaired(None, False)
            self.tokens[edit.index : edit.index + edit.removed] = edit.inserted
            del self.points[edit.index + 1 :]
            mended_to = edit.index + len(edit.inserted)
        return Repaired(self.tokens, faithful)

    def _refuse_machine_code(self, error: int) -> bool:
        """Report a refused name that caused this error, and say whether there was one.

        Some have a syntax of their own in brackets, as in mem[segment:offset].
        """
        for name, following in pairwise(self.tokens[self._construct_start(error) : error]):
            if following.value in ("(", "[") and (refusal := self.dialect.refusal(name)) and not self._declares(name):
                self.diagnostics.syntax_error(name, refusal)
                return True
        return False

    def _declares(self, name: Token) -> bool:
        triples = zip(self.tokens, self.tokens[1:], self.tokens[2:], strict=False)
        return any(
            token.value == name.value and (before.value in ("procedure", "function") or after.value in (":", ",", "="))
            for before, token, after in triples
        )

    def _advance(self) -> int | None:
        """Accept tokens up to the next error, and give its index."""
        for index in range(len(self.points) - 1, len(self.tokens)):
            point = self.points[-1].expected().get(self.tokens[index].type)
            if point is None:
                return index
            self.points.append(point)
        return None

    def _reach(self, edit: _Edit, error: int) -> int:
        """How many tokens from the offending one parse after an edit."""
        rest = edit.index + edit.removed
        point = self.points[edit.index]
        end = max(error, rest) + _LOOKAHEAD
        for count, token in enumerate([*edit.inserted, *self.tokens[rest:end]], -len(edit.inserted)):
            following = point.expected().get(token.type)
            if following is None:
                return rest + count - max(error, rest)
            point = following
        return _LOOKAHEAD

    def _best_edit(self, index: int) -> _Edit | None:
        reaches = [(self._reach(edit, index), edit) for edit in self._edits(index)]
        credible = [(reach, edit) for reach, edit in reaches if reach >= (_LOOKAHEAD if edit.is_guess else _CONVINCING)]
        return max(credible, key=lambda pair: pair[0])[1] if credible else None

    def _is_faithful(self, edit: _Edit) -> bool:
        removed = self.tokens[edit.index : edit.index + edit.removed]
        if removed and edit.inserted:
            return edit.inserted[0].type != IDENTIFIER and not edit.is_foreign
        return edit.is_certain or any(token.type not in _RESHAPING for token in edit.inserted)

    # ---- Candidate edits, likeliest first

    def _edits(self, index: int) -> Iterator[_Edit]:
        token, expected = self.tokens[index], self.points[index].expected()
        previous = self.tokens[index - 1] if index else None
        if previous and previous.value == ";" and token.value == "else":
            yield _Edit(index - 1, 1, (), previous, errors.SEMICOLON_BEFORE_ELSE(), is_certain=True)
        is_last = self.tokens[min(index + 1, len(self.tokens) - 1)].type == END_OF_FILE
        if previous and previous.type == TYPES["end"] and expected.keys() == {TYPES["."]} and not is_last:
            yield _Edit(index - 1, 1, (), previous, errors.SPARE_END())
        for back in (index, max(index - 1, 0)):
            yield from self._foreign_keywords(back)
        for back in dict.fromkeys((index, max(index - 1, 0), self._construct_start(index))):
            yield from self._respellings(back)
        for spelling in _CONFUSED.get(token.text, ()):
            if TYPES[spelling] in expected:
                yield self._replacement(index, spelling, _expected([spelling], _shown(token)))
        in_parameters = all(TYPES[each] in expected for each in ":;)")
        likeliest = "=" if self.points[index].rule == "constantDefinition" else ":" if in_parameters else ";"
        for spelling in dict.fromkeys((likeliest, *_MISSING)):
            is_operator = spelling == "=" and TYPES["<"] in expected
            if TYPES[spelling] in expected and not is_operator:
                yield self._insertion(index, spelling)
        if previous:
            yield self._insertion(index - 1, "end", blamed=index)
        for spelling in _OPENERS:
            yield replace(self._insertion(self._construct_start(index), spelling), is_guess=True)
        if token.text.lower() in self.dialect.reserved_words and IDENTIFIER in expected:
            name = replace(token, type=IDENTIFIER)
            yield _Edit(index, 1, (name,), token, errors.RESERVED_WORD_AS_NAME(word=token.text))
        if token.type != END_OF_FILE:
            yield _Edit(index, 1, (), token, self._describe(index))

    def _foreign_keywords(self, index: int) -> Iterator[_Edit]:
        token = self.tokens[index]
        is_word = token.type == IDENTIFIER and token.value != "interrupt"  # which no dialect reserves
        if is_word and TYPES.get(token.value) in self.points[index].expected():
            hint = _reserved_elsewhere(self.dialect, token.value)
            message = errors.FOREIGN_WORD(word=token.text, dialect=self.dialect.title, hint=hint)
            yield replace(self._replacement(index, token.value, message), is_foreign=True)

    def _respellings(self, index: int) -> Iterator[_Edit]:
        token, expected = self.tokens[index], self.points[index].expected()
        if token.type == IDENTIFIER:
            words = [word for word in sorted(self.dialect.reserved_words) if TYPES[word] in expected]
            if word := closest(token.value, words):
                yield self._replacement(
                    index, word, errors.MISSPELT_WORD(_number_for(word), found=_shown(token), word=word)
                )

    def _replacement(self, index: int, spelling: str, message: Message) -> _Edit:
        token = self.tokens[index]
        new = replace(token, type=TYPES[spelling], value=spelling)
        return _Edit(index, 1, (new,), token, message)

    def _insertion(self, index: int, spelling: str, blamed: int | None = None) -> _Edit:
        token = self.tokens[index if blamed is None else blamed]
        hint, at = "", token
        if spelling == "end":
            hint = self._unclosed(index)
        elif index and spelling not in (*_OPENERS, "until", "implementation", "interface"):
            # What is missing belongs after the last token, which may be lines earlier.
            previous = self.tokens[index - 1]
            at = replace(previous, text=" ", start=previous.start + len(previous.text))
        hint += self._foreign_word(index)
        message = errors.MISSING_SYMBOL(
            (_MISSING | _OPENERS)[spelling], symbol=spelling, found=_shown(token), hint=hint
        )
        new = replace(at, type=TYPES[spelling], value=spelling)
        return _Edit(index, 0, (new,), at, message)

    def _unclosed(self, index: int) -> str:
        """Name the opener that lacks its 'end', going by indentation where that tells."""
        openers: list[Token] = []
        misaligned = None
        for token in self.tokens[:index]:
            in_record = bool(openers) and openers[-1].value == "record"
            if token.type == TYPES["end"] and openers:
                opener = openers.pop()
                if not openers:
                    misaligned = None
                elif _indentation(token) < _indentation(opener):
                    misaligned = misaligned or opener
            elif token.type in (TYPES["begin"], TYPES["record"]) or (token.type == TYPES["case"] and not in_record):
                openers.append(token)
        if not openers:
            return ""
        opener = misaligned or openers[-1]
        return f"; the '{opener.value}' on line {opener.line} seems to have none"

    def _construct_start(self, index: int) -> int:
        while index > 0 and self.tokens[index - 1].type not in _ANCHORS:
            index -= 1
        return index

    def _drop(self, index: int) -> _Edit | None:
        """Remove tokens from the start of this statement or declaration up to where parsing resumes."""
        start = self._construct_start(index)
        for end in range(index, min(index + _LONGEST_DROP, len(self.tokens))):
            resumes_well = self.tokens[end].type != IDENTIFIER or self.tokens[end - 1].type in _ANCHORS
            edit = _Edit(start, end - start, (), self.tokens[index], self._describe(index))
            if end > start and resumes_well and self._reach(edit, index) >= _LOOKAHEAD // 2:
                return edit
        return None

    # ---- Messages

    def _describe(self, index: int) -> Message:
        """What was wanted at an error that no insertion explains."""
        token, point = self.tokens[index], self.points[index]
        foreign = {kind for word, kind in WORDS.items() if word not in self.dialect.reserved_words}
        expected = {kind: to for kind, to in point.expected().items() if kind not in foreign}
        found = _shown(token) + self._foreign_word(index)
        if token.type == END_OF_FILE:
            if index == 0:
                return errors.EMPTY_FILE()
            return errors.EARLY_END_OF_FILE(hint=self._unclosed(index))
        if TYPES["record"] in expected:
            return errors.EXPECTED_TYPE(found=found)
        if REAL in expected and TYPES[";"] not in expected:
            if point.rule == "simpleType":
                return errors.EXPECTED_BOUND(found=found)
            if point.rule == "constantDefinition":
                return errors.EXPECTED_CONSTANT(found=found)
            return errors.EXPECTED_EXPRESSION(found=found)
        if expected.keys() == {IDENTIFIER}:
            return errors.EXPECTED_NAME(found=found)
        if expected.keys() == {INTEGER, IDENTIFIER}:
            return errors.EXPECTED_LABEL(found=found)
        if index == 0:
            return _expected(["program"], found)
        for spelling in ("then", "do", "to", "of", "implementation"):
            if TYPES[spelling] in expected and TYPES["begin"] not in expected and TYPES["function"] not in expected:
                return _expected([spelling], found)
        if 0 < len(expected) <= 3 and all(kind in SPELLINGS for kind in expected):
            return _expected([SPELLINGS[kind] for kind in expected], found)
        if TYPES["<"] in expected and token.type in (IDENTIFIER, INTEGER, REAL, TEXT):
            return errors.EXPECTED_OPERATOR(found=found)
        if token.type in _DECLARERS and TYPES["while"] in expected:
            return errors.DECLARATION_AMONG_STATEMENTS()
        if token.value == "else":
            return errors.ELSE_WITHOUT_IF()
        number = (
            Number.IN_DECLARATION
            if TYPES["procedure"] in expected
            else _NUMBERS_BY_RULE.get(point.rule, Number.UNEXPECTED)
        )
        return errors.UNEXPECTED_SYMBOL(number, found=found)

    def _foreign_word(self, index: int) -> str:
        """A hint if the error is at or just after a word that only other dialects reserve."""
        for token in self.tokens[max(index - 1, 0) : index + 1]:
            if token.type == IDENTIFIER and (hint := _reserved_elsewhere(self.dialect, token.value)):
                return f" ('{token.text}' is not a word of {self.dialect.title}{hint})"
        return ""


def _number_for(spelling: str) -> Number:
    return _MISSING.get(spelling, Number.UNEXPECTED)


def _expected(spellings: list[str], found: str) -> Message:
    wanted = " or ".join(f"'{spelling}'" for spelling in spellings)
    return errors.EXPECTED_SYMBOL(_number_for(spellings[-1]), wanted=wanted, found=found)


def _reserved_elsewhere(dialect: Dialect, word: str) -> str:
    return found_in(dialect, lambda other: other.knows_word(word))


def _shown(token: Token) -> str:
    if token.type == END_OF_FILE:
        return "the end of the file"
    return "a string" if token.type == TEXT else f"'{shortened(token.text)}'"


def _indentation(token: Token) -> int:
    line = token.source.line_text(token.line).expandtabs()
    return len(line) - len(line.lstrip())
