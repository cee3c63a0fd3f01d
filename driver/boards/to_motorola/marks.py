"""Symbols that carry into an object what its bytes would not tell: comments, where data begins, and label differences.

before                after
| 8: n := 0           pasc.mark.1.comment.383a206e203a3d2030:
.word .L2-.L1         pasc.mark.2.data:
                      .set pasc.mark.3.to,.L2; .set pasc.mark.3.from,.L1
                      pasc.mark.3.difference.2:
                      .word .L2-.L1
"""

import re
from itertools import count
from typing import NamedTuple

PREFIX = "pasc.mark."

_STATEMENT = re.compile(r'((?:\s*(?:[\w.]+|"[^"]*"):)*)\s*(\S*)\s*(.*)')
_WIDTHS = {".byte": 1, ".word": 2, ".short": 2, ".2byte": 2, ".long": 4, ".int": 4, ".4byte": 4}
_DATA = re.compile(r"\.(asci[iz]|string|space|skip|zero|fill|quad|float|double|[su]leb128|d[cs]b?(\.\w)?)")
_SECTION = re.compile(r"\.(text|data|bss|(push|pop)?section|previous)")
_DIFFERENCE = re.compile(r"(?<![%\w.])([A-Za-z_.][\w.]*)\s*-\s*([A-Za-z_.][\w.]*)")
_VARIABLE = re.compile(r"([\w.]+),\s*@object")


class Mark(NamedTuple):
    number: int
    kind: str  # comment, code, data, difference, to or from
    detail: str


def mark_of(symbol: str) -> Mark:
    number, kind, *detail = symbol.removeprefix(PREFIX).split(".")
    text = "".join(detail)
    return Mark(int(number), kind, bytes.fromhex(text).decode("latin-1") if kind == "comment" else text)


def marked(assembly: str, *, is_to_link: bool) -> str:
    """Add the marks. For linking, variables also become global, or `table-2` would turn into a place before `table`."""
    lines, numbers, current = [], count(1), ""
    for line in assembly.splitlines():
        statement = _STATEMENT.match(line)
        assert statement
        labels, operation, operands = statement.groups()
        if operation == "|":
            lines.append(f"{PREFIX}{next(numbers)}.comment.{operands.encode('ascii', 'replace').hex()}:")
            continue
        lines.append(labels)
        is_data = operation in _WIDTHS or _DATA.fullmatch(operation)
        kind = "data" if is_data else "code" if operation[:1].isalpha() else ""
        if _SECTION.fullmatch(operation):
            current = ""
        elif kind and kind != current:
            lines.append(f"{PREFIX}{next(numbers)}.{(current := kind)}:")
        if is_to_link and operation == ".type" and (variable := _VARIABLE.fullmatch(operands)):
            lines.append(f".globl {variable[1]}")
        for item in operands.split(",") if operation in _WIDTHS else [operands]:
            if (kind == "code" or operation in _WIDTHS) and (difference := _DIFFERENCE.search(item)):
                name = f"{PREFIX}{next(numbers)}"
                lines.append(f".set {name}.to,{difference[1]}; .set {name}.from,{difference[2]}")
                lines.append(f"{name}.difference.{_WIDTHS.get(operation, 0)}:")
            lines.append(f"\t{operation} {item}")
    return "\n".join(lines) + "\n"
