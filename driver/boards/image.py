"""A linked program: its file, and the names of its addresses."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

from pasc.driver.boards.description import Region


@dataclass(frozen=True)
class Layout:
    """Where the linker put the three parts of a program."""

    code: Region  # constants included
    data: Region
    variables: Region
    loaded: Region  # the code and the first values of the data


@dataclass(frozen=True)
class Image:
    data: bytes  # the file
    format: str
    layout: Layout
    symbols: dict[str, int]  # the global ones
    labels: list[tuple[int, str]]  # one name for each named address, in order
    elf: bytes  # what the file was made from, with any debugging information

    def routine_at(self, address: int) -> str | None:
        if address not in self.layout.code:
            return None
        return self.labels[bisect_right(self.labels, address, key=lambda label: label[0]) - 1][1]

    @cached_property
    def map_text(self) -> str:
        lines = []
        parts = {"code": self.layout.code, "data": self.layout.data, "variables": self.layout.variables}
        for title, region in parts.items():
            lines.append(f"{title}: {region.size} bytes at ${region.start:06X}")
            labels = [label for label in self.labels if label[0] in region]
            ends = [*(address for address, _ in labels[1:]), region.end]
            lines += [
                f"  {start:06X} {end - start:8}  {name}" for (start, name), end in zip(labels, ends, strict=False)
            ]
        return "\n".join(lines) + "\n"
