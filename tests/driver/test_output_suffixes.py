"""An output whose suffix names another format gets a warning, and is written all the same."""

import pytest

PROGRAM = "program p; begin writeln(1) end."
OWN_BOARD = 'format = 1\nsystem = "tutor"\nram = {start = 0x900, size = 0x7700}\nimage = {format = "%s", suffix = "%s"}'


@pytest.fixture
def build(here):
    here.write("p.pas", PROGRAM)
    here.write("img.toml", OWN_BOARD % ("bin", ".img"))
    here.write("odd.toml", OWN_BOARD % ("srec", ".bin"))
    return lambda options, name: here.succeed("build", "p.pas", *options.split(), "-o", name).stderr


@pytest.mark.parametrize(
    ("options", "name", "held", "advice"),
    [
        ("--board rosco", "p.srec", "a raw image", "S-records use --emit srec"),
        ("--board rosco", "p.S68", "a raw image", "S-records use --emit srec"),
        ("--board ecb", "p.BIN", "S-records", "a raw image use --emit bin"),
        ("--board ecb", "p.elf", "S-records", "an ELF executable use --emit exe"),
        ("--board ecb --emit bin", "p.s19", "a raw image", "S-records use --emit srec"),
        ("--board sim", "p.68k", "an ELF executable", "a CP/M-68K program use --board cpm68k without --emit"),
        ("--board cpm68k", "p.bin", "a CP/M-68K program", "a raw image use --emit bin with another board"),
        ("--board img.toml --emit srec", "p.img", "S-records", "a raw image use --emit bin"),
        ("--board sim", "p.o", "an ELF executable", "an object file use --emit obj"),
        ("--board sim --emit asm", "p.h", "assembly", "a C header use --target native --emit header"),
        ("", "p.S", "an ELF executable", "assembly use --emit asm"),
        ("", "p.srec", "an ELF executable", "S-records use --target m68k --emit srec"),
        ("--emit obj", "p.ll", "an object file", "LLVM IR use --emit llvm"),
        ("--emit llvm", "p.H", "LLVM IR", "a C header use --emit header"),
    ],
)
def test_a_suffix_of_another_format(here, build, options, name, held, advice):
    assert build(options, name) == f"pasc: warning: '{name}' holds {held}, whatever its suffix; for {advice}\n"
    assert build(options, "plain") == ""
    assert (here / name).read_bytes() == (here / "plain").read_bytes()


@pytest.mark.parametrize(
    ("options", "name"),
    [
        ("--board ecb", "p.S28"),
        ("--board rosco --emit srec", "p.srec"),
        ("--board cpm68k", "P.68K"),
        ("--board odd.toml", "p.bin"),
        ("--board odd.toml --emit bin", "p.bin"),
        ("--board sim --emit asm", "p.asm"),
        ("--emit obj", "p.OBJ"),
        ("", "p.elf"),
        ("", "p.out"),
    ],
)
def test_a_fitting_or_unknown_suffix(build, options, name):
    assert build(options, name) == ""


def test_the_svs_command_points_to_build(here):
    here.write("p.pas", PROGRAM)
    assert "for assembly use pasc build --emit asm" in here.succeed("pascal", "p.pas", "-op.s").stderr
