"""Runs the front end over text that may be half-typed, to learn what its names mean.

It is the compiler's own parser and checker. Only two things differ: what does not parse is mended, and errors are
counted and not kept, so that none stops the check.
"""

import os
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from pasc.driver.compiling.inputs import Inputs
from pasc.driver.compiling.options import Options
from pasc.driver.compiling.project import Project
from pasc.driver.editor.mending import mended
from pasc.driver.editor.positions import path_of
from pasc.driver.editor.recording import Recorder, UnitName
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.errors import Message
from pasc.frontend.parse import parser
from pasc.frontend.parse.builder import Builder
from pasc.frontend.parse.lexer import Unscannable
from pasc.frontend.parse.limits import check_nesting
from pasc.frontend.parse.vocabulary import END_OF_FILE, IDENTIFIER
from pasc.frontend.pipeline import Frontend, Translation
from pasc.frontend.source import Source
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax


class _Counted(Diagnostics):
    def __init__(self) -> None:
        super().__init__()
        self.count = 0

    def error(self, at: Token, message: Message) -> None:
        self.count += 1


class _MendingFrontend(Frontend):
    """Gives each source a tree, and parses each only once, so that a name is one token however often it is checked."""

    @cached_property
    def parsed(self) -> dict[tuple[str, str], Translation]:
        """By the path and the text of the source."""
        return {}

    @cached_property
    def typed(self) -> dict[Translation, list[Token]]:
        """The tokens as they were before any mending."""
        return {}

    def parse(self, source: Source) -> Translation:
        if (key := (path_of(source), source.text)) not in self.parsed:
            translation = self.parsed[key] = super().parse(source)
            translation.diagnostics, self.typed[translation] = _Counted(), translation.tokens
            if translation.tree is None:
                self.mend(translation, translation.tokens)
        return self.parsed[key]

    def mend(self, translation: Translation, tokens: list[Token]) -> None:
        end = Token(END_OF_FILE, "", "", translation.source, len(translation.source.text), self.switches)
        translation.tokens, translation.tree = mended([*tokens, end]), None
        with suppress(Unscannable):
            check_nesting(translation.tokens, translation.diagnostics)
            builder = Builder(translation.tokens, translation.requests, self.dialect, translation.diagnostics)
            translation.tree = builder.compilation(parser.parse(translation.tokens))


class _MendedInputs(Inputs):
    frontend_class = _MendingFrontend
    frontend: _MendingFrontend

    def is_newer(self, path: Path, other: Path) -> bool:
        """Never let an object stand in for a source, since it has no places and no comments."""
        return True


class Analysis:
    """A source, its includes and the interfaces of its units, with the meaning of each name."""

    def __init__(self, options: Options, last: str | None = None) -> None:
        """With `last`, the source is taken to end where that file does: itself, or one of its includes."""
        self.recorder = Recorder()
        self.inputs = _MendedInputs(options)
        frontend = self.inputs.frontend
        self.last_token = self._cut_after(last) if last else None  # even if the mender then left it out
        frontend.language = replace(frontend.language, observer=self.recorder)
        Project(options, whole_program=False, inputs=self.inputs)
        objects = {os.path.realpath(each.name) for each in self.inputs.objects}  # whose interfaces are parsed too
        self.translations = [each for each in frontend.parsed.values() if path_of(each.source) not in objects]
        self.recorder.finish()
        self._record_units()

    @property
    def error_count(self) -> int:
        return sum(each.diagnostics.count for each in self.translations if isinstance(each.diagnostics, _Counted))

    @property
    def is_whole(self) -> bool:
        """Whether all the text was read. The lexer stops at a missing include, or at a comment with no end."""
        typed = self.inputs.frontend.typed
        return all(typed[each] and typed[each][-1].type == END_OF_FILE for each in self.translations)

    def names_passed_over(self) -> list[Token]:
        """The names that the checker never came to, since the mender left them out or an error came first."""
        recorder, typed = self.recorder, self.inputs.frontend.typed
        seen = recorder.meanings.keys() | recorder.scopes.keys() | recorder.members.keys()
        damaged = (each for each in self.translations if self.error_count or each.tokens is not typed[each])
        return [token for each in damaged for token in typed[each] if token.type == IDENTIFIER and token not in seen]

    def _cut_after(self, path: str) -> Token | None:
        for translation in self.inputs.named:
            tokens = self.inputs.frontend.typed[translation]
            if ends := [at for at, token in enumerate(tokens) if token.text and path_of(token.source) == path]:
                self.inputs.frontend.mend(translation, tokens[: ends[-1] + 1])
                return tokens[ends[-1]]
        return None

    def _record_units(self) -> None:
        trees = [each.tree for each in self.translations]
        units = {tree.at.value: UnitName(tree.at.text, tree.at) for tree in trees if isinstance(tree, syntax.Unit)}
        for unit in units.values():
            self.recorder.meanings[unit.at], self.recorder.declarations[unit.at] = unit, unit.at
        for translation in self.translations:
            self.recorder.split_qualified(translation.tokens, units)
        uses = [use for tree in trees if isinstance(tree, syntax.Program | syntax.Unit) for use in tree.uses]
        for use in uses + [use for tree in trees if isinstance(tree, syntax.Unit) for use in tree.private_uses]:
            if use.at.value in units:
                self.recorder.meanings[use.at] = units[use.at.value]
