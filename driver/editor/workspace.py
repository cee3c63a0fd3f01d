"""The open documents, and what is known of them. It decides what to check, and keeps each result while it holds.

A document is checked as part of its root: itself or, for an include, the source that includes it.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from lsprotocol.types import Diagnostic

from pasc.driver.common.errors import InternalError, UsageError
from pasc.driver.editor import checking
from pasc.driver.editor.checking import Report
from pasc.driver.editor.documents import Document
from pasc.driver.editor.index import Index, index_of
from pasc.driver.editor.neighbours import has_heading, includer
from pasc.driver.editor.processes import apart
from pasc.driver.editor.snapshots import Snapshot

Publish = Callable[[str, list[Diagnostic]], object]  # is given the real path of a file

_WATCHING_PERIOD = 1  # second
_INCLUDE_SUFFIXES = (".inc", ".i", ".typ")


class Workspace:
    def __init__(self, publish: Publish) -> None:
        self.documents: dict[str, Document] = {}  # by real path, the latest to be edited last
        self.flags: dict[str, Any] = {}
        self.folders: tuple[str, ...] = ()
        self.turn = asyncio.Lock()  # questions take turns, so that a burst of them cannot crowd out the check
        self._publish = publish
        self._includers: dict[str, str | None] = {}
        self._reports: dict[str, Report] = {}  # by root
        self._indexes: dict[str, Index] = {}
        self._shown: dict[str, list[Diagnostic]] = {}
        self._unanswered: set[str] = set()  # edited since, and so to be published even if nothing differs
        self._checking: asyncio.Task[None] | None = None
        self._watching: asyncio.Task[None] | None = None

    def snapshot(self) -> Snapshot:
        return Snapshot({path: each.text for path, each in self.documents.items()}, self.flags, self.folders)

    # ---- What the editor tells

    def edited(self, document: Document) -> None:
        """Note that a document has been opened or changed."""
        if self.documents.pop(document.path, None) is not document:
            self._forget_results()
        self.documents[document.path] = document
        self._unanswered.add(document.path)
        for path in [path for path, root in self._includers.items() if root in (None, document.path)]:
            if path != document.path:  # the edit may have added or removed the include
                del self._includers[path]
        self._check_again()

    def saved(self, path: str) -> None:
        self._includers.clear()
        self._unanswered |= {path} & self.documents.keys()
        self._check_again()

    def closed(self, document: Document) -> None:
        self._unanswered.add(document.path)
        self._show(document.path, [])
        self.documents.pop(document.path, None)
        self.files_changed()

    def files_changed(self) -> None:
        self._forget_results()
        self._check_again()

    def _forget_results(self) -> None:
        self._includers.clear()
        self._indexes.clear()
        self._reports.clear()

    def watch_files(self) -> None:
        self._watching = asyncio.create_task(self._watch())

    async def _watch(self) -> None:
        """Check again whenever a file that a check depends on changes. Not every editor would say so."""
        while True:
            await asyncio.sleep(_WATCHING_PERIOD)
            snapshot, is_idle = self.snapshot(), self._checking is None or self._checking.done()
            if is_idle and not all(snapshot.matches(each.footprint) for each in self._reports.values()):
                self._includers.clear()
                self._check_again()

    # ---- What it asks

    async def root_of(self, snapshot: Snapshot, path: str) -> str:
        if has_heading(snapshot.text(path)):
            return path
        if path not in self._includers:
            with suppress(UsageError, InternalError):  # the check will say what is wrong
                self._includers[path] = await apart(includer, snapshot, path)
        return self._includers.get(path) or path

    async def index(self, snapshot: Snapshot, path: str) -> Index:
        async with self.turn:
            root = await self.root_of(snapshot, path)
            index = self._indexes.get(root)
            if index is None or not snapshot.matches(index.footprint):
                index = self._indexes[root] = await apart(index_of, snapshot, root)
            return index

    # ---- Diagnostics

    def _check_again(self) -> None:
        if self._checking:
            self._checking.cancel()
        self._checking = asyncio.create_task(self._check_all())

    async def _check_all(self) -> None:
        """Show each document's diagnostics, the latest to be edited first."""
        snapshot, reports = self.snapshot(), {}
        covered = set(snapshot.texts)  # each file is shown as one root has it: an open one as its own does
        for path in reversed(list(snapshot.texts)):
            root = await self.root_of(snapshot, path)
            if root not in reports:
                reports[root] = await self._report(snapshot, root)
            for other in reports[root].by_file.keys() - covered:
                covered.add(other)
                self._show(other, reports[root].by_file[other])
            self._show(path, reports[root].by_file.get(path, []))
        self._reports = reports
        for path in self._shown.keys() - covered:
            self._show(path, [])
            del self._shown[path]

    async def _report(self, snapshot: Snapshot, root: str) -> Report:
        if root.lower().endswith(_INCLUDE_SUFFIXES) and not has_heading(snapshot.text(root)):
            return Report({}, snapshot.stamps([]))  # nothing includes it, so every name in it would be unknown
        if not (root in self._reports and snapshot.matches(self._reports[root].footprint)):
            try:
                self._reports[root] = await apart(checking.check, snapshot, root)
            except (UsageError, InternalError) as error:
                self._reports[root] = checking.failed(snapshot, root, error)
        return self._reports[root]

    def _show(self, path: str, diagnostics: list[Diagnostic]) -> None:
        if self._shown.get(path, []) != diagnostics or path in self._unanswered:
            self._unanswered.discard(path)
            self._shown[path] = diagnostics
            self._publish(path, diagnostics)
