"""The connection to the editor: its URIs, and where the server needs other behaviour than pygls has."""

import logging
import os
from collections.abc import Generator
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote_to_bytes, urlsplit

from lsprotocol import types
from pygls.capabilities import get_capability  # type: ignore[attr-defined]
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

from pasc.driver.editor.documents import Document
from pasc.driver.editor.positions import Span
from pasc.driver.editor.workspace import Workspace


class _Protocol(LanguageServerProtocol):
    @lsp_method(types.INITIALIZE)
    def lsp_initialize(self, params: types.InitializeParams) -> Generator[Any, Any, types.InitializeResult]:
        """Count columns in UTF-16, which every editor can, whatever this one would prefer."""
        if params.capabilities.general:
            params.capabilities.general.position_encodings = None
        return (yield from super().lsp_initialize(params))

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Generator[Any, Any, None]:
        """Leave an edit to the server's own documents."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None

    def structure_message(self, data: dict[str, Any]) -> Any:
        """Answer a request whose parameters are wrong, or the editor would wait for ever."""
        try:
            return super().structure_message(data)
        except JsonRpcException as error:
            if isinstance(data.get("id"), int | str) and "method" in data:
                self._send_response(data["id"], error=error.to_response_error())
            raise


class Connection(LanguageServer):
    def __init__(self) -> None:
        super().__init__("pasc", "", protocol_cls=_Protocol)
        self.project = Workspace(self._publish)
        self.open_documents: dict[str, Document] = {}  # by URI

    def report_server_error(self, error: Exception, source: Any) -> None:
        """Log what goes wrong. pygls would put up a dialog."""
        logging.warning("%s", error)

    def supports(self, capability: str) -> Any:
        return get_capability(self.client_capabilities, capability)

    @property
    def has_shut_down(self) -> bool:
        return self.protocol._shutdown

    def folders(self) -> list[str]:
        """The folders that the editor has open, as it names them."""
        uris = list(self.workspace.folders) or [self.workspace.root_uri or ""]
        return list(filter(None, map(_named_path, uris)))

    def path_for(self, uri: str) -> str:
        """The real path of a document. One that has never been saved is taken to be in the first folder."""
        if named := _named_path(uri):
            return os.path.realpath(named)
        return os.path.join(next(iter(self.project.folders), os.getcwd()), quote(uri, safe="", errors="replace")[-200:])

    def uri_for(self, path: str) -> str:
        """The URI by which the editor knows a file, though it may reach its folders through links."""
        if document := self.project.documents.get(path):
            return document.uri
        for named in self.folders():
            with suppress(ValueError):
                return (Path(named) / Path(path).relative_to(os.path.realpath(named))).as_uri()
        return Path(path).as_uri()

    def location(self, span: Span) -> types.Location:
        return types.Location(self.uri_for(span.path), span.range)

    def _publish(self, path: str, diagnostics: list[types.Diagnostic]) -> None:
        document = self.project.documents.get(path)
        self.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(self.uri_for(path), diagnostics, document.version if document else None)
        )


def log_plainly() -> None:
    """Have the log, which is standard error, give causes without Python's tracebacks."""

    def shorten(record: logging.LogRecord) -> bool:
        record.msg, record.args, record.exc_info = record.getMessage().partition("\n")[0], None, None
        return True

    handler = logging.StreamHandler()
    if not os.environ.get("PASC_TRACEBACK"):
        handler.addFilter(shorten)
    logging.basicConfig(format="pasc: %(message)s", handlers=[handler])


def _named_path(uri: str) -> str | None:
    with suppress(ValueError):
        parts = urlsplit(uri)
        path = os.fsdecode(unquote_to_bytes(parts.path))
        return path if parts.scheme == "file" and path.startswith("/") and "\0" not in path else None
    return None
