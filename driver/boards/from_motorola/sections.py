"""The sections of a source, and the ELF sections that they become."""

import re
from dataclasses import dataclass

from pasc.driver.boards.whole_assembly import END_OF_VALUES, ORIGIN


@dataclass(eq=False)
class Section:
    number: int
    hint: str  # its name and type, as the source gives them
    origin: int | None = None  # from ORG
    has_code: bool = False
    has_values: bool = False
    may_be_odd: bool = False  # whether the current address may
    last_filled: int = 0  # the row of the translation after which there is only reserved space

    @property
    def start(self) -> str:
        return f".Lstart{self.number}"

    @property
    def end_of_values(self) -> str:
        return f"{END_OF_VALUES}{self.number}"

    def directive(self, is_placed: bool) -> str:
        """Switch to this section. Names such as `9` say little, so its contents decide whether it belongs in ROM."""
        if is_placed and self.origin is not None:
            return f'.section {ORIGIN}{self.origin:x}.{self.number},"awx",@progbits'
        if self.has_code or re.search(r"code|text|rodata|const", self.hint):
            return f'.section .text.{self.number},"ax",@progbits'
        if self.has_values:
            return f'.section .data.{self.number},"aw",@progbits'
        return f'.section .bss.{self.number},"aw",@nobits'
