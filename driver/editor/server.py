"""`pasc lsp`: the protocol's notifications and requests, each handed to the part that knows the answer."""

import gc
import logging
import os
import re
import signal
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from pasc.driver.common.errors import InternalError, UsageError
from pasc.driver.compiling.inputs import FOREIGN_SUFFIXES, OBJECT_SUFFIXES
from pasc.driver.editor import outline, references, suggestions, warming
from pasc.driver.editor.connection import Connection, log_plainly
from pasc.driver.editor.documents import Document
from pasc.driver.editor.index import Entity, Index
from pasc.driver.editor.positions import Span
from pasc.driver.editor.processes import apart
from pasc.driver.editor.snapshots import Snapshot

Answer = TypeVar("Answer")

_NOT_PASCAL = (*FOREIGN_SUFFIXES, *OBJECT_SUFFIXES, ".h", ".toml")
_RECURSION_LIMIT = 1000  # Python's usual one, which stops a deeply nested message before it can overflow C's stack

server = Connection()
project = server.project


def serve(version: str, flags: dict[str, Any]) -> int:
    """Talk to an editor on the standard streams until it leaves. `flags` are keywords of the library."""
    server.protocol.server_info.version, project.flags = version, flags
    sys.setrecursionlimit(_RECURSION_LIMIT)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    log_plainly()
    warming.warm_up()
    gc.collect()
    gc.freeze()
    gc.enable()
    server.start_io(stdout=os.fdopen(os.dup(1), "wb"))  # pygls closes it, and sys.stdout must stay open
    return 0 if server.has_shut_down else 1


# ---- What the editor tells


@server.feature(types.INITIALIZE)
def _initialize(_params: types.InitializeParams) -> None:
    project.folders = tuple(map(os.path.realpath, server.folders()))
    project.watch_files()


@server.feature(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS)
def _folders_changed(_params: types.DidChangeWorkspaceFoldersParams) -> None:
    project.folders = tuple(map(os.path.realpath, server.folders()))
    project.files_changed()


@server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def _files_changed(_params: types.DidChangeWatchedFilesParams) -> None:
    project.files_changed()


@server.feature(types.TEXT_DOCUMENT_DID_OPEN)
def _opened(params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    if not (path := server.path_for(item.uri)).lower().endswith(_NOT_PASCAL):
        document = server.open_documents[item.uri] = Document(item.uri, path, item.version)
        document.replace_all(item.text)
        project.edited(document)


@server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
def _changed(params: types.DidChangeTextDocumentParams) -> None:
    if document := server.open_documents.get(params.text_document.uri):
        document.version = params.text_document.version
        for change in params.content_changes:
            document.apply(change)
        project.edited(document)


@server.feature(types.TEXT_DOCUMENT_DID_SAVE)
def _saved(params: types.DidSaveTextDocumentParams) -> None:
    project.saved(server.path_for(params.text_document.uri))


@server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
def _closed(params: types.DidCloseTextDocumentParams) -> None:
    if document := server.open_documents.pop(params.text_document.uri, None):
        project.closed(document)


# ---- What it asks


def _subject(document: types.TextDocumentIdentifier) -> tuple[Snapshot, str]:
    """The texts as they are now, and the path of a document among them, even if it is not open."""
    snapshot, path = project.snapshot(), server.path_for(document.uri)
    if path not in snapshot.texts and not path.lower().endswith(_NOT_PASCAL):
        snapshot = snapshot.with_texts({path: snapshot.text(path)})
    return snapshot, path


async def _index(snapshot: Snapshot, path: str) -> Index | None:
    with _giving_nothing():
        return await project.index(snapshot, path)
    return None


async def _name_at(params: Any) -> tuple[Snapshot, Index, Span, Entity] | None:
    snapshot, path = _subject(params.text_document)
    index = await _index(snapshot, path)
    found = index and index.at(path, params.position)
    return (snapshot, index, *found) if index and found else None


async def _at_cursor(job: Callable[[Snapshot, str, str, types.Position], Answer], params: Any) -> Answer | None:
    snapshot, path = _subject(params.text_document)
    async with project.turn:
        with _giving_nothing():
            return await apart(job, snapshot, await project.root_of(snapshot, path), path, params.position)
    return None


@contextmanager
def _giving_nothing() -> Iterator[None]:
    """Answer a question with nothing if it fails, since the user did not put it. The diagnostics say what is wrong."""
    try:
        yield
    except UsageError:
        pass
    except InternalError as error:
        logging.error("%s", error)


@contextmanager
def _telling_why() -> Iterator[None]:
    try:
        yield
    except (UsageError, InternalError) as error:
        raise JsonRpcException(str(error), types.LSPErrorCodes.RequestFailed.value) from None


@server.feature(types.TEXT_DOCUMENT_HOVER)
async def _hover(params: types.HoverParams) -> types.Hover | None:
    if not (found := await _name_at(params)):
        return None
    _, _, span, entity = found
    formats = server.supports("text_document.hover.content_format") or [types.MarkupKind.Markdown]
    kind, parts = types.MarkupKind.PlainText, [entity.declaration, entity.comment]
    if types.MarkupKind.Markdown in formats:
        comment = re.sub(r"[\\`*<\[#]|\b_", r"\\\g<0>", entity.comment).replace("\n", "  \n")
        kind, parts = types.MarkupKind.Markdown, [f"```pascal\n{entity.declaration}\n```", comment]
    return types.Hover(types.MarkupContent(kind, "\n\n".join(filter(None, parts))), span.range)


@server.feature(types.TEXT_DOCUMENT_DEFINITION)
async def _definition(params: types.DefinitionParams) -> types.Location | None:
    """Go to the first declaration, and from that to any second: the body of a forward or an interface's routine."""
    if not (found := await _name_at(params)):
        return None
    _, _, span, entity = found
    places = entity.declared_at
    return server.location(places[-1] if span == places[0] else places[0]) if places else None


@server.feature(types.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT)
async def _highlights(params: types.DocumentHighlightParams) -> list[types.DocumentHighlight] | None:
    if not (found := await _name_at(params)):
        return None
    _, _, span, entity = found
    return [types.DocumentHighlight(each.range) for each in sorted(set(entity.named_at)) if each.path == span.path]


@server.feature(types.TEXT_DOCUMENT_REFERENCES)
async def _references(params: types.ReferenceParams) -> list[types.Location] | None:
    if not (found := await _name_at(params)):
        return None
    snapshot, index, _, entity = found
    with _telling_why():
        spans = await apart(references.places, snapshot, index, entity, params.context.include_declaration)
    return [server.location(span) for span in spans]


@server.feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
async def _prepare_rename(params: types.PrepareRenameParams) -> types.Range | None:
    if not (found := await _name_at(params)):
        return None
    _, _, span, entity = found
    with _telling_why():
        references.refuse_to_rename(entity)
    return span.range


@server.feature(types.TEXT_DOCUMENT_RENAME)
async def _rename(params: types.RenameParams) -> types.WorkspaceEdit | None:
    if not (found := await _name_at(params)):
        return None
    snapshot, index, _, entity = found
    with _telling_why():
        spans = await apart(references.rename, snapshot, index, entity, params.new_name)
    changes = defaultdict(list)
    for span in spans:
        changes[server.uri_for(span.path)].append(types.TextEdit(span.range, params.new_name))
    return types.WorkspaceEdit(dict(changes))


@server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["."]))
async def _completion(params: types.CompletionParams) -> types.CompletionList:
    return types.CompletionList(is_incomplete=False, items=await _at_cursor(suggestions.completions, params) or [])


@server.feature(types.TEXT_DOCUMENT_SIGNATURE_HELP, types.SignatureHelpOptions(trigger_characters=["(", ","]))
async def _signature_help(params: types.SignatureHelpParams) -> types.SignatureHelp | None:
    return await _at_cursor(suggestions.signature, params)


@server.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
async def _symbols(params: types.DocumentSymbolParams) -> list[types.DocumentSymbol] | list[types.SymbolInformation]:
    snapshot, path = _subject(params.text_document)
    index = await _index(snapshot, path)
    items = outline.in_file(index.outline, path) if index else []
    if server.supports("text_document.document_symbol.hierarchical_document_symbol_support"):
        return outline.as_tree(items)
    return list(outline.as_list(items, params.text_document.uri))
