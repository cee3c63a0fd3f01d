"""Board files that are accepted must work. PASC_BOARD_MUTATIONS sets how many damaged ones are tried."""

import os
import random
import re
from collections import Counter

import pytest
from mutate import damage_bytes, damage_tokens
from own_boards import CONSOLE, OWN_BOARDS

from pasc.driver.boards.description import BUILT_IN, SYSTEMS, Board, Region, SerialPort, load_board
from pasc.driver.common.errors import DriverError

MUTATIONS = int(os.environ.get("PASC_BOARD_MUTATIONS", "300"))

# Users have files like this one. Whatever later formats add, it must go on meaning the same.
FORMAT_1 = """format = 1
system = "bare"
vectors = "ram"
sources = ["console.c"]
rom = {start = 0xF00000, size = 0x8000}
ram = {start = 0, size = 0x8000, stack = 0x800}
serial = {chip = "68681", address = 0xE80001, stride = 2, baud = 19200, initialise = true}
image = {format = "srec", suffix = ".s28", restartable = true, limit = 0x4000}
"""


def test_format_1_keeps_its_meaning(here):
    routines, file = here.write("console.c", CONSOLE), here.write("mine.toml", FORMAT_1)
    assert load_board(str(file)) == Board(
        name="mine",
        system="bare",
        ram=Region(0x400, 0x8000),
        rom=Region(0xF00000, 0xF08000),
        stack_size=0x800,
        vectors="ram",
        serial=SerialPort("68681", range(0xE80001, 0xE80021, 2), 0x8000CC, baud=19200),
        default_format="srec",
        suffix=".s28",
        restartable=True,
        image_limit=0x4000,
        routines=(routines,),
        file=file,
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\r\n", "\r\n\x1a"])
def test_a_file_means_the_same_however_it_was_saved(here, encoding, ending):
    text = "# Für das Gerät, 8 MHz ± 1%\n" + FORMAT_1.replace("console.c", "sériel.c") + "# " + "-" * 5000
    here.write("sériel.c", CONSOLE)
    expected = load_board(str(here.write("mine.toml", text)))
    assert load_board(str(here.write("mine.toml", (text.replace("\n", "\r\n") + ending).encode(encoding)))) == expected


def test_a_blank_may_be_one_that_does_not_break(here):
    here.write("console.c", CONSOLE)
    expected = load_board(str(here.write("mine.toml", FORMAT_1)))
    assert load_board(str(here.write("mine.toml", FORMAT_1.replace(" ", "\xa0")))) == expected


def test_names_are_only_text(here):
    """None of them may reach the linker script, or be taken for an option."""
    folder = '-x "a" } INCLUDE $(b); é'
    here.write(f"{folder}/@*c.c", CONSOLE)
    board = f"{folder}/*; SECTIONS {{.toml"
    here.write(board, OWN_BOARDS["own-routines"].replace("console.c", "@*c.c"))
    assert here.run("program p; begin write('ok') end.", f"--board={board}").stdout == "ok"


PROGRAM = """program p; var q: ^longint; n: longint;
begin readln(n); new(q); q^ := n * 100003; writeln(q^) end."""
SAMPLES = [*(path.read_text() for path in sorted(BUILT_IN.glob("*.toml"))), *OWN_BOARDS.values()]
EXTRA_LINES = [
    *(f'system = "{system}"' for system in SYSTEMS),
    *(f'vectors = "{place}"' for place in ("rom", "ram", "none")),
    *(f'image = {{format = "{format}", restartable = true}}' for format in ("exe", "srec", "bin", "cpm")),
    *(line for text in OWN_BOARDS.values() for line in text.splitlines() if "{" in line),
]


def damage_meaning(text, chance):
    """Edits that leave it TOML, since those are the ones that can make a bad image."""

    def other_number(_):
        power = 1 << chance.randrange(26)
        return hex(chance.choice((0, power, power, power + 2, power - 1, power * 3, (1 << 24) - power & 0xFFFFFF)))

    for _ in range(chance.choice((1, 1, 2, 3))):
        if chance.random() < 0.6:
            start = chance.choice([match.start() for match in re.finditer(rb"\b0x", text)] or [0])
            text = text[:start] + re.sub(rb"0x\w+", lambda old: other_number(old).encode(), text[start:], count=1)
        else:
            line = chance.choice(EXTRA_LINES).strip().encode()
            text = line + b"\n" + re.sub(rb"(?m)^ *%s = .*" % line.split()[0], b"", text)
    return text


def outcome_with(here, file):
    try:
        board = load_board(str(file))
    except DriverError as refusal:
        assert re.match(rf"{re.escape(str(file))}: ('.*' |this is not a TOML)", str(refusal))
        return "refused"
    result = here.pasc("run", "p.o", "--board", file, "--strict", stdin="7\n")
    if "the program is too large for board" in result.stderr:
        return "too small"
    if board.routines and (board.serial or board.system != "bare"):
        # Only on a board with no other console does the simulator stand in for the user's routines.
        assert "in board_" in result.stderr or result.status == 0
        return "own hardware"
    assert (result.status, result.stdout, result.stderr) == (0, "700021\n", "")
    return "ran"


def test_a_damaged_file_is_refused_or_gives_an_image_that_runs(here):
    here.write("console.c", CONSOLE)
    here.write("p.pas", PROGRAM)
    here.succeed("build", "p.pas", "--target=m68k", "--emit=obj")
    outcomes, faults = Counter(), []
    for seed in range(MUTATIONS):
        chance = random.Random(seed)
        text = re.sub("#.*\n", "", chance.choice(SAMPLES)).encode()
        text = chance.choice((damage_bytes, damage_tokens, damage_meaning))(text, chance)
        try:
            outcomes[outcome_with(here, here.write("b.toml", text))] += 1
        except AssertionError as fault:
            faults.append(f"seed {seed}:\n{text.decode('latin-1')}\n{fault}")
    print(dict(outcomes), *faults, sep="\n")
    assert len(faults) == 0
    assert outcomes["ran"] and outcomes["refused"]
