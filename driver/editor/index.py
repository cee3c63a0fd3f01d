"""The names of one compilation as plain data: what each stands for, and where else that is named."""

import os
from dataclasses import dataclass, field

from lsprotocol.types import Position

from pasc.driver.editor import descriptions
from pasc.driver.editor.analysis import Analysis
from pasc.driver.editor.comments import Comments
from pasc.driver.editor.outline import Item, outline
from pasc.driver.editor.positions import Span, span_of
from pasc.driver.editor.recording import Meaning, UnitName
from pasc.driver.editor.snapshots import Footprint, Snapshot
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax
from pasc.frontend.tree.objects import Method
from pasc.frontend.tree.symbols import Standard, Variable


@dataclass(eq=False)
class Entity:
    """A thing with a name. A routine may have two declarations; what is predeclared, or in an object, has none."""

    name: str
    declaration: str
    comment: str
    is_unit: bool
    is_local: bool  # a routine's variable or parameter
    declared_at: list[Span] = field(default_factory=list)
    named_at: list[Span] = field(default_factory=list)  # the declarations too
    overrides: Span | None = None  # the first declaration of a virtual method, whose name it must keep


@dataclass
class Index:
    root: str
    is_program: bool
    entities: list[Entity]
    outline: list[Item]
    error_count: int
    is_whole: bool
    passed_over: dict[str, Span]  # a place of each name that errors kept from the checker, by its lower case
    footprint: Footprint

    @property
    def files(self) -> set[str]:
        return set(map(os.path.realpath, self.footprint.files))

    def at(self, path: str, position: Position) -> tuple[Span, Entity] | None:
        """The name that a cursor is in or just after."""
        line, column = position.line, position.character
        found = [
            (span, entity)
            for entity in self.entities
            for span in entity.named_at
            if span.line == line and span.start <= column <= span.end and span.path == path
        ]
        return max(found, key=lambda pair: pair[0], default=None)


def index_of(snapshot: Snapshot, root: str) -> Index:
    analysis = Analysis(snapshot.options(root))
    tree = analysis.inputs.named[0].tree if analysis.inputs.named else None
    items = outline(tree, analysis.recorder) if tree else []
    return Index(
        root,
        isinstance(tree, syntax.Program),
        _entities(analysis),
        items,
        analysis.error_count,
        analysis.is_whole,
        {name.text.lower(): span_of(name) for name in analysis.names_passed_over() if not (tree and name is tree.at)},
        snapshot.footprint(analysis.inputs),
    )


def comment_on(meaning: Meaning, declaration: Token | None, comments: Comments) -> str:
    if isinstance(meaning, Standard):
        return descriptions.standard_note(meaning)
    return comments.of(declaration) if declaration else ""


def _first_virtual(meaning: Meaning) -> Span | None:
    if not isinstance(meaning, Method) or meaning.slot is None:
        return None
    root = [each for each in meaning.owner.lineage() if meaning.slot < len(each.virtuals)][-1]
    return span_of(root.virtuals[meaning.slot].at)


def _entities(analysis: Analysis) -> list[Entity]:
    recorder, comments = analysis.recorder, Comments(analysis.translations)
    entities: dict[Token | str, Entity] = {}
    for token in (token for translation in analysis.translations for token in translation.tokens):
        if not (token.text and (meaning := recorder.meanings.get(token))):
            continue
        first = recorder.declaration_of(meaning)
        if not (entity := entities.get(key := first or descriptions.declaration(meaning))):
            declaration, comment = descriptions.declaration(meaning), comment_on(meaning, first, comments)
            is_unit, is_local = isinstance(meaning, UnitName), isinstance(meaning, Variable) and bool(meaning.owner)
            entity = entities[key] = Entity(descriptions.written_name(meaning), declaration, comment, is_unit, is_local)
            entity.overrides = _first_virtual(meaning)
        entity.named_at.append(span := span_of(token))
        if token in recorder.declarations:
            entity.declared_at.append(span)
            entity.comment = entity.comment or comments.of(token)
    return list(entities.values())
