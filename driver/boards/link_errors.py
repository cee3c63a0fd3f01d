"""Turning the linker's complaints into one message in the user's terms."""

import re
import struct
from collections.abc import Iterator, Mapping
from contextlib import suppress

from pasc.driver.boards import elf, notes
from pasc.driver.boards.description import Board
from pasc.driver.boards.library import library_for
from pasc.driver.boards.toolchain import run_binutil, scratch_folder

UNDEFINED = re.compile(r"undefined references? to `(.*?)'")
DEFINED_TWICE = re.compile(r"multiple definition of `(.*?)'")
MOST_NAMES = 8


# What only some boards have, by the prefix of the platform functions that such a board defines.
LACKS = {
    "pasc_disk_": "has no files",
    "pasc_folder_": "has no folders",
    "pasc_call": "cannot run other programs",
    "pasc_unit_": "has no unit I/O",
}
# A run-time function is named after its Pascal routine, but for these affixes.
AFFIXES = re.compile(r"^pasc_(turbo7?_|tym_|resource_|scratch_)?|_named$|_")
OTHER_SPELLINGS = {
    "associate": "'open', 'reset', 'rewrite' or 'update'",
    "bind": "a file in its heading",
    "closedbuffer": "a file's buffer variable",
    "recordsended": "'eof'",
    "readblocks": "'blockread'",
    "writeblocks": "'blockwrite'",
    "writebytes": "'write'",
    **dict.fromkeys(("readcomponent", "readrecord", "readbytes"), "'read'"),
}
MOST_TELLING = re.compile("reset|rewrite|associate")

Inputs = Mapping[str, tuple[str, bytes]]  # a name for messages and the contents, by the name that the linker saw


def explain_failure(complaints: str, inputs: Inputs, board: Board) -> str:
    if twice := DEFINED_TWICE.search(complaints):
        return explain_duplicate(twice[1], complaints, inputs)
    if missing := list(dict.fromkeys(UNDEFINED.findall(complaints))):
        return explain_missing(missing, inputs, board)
    lines = [line.removeprefix("m68k-linux-gnu-ld: ") for line in complaints.splitlines() if "warning:" not in line]
    names = {file: name for file, (name, _) in inputs.items()}
    text = re.sub(r"\binput\d+\.o", lambda file: names.get(file[0], file[0]), "\n".join(lines[:MOST_NAMES]))
    return f"linking failed:\n{text}"


def explain_duplicate(symbol: str, complaints: str, inputs: Inputs) -> str:
    before, after = complaints.split(f"multiple definition of `{symbol}'", 1)
    mentioned = {*re.findall(r"\binput\d+\.o", before)[-1:], *re.findall(r"\binput\d+\.o", after.partition("\n")[0])}
    defining = {
        file
        for file, contents in readable_objects(inputs)
        if any(each.name == symbol and each.binding != elf.LOCAL and each.section for each in contents.symbols)
    }
    names = [name for file, (name, _) in inputs.items() if file in mentioned | defining]
    places = " and in ".join([*names, "the run-time library"][:2])
    if symbol in ("pasc_program", "pasc_program_source"):
        return f"there are two main programs: in {places}"
    return f"'{symbol}' is defined twice: in {places}"


def explain_missing(missing: list[str], inputs: Inputs, board: Board) -> str:
    uses = dict(reversed(list(uses_of_outside_symbols(inputs))))
    for prefix, lack in LACKS.items():
        if any(symbol.startswith(prefix) for symbol in missing):
            for symbol in sorted(uses, key=lambda symbol: not MOST_TELLING.search(symbol)):
                needs = [symbol] if symbol in missing else missing_for(symbol, board)
                if any(each.startswith(prefix) for each in needs):
                    return f"board '{board.name}' {lack}, but {uses[symbol]} uses {pascal_name(symbol)}"
            return f"board '{board.name}' {lack}, but the program needs that"
    if "main" in missing and "main" not in uses:
        return "there is no main program: no input is a Pascal program or defines C's 'main'"
    if own := [symbol for symbol in missing if symbol in ("board_put", "board_get")]:
        return f"board '{board.name}' has no serial port, and none of its 'sources' defines '{own[0]}'"

    named = [f"'{symbol}'" + (f" (used by {uses[symbol]})" if symbol in uses else "") for symbol in missing]
    more = f" and {len(named) - MOST_NAMES} more" if len(named) > MOST_NAMES else ""
    return f"nothing defines {', '.join(named[:MOST_NAMES])}{more}"


def missing_for(symbol: str, board: Board) -> list[str]:
    """What the board's library lacks for just this one of its functions."""
    if not symbol.startswith("pasc_"):
        return []
    with scratch_folder() as folder:
        options = ["--gc-sections", f"--entry={symbol}", "--start-group"]
        result = run_binutil("ld", [*options, *library_for(board), "--end-group"], folder, check=False)
    return UNDEFINED.findall(result.stderr)


def pascal_name(symbol: str) -> str:
    name = AFFIXES.sub("", symbol)
    return OTHER_SPELLINGS.get(name, f"'{name}'")


def readable_objects(inputs: Inputs) -> Iterator[tuple[str, elf.Elf]]:
    for file, (_, contents) in inputs.items():
        if elf.is_68000_object(contents):
            with suppress(struct.error, ValueError, IndexError):
                yield file, elf.Elf(contents)


def uses_of_outside_symbols(inputs: Inputs) -> Iterator[tuple[str, str]]:
    """Each symbol that an input needs, with the routine that needs it."""
    for file, contents in readable_objects(inputs):
        name = inputs[file][0]
        routines = sorted(
            (each for each in contents.symbols if each.kind == elf.FUNCTION), key=lambda each: -each.value
        )
        seen, places = set(), first_uses(contents)
        with suppress(struct.error, IndexError):
            for section, place, _, symbol in contents.relocations():
                if symbol.section == elf.UNDEFINED and symbol.name not in seen:
                    seen.add(symbol.name)
                    user = next((each.name for each in routines if each.section == section and each.value <= place), "")
                    where = places.get(symbol.name, name)
                    yield symbol.name, where if user in ("", "pasc_program") else f"'{user}' in {where}"


def first_uses(contents: elf.Elf) -> dict[str, str]:
    """Give the file and line of each symbol's first use, which only an object from Motorola's syntax records."""
    sections = [each for each in contents.sections if each.name == notes.FIRST_USES_SECTION]
    text = b"".join(contents.data[each.offset : each.offset + each.size] for each in sections).decode(errors="replace")
    return dict(re.findall(r"(\S+) (.*)", text))
