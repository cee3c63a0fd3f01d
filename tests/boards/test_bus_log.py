"""The simulator's bus log and test device."""

import pytest

from pasc.driver.simulator import bus

LOGGED = ("--target=m68k", "--test-device=0x7000..0x70FF", "--bus-log=bus.log")
EMPTY = "program p; begin writeln('ran') end."
SERIAL_BOARD = 'format = 1\n[ram]\nstart = 0x10000\nsize = 0x10000\n[serial]\nchip = "6850"\naddress = 0x7000\n'


def log_of(here, instructions, *words):
    """Assembly makes the accesses, so that the optimiser has no say in them."""
    here.write("poke.s", "\n".join([".globl POKE", "POKE:", *instructions, "rts", ""]))
    result = here.run("program p; procedure poke; external; begin poke end.", "poke.s", *LOGGED, *words)
    return result.status, (here / "bus.log").read_text().splitlines()


@pytest.mark.parametrize("words", [(), ("--strict",)])
def test_each_access_has_its_address_size_and_value(here, words):
    instructions = [
        "move.b #-1,0x7001",
        "move.w #0x1234,0x7002",
        "move.l #5,0x70FC",
        "move.w #7,0x7100",
        "tst.b 0x7001",
        "tst.l 0x7004",
        "move.w 0x7002,0x900000",
    ]
    assert log_of(here, instructions, "--test-device=0x900000..0x900001", *words) == (
        0,
        [
            "W 007001 1 FF",
            "W 007002 2 1234",
            "W 0070FC 4 00000005",
            "R 007001 1 00",
            "R 007004 4 00000001",
            "R 007002 2 73BA",
            "W 900000 2 73BA",
        ],
    )


def test_clr_and_scc_read_before_they_write(here):
    expected = ["R 007000 2 0000", "W 007000 2 0000", "R 007002 1 01", "W 007002 1 FF"]
    assert log_of(here, ["clr.w 0x7000", "st 0x7002"]) == (0, expected)


def test_a_run_that_fails_replaces_an_earlier_log(here):
    here.write("bus.log", "R 007000 1 00\nR 007000 1 01\n")
    assert log_of(here, ["move.b #1,0x7000", "illegal"]) == (70, ["W 007000 1 01"])


def test_a_long_log_is_cut(here, monkeypatch):
    monkeypatch.setattr(bus, "LONGEST_LOG", 2)
    assert log_of(here, ["move.b #1,0x7000"] * 5) == (0, ["W 007000 1 01", "W 007000 1 01", "and 3 more"])


def test_the_serial_port_is_logged(here):
    here.write("board.toml", SERIAL_BOARD)
    result = here.run("program p; begin write('A') end.", "--board=board.toml", "--bus-log=-")
    assert result.stdout.startswith("A")
    assert "W 007002 1 41\n" in result.stdout


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--bus-log=p.pas", "is an input"),
        ("--bus-log=notes", "'notes' is not a bus log"),
        ("--bus-log=x --map=x", "named for two outputs"),
        ("--bus-log=.", "it is a folder"),
        ("--bus-log=missing/x", "its folder does not exist"),
        ("--test-device=7000", "not a range of addresses"),
        ("--test-device=0x7001..0x7000", "must rise"),
        ("--test-device=0x7F00..0x8000", "overlaps the RAM of board 'sim'"),
        ("--test-device=0..1", "overlaps the exception vectors"),
        ("--test-device=0x900000..0x910000", "larger than 64 KB"),
        ("--test-device=0xFFFFFF..0x1000000", "beyond the 68000's last address"),
        ("--target=native --bus-log=x", "are for --target m68k"),
    ],
)
def test_refusals(here, words, message):
    notes = here.write("notes", "mine\n")
    result = here.run(EMPTY, "--target=m68k", *words.split())
    assert result.status and message in result.stderr and not result.stdout
    assert (notes.read_text(), (here / "p.pas").read_text()) == ("mine\n", EMPTY)
