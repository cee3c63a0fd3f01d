"""The two kinds of metadata that matter here: source lines and value ranges."""

import re

from pasc.codegen.m68k.reader.syntax import unescape
from pasc.codegen.m68k.ssa.ir import Location

NODE = re.compile(r"^(!\d+) = (.*)$", re.MULTILINE)
LINE = re.compile(r"\bline: (\d+)")
SCOPE = re.compile(r"\bscope: (!\d+)")
FILE = re.compile(r"\bfile: (!\d+)")
FILE_NAME = re.compile(r'\bfilename: ("[^"]*")')
SINGLE_RANGE = re.compile(r"!\{i\d+ (-?\d+), i\d+ (-?\d+)\}")


class Metadata:
    def __init__(self, module_text: str) -> None:
        self._nodes: dict[str, str] = dict(NODE.findall(module_text))
        self._locations: dict[str, Location | None] = {}

    def location(self, node: str) -> Location | None:
        if node not in self._locations:
            line = int(self._field(node, LINE) or 0)
            file_name = self._field(self._field(self._field(node, SCOPE), FILE), FILE_NAME)
            is_known = line and file_name
            self._locations[node] = (unescape(file_name).decode(errors="surrogateescape"), line) if is_known else None
        return self._locations[node]

    def range(self, node: str) -> tuple[int, int] | None:
        """Give the least value of a range and the one after its greatest, if the node is a single range."""
        match = SINGLE_RANGE.fullmatch(self._nodes[node])
        return (int(match[1]), int(match[2])) if match else None

    def _field(self, node: str, pattern: re.Pattern[str]) -> str:
        match = pattern.search(self._nodes.get(node, ""))
        return match[1] if match else ""
