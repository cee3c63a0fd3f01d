"""Runs the front end over text that may be half-typed, to learn what its names mean.

It is the compiler's own parser and checker. Only two things differ: what does not parse is mended, and errors are
counted and not kept, so that none stops the check.
"""

from contextlib import suppress
from dataclasses import replace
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
from pasc.frontend.parse.vocabulary import END_OF_FILE
from pasc.frontend.pipeline import Translation
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax


class _Counted(Diagnostics):
    def __init__(self) -> None:
        super().__init__()
        self.count = 0

    def error(self, at: Token, message: Message) -> None:
        self.count += 1


class _MendedInputs(Inputs):
    """Inputs of which each has a tree. Those that read the file `last` end with it."""

    def __init__(self, options: Options, last: str | None) -> None:
        self.parsed: dict[Translation, _Counted] = {}
        self.last_token: Token | None = None  # of the file `last`, even if the mender left it out
        self._last = last
        super().__init__(options)

    def translation(self, path: Path) -> Translation:
        translation = super().translation(path)
        if translation not in self.parsed:
            translation.diagnostics = self.parsed[translation] = _Counted()
            tokens = [token for token in translation.tokens if token.type != END_OF_FILE]
            if self._last and (ends := [at for at, token in enumerate(tokens) if path_of(token.source) == self._last]):
                self.last_token = tokens[ends[-1]]
                self._mend(translation, tokens[: ends[-1] + 1])
            elif translation.tree is None:
                self._mend(translation, tokens)
        return translation

    def is_newer(self, path: Path, other: Path) -> bool:
        """Never let an object stand in for a source, since it has no places and no comments."""
        return True

    def _mend(self, translation: Translation, tokens: list[Token]) -> None:
        end = Token(END_OF_FILE, "", "", translation.source, len(translation.source.text), self.frontend.switches)
        translation.tokens, translation.tree = mended([*tokens, end]), None
        with suppress(Unscannable):
            check_nesting(translation.tokens, translation.diagnostics)
            builder = Builder(translation.tokens, translation.requests, self.frontend.dialect, translation.diagnostics)
            translation.tree = builder.compilation(parser.parse(translation.tokens))


class Analysis:
    """A source, its includes and the interfaces of its units, with the meaning of each name."""

    def __init__(self, options: Options, last: str | None = None) -> None:
        """With `last`, the text is taken to end where that file does."""
        self.recorder = Recorder()
        self.inputs = inputs = _MendedInputs(options, last)
        inputs.frontend.language = replace(inputs.frontend.language, observer=self.recorder)
        Project(options, whole_program=False, inputs=inputs)
        self.translations = list(inputs.parsed)
        self.error_count = sum(each.count for each in inputs.parsed.values())
        self.recorder.finish()
        self._record_units()

    def _record_units(self) -> None:
        trees = [each.tree for each in self.translations]
        units = {tree.at.value: UnitName(tree.at.text, tree.at) for tree in trees if isinstance(tree, syntax.Unit)}
        for unit in units.values():
            self.recorder.meanings[unit.at], self.recorder.declarations[unit.at] = unit, unit.at
        for use in (use for tree in trees if isinstance(tree, syntax.Program | syntax.Unit) for use in tree.uses):
            if use.at.value in units:
                self.recorder.meanings[use.at] = units[use.at.value]
