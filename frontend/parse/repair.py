"""Explains syntax errors and mends the tokens, so that one run finds the later errors too.

At each error it tries small edits at and just before the offending token, in the manner of
Burke and Fisher, and takes the one that lets parsing go furthest. If none goes far enough it
drops the statement or declaration.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from pasc.frontend.diagnostics import Diagnostics, closest, shortened
from pasc.frontend.dialects import found_in
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.parse import recognizer
from pasc.frontend.parse.vocabulary import END_OF_FILE, IDENTIFIER, INTEGER, REAL, SPELLINGS, TEXT, TYPES, WORDS
from pasc.frontend.tokens import Token

_LOOKAHEAD = 40  # tokens over which edits are compared
_CONVINCING = 4  # tokens that must parse after an edit
_LONGEST_DROP = 400

# What may be missing, likeliest first, with the manual's number for each.
_MISSING = {
    ";": 36,
    ")": 32,
    "]": 34,
    ",": 38,
    "then": 45,
    "do": 47,
    "of": 42,
    ":=": 40,
    ":": 35,
    "=": 37,
    "end": 44,
    "begin": 43,
    "until": 46,
    "to": 48,
    "(": 31,
    "[": 33,
    ".": 51,
    "..": 21,
    "program": 41,
    "implementation": 52,
    "interface": 53,
}
# Words that may be missing from the start of a statement or declaration.
_OPENERS = {
    "if": 50,
    "while": 20,
    "for": 20,
    "case": 20,
    "with": 20,
    "var": 22,
    "procedure": 22,
    "function": 22,
    "begin": 43,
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
    "selector": 28,
    "parameterList": 23,
    "parameterGroup": 23,
    "fieldList": 26,
    "variantPart": 26,
    "simpleType": 21,
    "structuredType": 25,
    "block": 22,
    "dataPart": 22,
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
    message: str
    number: int
    is_certain: bool = False  # a well-known mistake, and its cure
    is_foreign: bool = False  # what follows may belong to the other dialect too
    is_guess: bool = False  # to be believed only if no error follows soon


@dataclass(frozen=True)
class Repaired:
    tokens: list[Token] | None  # None if the errors could not all be mended
    faithful: bool  # no edit could mislead the checker


def repair(tokens: list[Token], dialect: Dialect, diagnostics: Diagnostics) -> Repaired:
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
                self.diagnostics.syntax_error(edit.at, edit.message, edit.number)
                faithful &= self._is_faithful(edit)
            else:
                self.diagnostics.syntax_error(self.tokens[index], *self._describe(index))
                faithful = False
                if not (edit := self._drop(index)):
                    return Repaired(None, False)
            self.tokens[edit.index : edit.index + edit.removed] = edit.inserted
            del self.points[edit.index + 1 :]
            mended_to = edit.index + len(edit.inserted)
        return Repaired(self.tokens, faithful)

    def _refuse_machine_code(self, error: int) -> bool:
        """Some refused names have a syntax of their own in brackets, as in mem[segment:offset]."""
        for name, following in pairwise(self.tokens[self._construct_start(error) : error]):
            if following.value in ("(", "[") and (refusal := self.dialect.refusal(name)) and not self._declares(name):
                self.diagnostics.syntax_error(name, refusal, 20)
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
            yield _Edit(
                index - 1,
                1,
                (),
                previous,
                "a ';' before 'else' ends the 'if' too early; remove it",
                20,
                is_certain=True,
            )
        if previous and previous.type == TYPES["end"] and expected.keys() == {TYPES["."]}:
            message = "this 'end' closes the whole program, yet more follows; it seems to have no 'begin'"
            if self.tokens[min(index + 1, len(self.tokens) - 1)].type != END_OF_FILE:
                yield _Edit(index - 1, 1, (), previous, message, 20)
        for back in (index, max(index - 1, 0)):
            yield from self._foreign_keywords(back)
        for back in dict.fromkeys((index, max(index - 1, 0), self._construct_start(index))):
            yield from self._respellings(back)
        for spelling in _CONFUSED.get(token.text, ()):
            if TYPES[spelling] in expected:
                yield self._replacement(index, spelling, f"expected '{spelling}', not {_shown(token)}")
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
            yield _Edit(index, 1, (name,), token, f"'{token.text}' is a reserved word, so it cannot be a name", 29)
        if token.type != END_OF_FILE:
            yield _Edit(index, 1, (), token, *self._describe(index))

    def _foreign_keywords(self, index: int) -> Iterator[_Edit]:
        token = self.tokens[index]
        if token.type == IDENTIFIER and TYPES.get(token.value) in self.points[index].expected():
            message = f"'{token.text}' is not a word of {self.dialect.title}{_reserved_elsewhere(token.value)}"
            yield replace(self._replacement(index, token.value, message), number=20, is_foreign=True)

    def _respellings(self, index: int) -> Iterator[_Edit]:
        token, expected = self.tokens[index], self.points[index].expected()
        if token.type == IDENTIFIER:
            words = [word for word in sorted(self.dialect.reserved_words) if TYPES[word] in expected]
            if word := closest(token.value, words):
                yield self._replacement(index, word, f"unexpected {_shown(token)}; did you mean '{word}'?")

    def _replacement(self, index: int, spelling: str, message: str) -> _Edit:
        token = self.tokens[index]
        new = replace(token, type=TYPES[spelling], value=spelling)
        return _Edit(index, 1, (new,), token, message, _MISSING.get(spelling, 20))

    def _insertion(self, index: int, spelling: str, blamed: int | None = None) -> _Edit:
        token = self.tokens[index if blamed is None else blamed]
        message, at = f"expected '{spelling}' before {_shown(token)}", token
        if spelling == "end":
            message += self._unclosed(index)
        elif index and spelling not in (*_OPENERS, "until", "implementation", "interface"):
            # What is missing belongs after the last token, which may be lines earlier.
            previous = self.tokens[index - 1]
            at = replace(previous, text=" ", start=previous.start + len(previous.text))
        message += self._foreign_word(index)
        new = replace(at, type=TYPES[spelling], value=spelling)
        return _Edit(index, 0, (new,), at, message, (_MISSING | _OPENERS)[spelling])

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
            edit = _Edit(start, end - start, (), self.tokens[index], "", 0)
            if end > start and resumes_well and self._reach(edit, index) >= _LOOKAHEAD // 2:
                return edit
        return None

    # ---- Messages

    def _describe(self, index: int) -> tuple[str, int]:
        """What was wanted at an error that no insertion explains."""
        token, point = self.tokens[index], self.points[index]
        foreign = {kind for word, kind in WORDS.items() if word not in self.dialect.reserved_words}
        expected = {kind: to for kind, to in point.expected().items() if kind not in foreign}
        found = _shown(token) + self._foreign_word(index)
        if token.type == END_OF_FILE:
            if index == 0:
                return "the file has no program in it", 16
            return f"the file ends before the final 'end.'{self._unclosed(index)}", 16
        if TYPES["record"] in expected:
            return f"expected a type, not {found}", 25
        if REAL in expected and TYPES[";"] not in expected:
            if point.rule == "simpleType":
                return f"expected a constant, not {found}", 21
            if point.rule == "constantDefinition":
                return f"expected a constant, not {found}", 24
            return f"expected an expression, not {found}", 27
        if expected.keys() == {IDENTIFIER}:
            return f"expected a name, not {found}", 29
        if expected.keys() == {INTEGER, IDENTIFIER}:
            return f"expected a label, not {found}", 30
        if index == 0:
            return f"expected 'program', not {found}", 41
        for spelling in ("then", "do", "to", "of", "implementation"):
            if TYPES[spelling] in expected and TYPES["begin"] not in expected and TYPES["function"] not in expected:
                return f"expected '{spelling}', not {found}", _MISSING[spelling]
        if 0 < len(expected) <= 3 and all(kind in SPELLINGS for kind in expected):
            spellings = [SPELLINGS[kind] for kind in expected]
            wanted = " or ".join(f"'{spelling}'" for spelling in spellings)
            return f"expected {wanted}, not {found}", _MISSING.get(spellings[-1], 20)
        if TYPES["<"] in expected and token.type in (IDENTIFIER, INTEGER, REAL, TEXT):
            return f"expected an operator before {found}", 20
        if token.type in _DECLARERS and TYPES["while"] in expected:
            return "declarations come before 'begin', not among the statements", 22
        if token.value == "else":
            return "this 'else' has no 'if'; several statements after 'then' need 'begin' and 'end'", 20
        return f"unexpected {found}", 22 if TYPES["procedure"] in expected else _NUMBERS_BY_RULE.get(point.rule, 20)

    def _foreign_word(self, index: int) -> str:
        """A hint if the error is at or just after a word that only other dialects reserve."""
        for token in self.tokens[max(index - 1, 0) : index + 1]:
            if token.type == IDENTIFIER and (hint := _reserved_elsewhere(token.value)):
                return f" ('{token.text}' is not a word of {self.dialect.title}{hint})"
        return ""


def _reserved_elsewhere(word: str) -> str:
    return found_in(lambda other: word in other.reserved_words)


def _shown(token: Token) -> str:
    if token.type == END_OF_FILE:
        return "the end of the file"
    return "a string" if token.type == TEXT else f"'{shortened(token.text)}'"


def _indentation(token: Token) -> int:
    line = token.source.line_text(token.line).expandtabs()
    return len(line) - len(line.lstrip())
