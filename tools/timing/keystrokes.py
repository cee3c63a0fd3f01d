"""The time from a keystroke to its diagnostics in `pasc lsp`, beside Free Pascal's time to compile the same file."""

import asyncio
import os
import statistics
import time
from dataclasses import dataclass
from pathlib import Path

import click
from lsprotocol import types
from pygls.lsp.client import LanguageClient

from .editing import Workload, big_program
from .measuring import PASC, Contender, Cost, heading, measure, row, workplace

# What is typed into a block, and whether it is an error.
KEYSTROKES = {
    "Right": (" if maxint = 0 then writeln;", False),
    "Unknown name": (" if maxint = 0 then writel;", True),
    "Half-typed": (" if maxint.", True),
}


@dataclass
class _Editor:
    client: LanguageClient
    uri: str
    published: asyncio.Queue[types.PublishDiagnosticsParams]
    version: int = 0

    async def change(self, text: str, is_error: bool) -> Cost:
        """Send a whole new text, and wait for its diagnostics."""
        self.version += 1
        document = types.VersionedTextDocumentIdentifier(self.version, self.uri)
        used, start = self._cpu_seconds(), time.perf_counter()
        self.client.text_document_did_change(
            types.DidChangeTextDocumentParams(document, [types.TextDocumentContentChangeWholeDocument(text)])
        )
        while (answer := await self.published.get()).version != self.version:
            pass
        wall_seconds = time.perf_counter() - start
        if is_error != any(each.severity == types.DiagnosticSeverity.Error for each in answer.diagnostics):
            raise click.ClickException(f"the diagnostics are wrong: {answer.diagnostics}")
        await asyncio.sleep(0.5)  # the time of a fork counts as the server's once it has ended
        return Cost(self._cpu_seconds() - used, wall_seconds, 0)

    def _cpu_seconds(self) -> float:
        assert self.client._server
        fields = Path(f"/proc/{self.client._server.pid}/stat").read_text().rpartition(")")[2].split()
        return sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")


def compare_all(sources: tuple[Path, ...], lines: tuple[int, ...], rounds: int) -> None:
    heading("Program", "Time", "fpc, seconds", *KEYSTROKES)
    for workload in (*map(big_program, lines), *map(Workload.read, sources)):
        with workplace() as folder:
            results = asyncio.run(_rounds(workload, folder, rounds))
        for title, measure_ in (("wall", "wall_seconds"), ("CPU", "cpu_seconds")):
            seconds = {name: statistics.median(getattr(it[name], measure_) for it in results) for name in results[0]}
            row(workload.name, title, f"{seconds['fpc']:.3f}", *(seconds[name] / seconds["fpc"] for name in KEYSTROKES))


async def _rounds(workload: Workload, folder: Path, rounds: int) -> list[dict[str, Cost]]:
    source = folder / f"{workload.name}.pas"
    source.write_text(workload.text, "latin-1")
    editor = _Editor(client := LanguageClient("benchmark", "1"), source.as_uri(), asyncio.Queue())
    client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda params: editor.published.put_nowait(params))
    await client.start_io(PASC, "lsp", "--dialect=iso")
    await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
    opened = types.TextDocumentItem(editor.uri, "pascal", editor.version, workload.text)
    client.text_document_did_open(types.DidOpenTextDocumentParams(opened))
    await editor.published.get()
    results = []
    for turn in range(rounds):
        costs = {"fpc": measure(Contender([["fpc", "-Miso", "-v0", source]]), folder)}
        for name, (typed, is_error) in KEYSTROKES.items():
            costs[name] = await editor.change(workload.edited((turn + 0.5) / rounds, typed).text, is_error)
        results.append(costs)
    await client.shutdown_async(None)
    client.exit(None)
    await client.stop()  # type: ignore[no-untyped-call]
    return results
