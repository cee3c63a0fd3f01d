"""What Motorola's syntax cannot say, kept in comments that pasc reads back and other assemblers pass over.

*.pasc.manifest |9c1d... {"format": 1, "name": "sum", |      a piece of the record of the Pascal in this file
*.pasc.name PC_1 PC                                         a symbol, and the true name that it stands for
"""

import re

MANIFEST_SECTION = ".pasc.manifest"
FIRST_USES_SECTION = ".pasc.first_uses"  # a line for each symbol that a source needs: its name, a blank, and where
_NAME = ".pasc.name"
_PIECE_LENGTH = 80


def for_manifests(content: str) -> list[str]:
    """Write the lines of a manifest section. A `$` after a piece says that it ends one."""
    notes = []
    for line in content.splitlines():
        notes += [f"*{MANIFEST_SECTION} |{line[it : it + _PIECE_LENGTH]}|" for it in range(0, len(line), _PIECE_LENGTH)]
        notes[-1] += "$"
    return notes


def manifests_in(text: str) -> str:
    pieces = re.findall(rf"^\*{MANIFEST_SECTION} \|(.*)\|(\$?)\s*$", text, re.MULTILINE)
    return "".join(piece + ("\n" if is_last else "") for piece, is_last in pieces)


def for_true_name(spelling: str, true_name: str) -> str:
    return f"*{_NAME} {spelling} {true_name}"


def true_names_in(text: str) -> dict[str, str]:
    return dict(re.findall(rf'^\*{_NAME} (\S+) ([^\s"\\]+)', text, re.MULTILINE))
