"""The declarations of a file as a tree, for an editor's outline."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lsprotocol.types import DocumentSymbol, Location, Range, SymbolInformation, SymbolKind

from pasc.driver.editor import descriptions
from pasc.driver.editor.positions import Span, span_of
from pasc.driver.editor.recording import Recorder
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax

_TYPE_KINDS = {syntax.Record: SymbolKind.Struct, syntax.Enumeration: SymbolKind.Enum}


class Item(NamedTuple):
    name: str
    kind: SymbolKind
    detail: str
    at: Span  # of the name
    first: Span
    last: Span
    children: "list[Item]"

    @property
    def range(self) -> Range:
        return Range(self.first.range.start, self.last.range.end)


def outline(tree: syntax.Compilation, recorder: Recorder) -> list[Item]:
    """All that a compilation declares, in whichever of its files."""
    if isinstance(tree, syntax.Unit):
        declarations = tree.public + tree.private
    else:
        declarations = tree.block.declarations if isinstance(tree, syntax.Program) else tree.declarations
    return list(_Outliner(recorder).declarations(declarations))


def in_file(items: list[Item], path: str) -> list[Item]:
    """The items of one file. Those within a routine of another file take that routine's place."""
    found = []
    for item in items:
        children = in_file(item.children, path)
        found += [item._replace(children=children)] if item.at.path == path else children
    return found


def as_tree(items: list[Item]) -> list[DocumentSymbol]:
    return [
        DocumentSymbol(it.name, it.kind, it.range, it.at.range, it.detail, children=as_tree(it.children))
        for it in items
    ]


def as_list(items: list[Item], uri: str, container: str | None = None) -> Iterator[SymbolInformation]:
    """The items for an editor that knows no trees of them."""
    for item in items:
        yield SymbolInformation(Location(uri, item.range), item.name, item.kind, container_name=container)
        yield from as_list(item.children, uri, item.name)


class _Outliner:
    def __init__(self, recorder: Recorder) -> None:
        self._recorder = recorder

    def declarations(self, nodes: list[syntax.Declaration]) -> Iterator[Item]:
        for node in nodes:
            match node:
                case syntax.RoutineDeclaration():
                    children = self.declarations(node.block.declarations) if node.block else ()
                    ends = [node.signature.at, *([node.block.end] if node.block else [])]
                    kind = SymbolKind.Method if node.owner else SymbolKind.Function
                    for item in self._item(node.at, kind, children, ends):
                        yield item._replace(name=f"{node.owner.text}.{item.name}") if node.owner else item
                case syntax.TypePart():
                    for name, denoter in node.definitions:
                        kind = _TYPE_KINDS.get(type(denoter), SymbolKind.Class)
                        yield from self._item(name, kind, self._members(denoter))
                case syntax.VariableDeclaration():
                    for name in node.names:
                        yield from self._item(name, SymbolKind.Variable, self._members(node.type))
                case syntax.ConstantDefinition() | syntax.TypedConstant():
                    yield from self._item(node.at, SymbolKind.Constant)
                case syntax.ConditionDeclaration():
                    yield from self._item(node.at, SymbolKind.Event)

    def _members(self, denoter: syntax.Denoter) -> Iterator[Item]:
        if isinstance(denoter, syntax.Record):
            yield from self._fields(denoter.fields)
        elif isinstance(denoter, syntax.Object):
            for member in denoter.members:
                if isinstance(member, syntax.Method):
                    yield from self._item(member.at, SymbolKind.Method)
                else:
                    yield from self._fields(syntax.FieldList([(member.names, member.type)], None))
        elif isinstance(denoter, syntax.Enumeration):
            for name in denoter.names:
                yield from self._item(name, SymbolKind.EnumMember)

    def _fields(self, fields: syntax.FieldList) -> Iterator[Item]:
        for names, denoter in fields.sections:
            for name in names:
                yield from self._item(name, SymbolKind.Field, self._members(denoter))
        if part := fields.variant_part:
            yield from self._item(part.tag, SymbolKind.Field) if part.tag else ()
            for variant in part.variants:
                yield from self._fields(variant.fields)

    def _item(
        self, name: Token, kind: SymbolKind, children: Iterable[Item] = (), ends: Iterable[Token] = ()
    ) -> Iterator[Item]:
        """The item for a name, which covers its children and `ends`. One that is not yet typed gives its children."""
        meaning, members = self._recorder.meanings.get(name), list(children)
        if not name.text:
            yield from members
            return
        at = span_of(name)
        spans = [span for span in (at, *map(span_of, ends), *(each.last for each in members)) if span.path == at.path]
        detail = descriptions.declaration(meaning).partition("\n")[0] if meaning else ""
        yield Item(name.text, kind, detail, at, min(spans), max(spans), members)
