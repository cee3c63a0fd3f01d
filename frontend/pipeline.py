"""The front end from end to end: text, tokens, AST, typed AST.

Its passes recurse as deep as the program nests, so a deep one needs a high recursion limit from the caller.
"""

from contextlib import AbstractContextManager, suppress
from dataclasses import field

from pasc.frontend.check import compilation, warnings
from pasc.frontend.check.compilation import Language, Surroundings
from pasc.frontend.check.units import Exports
from pasc.frontend.diagnostics import Diagnostics, TooManyErrors
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.parse import parser, pitfalls
from pasc.frontend.parse.builder import Builder
from pasc.frontend.parse.context_words import mark_context_words
from pasc.frontend.parse.directives import Request
from pasc.frontend.parse.lexer import Lexer, Unscannable
from pasc.frontend.parse.limits import check_nesting
from pasc.frontend.parse.strict_spelling import check_spelling
from pasc.frontend.records import record
from pasc.frontend.semantics.layout import DataModel, Layout
from pasc.frontend.source import Source, SourceReader
from pasc.frontend.standard.library import StandardLibrary
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed


@record
class Translation:
    """One source file on its way through the front end. `tree` and `module` are None after an error."""

    source: Source
    diagnostics: Diagnostics = field(default_factory=Diagnostics)
    tokens: list[Token] = field(default_factory=list)
    requests: list[Request] = field(default_factory=list)
    tree: syntax.Compilation | None = None
    module: typed.Module | None = None


def _until_given_up() -> AbstractContextManager[None]:
    """End a pass quietly when it gives up, since it has reported why."""
    return suppress(TooManyErrors, Unscannable)


class Frontend:
    """Parses and checks the files of one compilation. They share their predeclared types, so can use each other."""

    def __init__(self, dialect: Dialect, model: DataModel, reader: SourceReader, checks: bool | None = None) -> None:
        self.dialect = dialect
        self.reader = reader
        self.language = Language(dialect, Layout(dialect, model), StandardLibrary(dialect))
        self.enabled: tuple[str, ...] = ()  # the names that conditional compilation starts with
        self.muted: tuple[str, ...] = ()  # the names of the warnings that are not wanted
        self.switches = dialect.switches
        if checks is not None:
            self.switches = self.switches | dialect.checks if checks else self.switches - dialect.checks

    def parse(self, source: Source) -> Translation:
        result = self._parse(source)
        self._recognise_free_pascal(result)
        return result

    def _parse(self, source: Source) -> Translation:
        result = Translation(source, Diagnostics(self.muted))
        lexer = Lexer(self.dialect, self.switches, self.reader, result.diagnostics, self.enabled)
        result.tokens, result.requests = lexer.tokens, lexer.requests
        with _until_given_up():
            tokens = lexer.tokenize(source)
            mark_context_words(tokens, self.dialect)
            check_spelling(tokens, self.dialect, result.diagnostics)
            check_nesting(tokens, result.diagnostics)
            try:
                context = parser.parse(tokens)
            except parser.NotPascal:
                from pasc.frontend.parse.repair import repair  # a correct program need not load it

                repaired = repair(tokens, self.dialect, result.diagnostics)
                if repaired.tokens is None or not repaired.faithful:
                    return result
                tokens, context = repaired.tokens, parser.parse(repaired.tokens)
            pitfalls.check_statements(tokens, self.dialect, result.diagnostics)
            result.tree = Builder(tokens, result.requests, self.dialect, result.diagnostics).compilation(context)
        return result

    def check(self, translation: Translation, around: Surroundings) -> None:
        tree, diagnostics = translation.tree, translation.diagnostics
        with _until_given_up():
            module = compilation.check(tree, self.language, diagnostics, around) if tree else None
            if module and not diagnostics.errors:
                warnings.warn(module, diagnostics)
                translation.module = module
        if tree:
            self._recognise_free_pascal(translation)

    def _recognise_free_pascal(self, translation: Translation) -> None:
        """Replace the errors of a source that is plainly for Free Pascal or Delphi by one that says so."""
        if translation.diagnostics.errors:
            from pasc.frontend.parse import free_pascal  # a correct program need not load it

            if error := free_pascal.explanation(translation.source, translation.diagnostics.report()[0], self.reader):
                translation.diagnostics.errors[:] = [error]
                translation.tree = None

    def exports(self, interface: Translation, around: Surroundings) -> Exports | None:
        """What a unit declares for its users."""
        tree, diagnostics = interface.tree, interface.diagnostics
        with _until_given_up():
            if isinstance(tree, syntax.Unit):
                exports = compilation.check_interface(tree, self.language, diagnostics, around)
                return None if diagnostics.errors else exports
        return None
