"""Turning the linker's complaints into one message in the user's terms."""

import re
import struct
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from pasc.driver.m68k import elf
from pasc.driver.m68k.boards import Board

UNDEFINED = re.compile(r"undefined references? to `(.*?)'")
DEFINED_TWICE = re.compile(r"multiple definition of `(.*?)'")
MOST_NAMES = 8


class Facility(NamedTuple):
    """Something that only some boards have."""

    symbol_prefix: str  # of the platform functions that such a board defines
    lack: str
    routines: dict[str, str]  # the Pascal routines that need it, by their run-time function


FACILITIES = (
    Facility(
        "pasc_disk_",
        "has no files",
        {
            "pasc_reset_named": "reset",
            "pasc_rewrite_named": "rewrite",
            "pasc_reset": "reset",
            "pasc_rewrite": "rewrite",
            "pasc_scratch_reset": "reset",
            "pasc_resource_reset": "reset",
            "pasc_resource_rewrite": "rewrite",
            **{f"pasc_turbo_{name}": name for name in ("reset", "rewrite", "append", "erase", "rename", "assign")},
            "pasc_tym_associate": "open, reset, rewrite or update",
        },
    ),
    Facility(
        "pasc_folder_", "has no folders", {f"pasc_turbo_{name}": name for name in ("chdir", "mkdir", "rmdir", "getdir")}
    ),
    Facility("pasc_call", "cannot run other programs", {"pasc_call": "call"}),
    Facility(
        "pasc_unit_",
        "has no unit I/O",
        {f"pasc_unit_{verb}": f"unit{verb}" for verb in ("read", "write", "clear", "status", "busy")},
    ),
)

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
    for facility in FACILITIES:
        if any(symbol.startswith(facility.symbol_prefix) for symbol in missing):
            for symbol, routine in facility.routines.items():
                if symbol in uses:
                    return f"board '{board.name}' {facility.lack}, but {uses[symbol]} uses {quoted(routine)}"
            return f"board '{board.name}' {facility.lack}, but the program needs that"
    if "main" in missing and "main" not in uses:
        return "there is no main program: no input is a Pascal program or defines C's 'main'"
    if own := [symbol for symbol in missing if symbol in ("board_put", "board_get")]:
        return f"board '{board.name}' has no serial port, and none of its 'sources' defines '{own[0]}'"

    named = [f"'{symbol}'" + (f" (used by {uses[symbol]})" if symbol in uses else "") for symbol in missing]
    more = f" and {len(named) - MOST_NAMES} more" if len(named) > MOST_NAMES else ""
    return f"nothing defines {', '.join(named[:MOST_NAMES])}{more}"


def quoted(routines: str) -> str:
    return re.sub(r"\b(?!or\b)\w+", r"'\g<0>'", routines)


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
        seen = set()
        with suppress(struct.error, IndexError):
            for section, place, _, symbol in contents.relocations():
                if symbol.section == elf.UNDEFINED and symbol.name not in seen:
                    seen.add(symbol.name)
                    user = next((each.name for each in routines if each.section == section and each.value <= place), "")
                    yield symbol.name, name if user in ("", "pasc_program") else f"'{user}' in {name}"
