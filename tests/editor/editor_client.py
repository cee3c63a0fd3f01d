"""An editor for the tests: pytest-lsp's client, talking to a real `pasc lsp`, behind plain calls."""

import asyncio
import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

from harness import PASC, TIME_LIMIT
from lsprotocol import types
from pytest_lsp import client_capabilities, make_test_lsp_client

_LINE_END = re.compile("\r\n|\r|\n")


def units(text):
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def position_after(text):
    lines = _LINE_END.split(text)
    return types.Position(len(lines) - 1, units(lines[-1]))


def offset_of(text, position):
    starts = [0, *(match.end() for match in _LINE_END.finditer(text))]
    start = starts[position.line]
    return next(end for end in range(start, len(text) + 1) if units(text[start:end]) >= position.character)


class Editor:
    def __init__(self, *flags, capabilities="neovim"):
        self.loop = asyncio.new_event_loop()
        self.client = make_test_lsp_client()
        self.folder, self.texts, self.version, self.published = None, {}, 0, []
        self.client.protocol.fm.features[types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS] = self.published.append
        self.wait(self.client.start_io(*PASC, "lsp", *flags))
        wishes = client_capabilities(capabilities) if capabilities else types.ClientCapabilities()
        self.capabilities = self.wait(self.client.initialize_session(types.InitializeParams(wishes))).capabilities

    def wait(self, work):
        return self.loop.run_until_complete(asyncio.wait_for(work, TIME_LIMIT))

    def call(self, method, params):
        async def send():
            return await self.client.protocol.send_request_async(method, params)

        return self.wait(send())

    def notify(self, method, params):
        async def send():
            self.client.protocol.notify(method, params)

        self.wait(send())

    def quit(self):
        """Leave as the protocol says, and give the server's exit status."""
        self.wait(self.client.shutdown_session())
        self.wait(self.client.stop())
        self.loop.close()
        return self.client._server.returncode

    # ---- Folders and documents

    def move_to(self, folder):
        for name in list(self.texts):
            self.close(name)
        added, removed = ([types.WorkspaceFolder(it.as_uri(), "")] if it else [] for it in (folder, self.folder))
        change = types.DidChangeWorkspaceFoldersParams(types.WorkspaceFoldersChangeEvent(added, removed))
        self.notify(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS, change)
        self.folder = folder

    def uri(self, name):
        return name if ":" in name else (self.folder / name).as_uri()

    def name(self, uri):
        return str(Path(unquote(urlsplit(uri).path)).relative_to(self.folder)) if uri.startswith("file:") else uri

    def text(self, name):
        return self.texts[name] if name in self.texts else (self.folder / name).read_bytes().decode()

    def open(self, name, text=None):
        """Open a file, or an unsaved text under its name, and give its diagnostics."""
        self.texts[name] = self.text(name) if text is None else text
        self.version += 1
        item = types.TextDocumentItem(self.uri(name), "pascal", self.version, self.texts[name])
        self.notify(types.TEXT_DOCUMENT_DID_OPEN, types.DidOpenTextDocumentParams(item))
        return self.diagnostics(name, self.version)

    def close(self, name):
        del self.texts[name]
        self.notify(types.TEXT_DOCUMENT_DID_CLOSE, types.DidCloseTextDocumentParams(self._identifier(name)))

    def send_edit(self, name, old, new):
        text = self.texts[name]
        start = text.index(old)
        changed = types.Range(position_after(text[:start]), position_after(text[: start + len(old)]))
        self.texts[name] = text.replace(old, new, 1)
        self.version += 1
        document = types.VersionedTextDocumentIdentifier(uri=self.uri(name), version=self.version)
        change = types.DidChangeTextDocumentParams(document, [types.TextDocumentContentChangePartial(changed, new)])
        self.notify(types.TEXT_DOCUMENT_DID_CHANGE, change)

    def edit(self, name, old, new):
        self.send_edit(name, old, new)
        return self.diagnostics(name, self.version)

    def diagnostics(self, name, version=None, until=lambda found: True):
        """Wait for a file's diagnostics, and give each as its line, the text that it marks and its message."""

        async def latest():
            while True:
                found = [each for each in self.published if each.uri == self.uri(name)][-1:]
                if found and version in (None, found[0].version) and until(found[0].diagnostics):
                    return found[0].diagnostics
                await asyncio.sleep(0.005)

        return [(it.range.start.line + 1, self.marked(name, it.range), it.message) for it in self.wait(latest())]

    def marked(self, name, range_):
        text = self.text(name)
        return text[offset_of(text, range_.start) : offset_of(text, range_.end)]

    # ---- Questions. A cursor is some text of the file, with a '|' in it.

    def _identifier(self, name):
        return types.TextDocumentIdentifier(self.uri(name))

    def ask(self, method, params_class, name, cursor, **more):
        text = self.text(name)
        position = position_after(text[: text.index(cursor.replace("|", "")) + cursor.index("|")])
        return self.call(method, params_class(text_document=self._identifier(name), position=position, **more))

    def place(self, location):
        name = self.name(location.uri)
        return f"{name}:{location.range.start.line + 1}:{self.marked(name, location.range)}"

    def hover(self, name, cursor):
        found = self.ask(types.TEXT_DOCUMENT_HOVER, types.HoverParams, name, cursor)
        return found and found.contents.value.removeprefix("```pascal\n").replace("\n```", "")

    def definition(self, name, cursor):
        found = self.ask(types.TEXT_DOCUMENT_DEFINITION, types.DefinitionParams, name, cursor)
        return found and self.place(found)

    def references(self, name, cursor, with_declarations=True):
        context = types.ReferenceContext(with_declarations)
        found = self.ask(types.TEXT_DOCUMENT_REFERENCES, types.ReferenceParams, name, cursor, context=context)
        return " ".join(self.place(each).rpartition(":")[0] for each in found)

    def rename(self, name, cursor, new_name):
        """The texts of the files that a rename changes, as they would be."""
        edit = self.ask(types.TEXT_DOCUMENT_RENAME, types.RenameParams, name, cursor, new_name=new_name)
        texts = {}
        for uri, changes in edit.changes.items():
            text = self.text(self.name(uri))
            for change in sorted(changes, key=lambda each: each.range.start, reverse=True):
                start, end = (offset_of(text, each) for each in (change.range.start, change.range.end))
                text = text[:start] + change.new_text + text[end:]
            texts[self.name(uri)] = text
        return texts

    def completions(self, name, cursor):
        found = self.ask(types.TEXT_DOCUMENT_COMPLETION, types.CompletionParams, name, cursor)
        return [item.label for item in found.items]

    def signature(self, name, cursor):
        """A call's heading, and the parameter at the cursor."""
        found = self.ask(types.TEXT_DOCUMENT_SIGNATURE_HELP, types.SignatureHelpParams, name, cursor)
        if found is None:
            return None
        heading = found.signatures[0]
        labels = [each.label for each in heading.parameters[found.active_parameter :]]
        return heading.label, labels[0] if labels else None

    def symbols(self, name):
        return self.call(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, types.DocumentSymbolParams(self._identifier(name)))
