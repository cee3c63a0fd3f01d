#!/usr/bin/env python3
"""Draw docs/at-work.svg: a program, beside what pasc prints for it on a terminal. The commands are really run."""

import os
import pty
import re
import subprocess
import sys
import tempfile
from contextlib import suppress
from html import escape
from pathlib import Path

from pasc.frontend.dialects import DIALECTS

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "at-work.svg"
NAME = "rain.pas"
SOURCE = """program Rain;
var
  fall: array [1..12] of integer;
  month, last: integer;

function Sum(n: integer): integer;
var i, total: integer;
begin
  total := 0;
  for i := 1 to n do
    total := totl + fall[i];
  Sum := total
end;

begin
  for month := 1 to 12 do
    fall[month] := 40 + month;
  read(last);
  writeln(Sum(last):1, ' mm')
end."""
COMMANDS = {  # each with its exit status
    f"pasc check {NAME}": 1,
    f"sed -i s/totl/total/ {NAME}": 0,
    f"echo 12 | pasc run {NAME}": 0,
    f"echo 13 | pasc run {NAME}": 70,
    f"echo 12 | pasc run --board ecb {NAME}  # on a 68000": 0,
}

Line = list[tuple[str, str]]  # pieces of text, each with a class of the style sheet

_STYLE = (
    "text{font:14px 'DejaVu Sans Mono',Menlo,Consolas,monospace;fill:#d8dee9;white-space:pre}"
    ".bold{fill:#fff;font-weight:bold}.red{fill:#ff7b72;font-weight:bold}.word{fill:#79c0ff}"
    ".string{fill:#a5d6a7}.faint{fill:#8b949e}"
)
_CLASSES = {"0": "", "1": "bold", "1;31": "red"}  # by a terminal's code
_CHARACTER_WIDTH, _LINE_HEIGHT, _MARGIN = 8.45, 19, 16


def _printed(command: str, folder: str) -> str:
    """What a command writes to a terminal."""
    ours, theirs = pty.openpty()
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}", "TERM": "xterm"}
    environment.pop("NO_COLOR", None)
    with subprocess.Popen(["sh", "-c", command], cwd=folder, env=environment, stdout=theirs, stderr=theirs) as shell:
        os.close(theirs)
        output = b""
        with open(ours, "rb", buffering=0) as terminal, suppress(OSError):  # which is how a terminal ends
            while block := terminal.read(4096):
                output += block
    if shell.returncode != COMMANDS[command]:
        raise SystemExit(f"{command} had the status {shell.returncode}: {output.decode()}")
    # A slow compile shows a line of progress, and wipes it.
    return re.sub(r"(?m)^.*\r(?:\x1b\[K)?", "", output.decode().replace("\r\n", "\n"))


def _terminal_lines() -> list[Line]:
    lines: list[Line] = []
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, NAME).write_text(SOURCE)
        for command in COMMANDS:
            typed, mark, remark = command.partition("#")
            lines.append([("$ ", "faint"), (typed, "bold"), (mark + remark, "faint")])
            for line in _printed(command, folder).splitlines():
                pieces = re.split(r"\x1b\[([\d;]+)m", f"\x1b[0m{line}")
                lines.append([(text, _CLASSES[code]) for code, text in zip(pieces[1::2], pieces[2::2], strict=True)])
            lines.append([])
    return lines[:-1]


def _source_lines() -> list[Line]:
    def class_of(piece: str) -> str:
        return "word" if piece in DIALECTS["svs"].reserved_words else "string" if piece.startswith("'") else ""

    return [
        [(f"{number:2} ", "faint"), *((piece, class_of(piece)) for piece in re.split(r"('.*?'|\w+)", line))]
        for number, line in enumerate(SOURCE.split("\n"), 1)
    ]


def _width(lines: list[Line]) -> int:
    return round(max(sum(len(text) for text, _ in line) for line in lines) * _CHARACTER_WIDTH) + 2 * _MARGIN


def _texts(lines: list[Line], left: int) -> list[str]:
    def span(text: str, name: str) -> str:
        return f'<tspan class="{name}">{escape(text)}</tspan>' if name and text else escape(text)

    return [
        f'<text x="{left + _MARGIN}" y="{_MARGIN + row * _LINE_HEIGHT - 5}">{"".join(span(*it) for it in line)}</text>'
        for row, line in enumerate(lines, 1)
        if line
    ]


def picture() -> str:
    source, terminal = _source_lines(), _terminal_lines()
    divide, height = _width(source), max(len(source), len(terminal)) * _LINE_HEIGHT + 2 * _MARGIN
    width = divide + _width(terminal)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" xml:space="preserve">',
        f"<style>{_STYLE}</style>",
        f'<rect width="{width}" height="{height}" fill="#0d1117"/>',
        f'<rect width="{divide}" height="{height}" fill="#1c2330"/>',
        *_texts(source, 0),
        *_texts(terminal, divide),
        "</svg>\n",
    ]
    return "\n".join(parts)


if __name__ == "__main__":
    PICTURE.write_text(picture())
