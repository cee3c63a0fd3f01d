"""Bad board files, programs that a board cannot hold, and a toolchain that is not all there."""

import os
import re
import sys

import pytest

from pasc.driver.boards.description import Region, load_board
from pasc.driver.boards.link import link_image
from pasc.driver.boards.toolchain import assemble, compile_source, run_binutil, run_gcc
from pasc.driver.common.errors import DriverError
from pasc.driver.simulator.machine import Machine

GOOD = {
    "format": "1",
    "rom": "{start = 0, size = 0x2000}",
    "ram": "{start = 0x10000, size = 0x2000}",
    "serial": '{chip = "6850", address = 0x20000}',
}
MAIN = ".globl main\nmain: rts\n"


def write_board(here, **changes):
    return str(here.write("b.toml", "".join(f"{key} = {value}\n" for key, value in (GOOD | changes).items() if value)))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"format": ""}, "'format' is missing"),
        ({"format": "2"}, "'format' must be 1"),
        ({"format": "true"}, "'format' must be a whole number"),
        ({"memory": "1"}, "'memory' is not a key here"),
        ({"system": '"amiga"'}, "'system' must be one of \"bare\""),
        ({"system": '"sim"'}, "'rom' does not go with system \"sim\""),
        ({"system": '"tutor"'}, "'rom.start' must be 0x804 or more, above the memory of system"),
        ({"system": '"rosco"', "rom": "", "ram": "{start = 0x400, size = 0x2000}"}, "'ram.start' must be 0x2000 or"),
        ({'"\\u001b[2J"': "1"}, r"'\x1b[2J' is not a key"),
        ({"a." * 5000 + "a": "1"}, "it is longer than 8,192 characters"),
        ({"ram": "[" * 4000}, "this is not a TOML board file"),
        ({"vectors": '"ram"'}, "'vectors' must be one of \"rom\""),
        ({"ram": ""}, "'ram' is missing"),
        ({"ram": "4096"}, "'ram' must be a table"),
        ({"ram": "{start = 0x10000}"}, "'ram.size' is missing"),
        ({"ram": "{start = 0x10000, size = 0x2000, end = 1}"}, "'ram.end' is not a key"),
        ({"ram": '{start = "$10000", size = 0x2000}'}, "'ram.start' must be a whole number"),
        ({"ram": "{start = 0x10001, size = 0x2000}"}, "'ram.start' must be even"),
        ({"ram": "{start = 0xFFF000, size = 0x2000}"}, "'ram.size' must be from 0x2 to 0x1000"),
        ({"ram": "{start = 0x10000, size = 0x200}"}, "'ram.size' must leave more than"),
        ({"ram": "{start = 0x10000, size = 0x2000, stack = 0x4000}"}, "'ram.stack' must be from"),
        ({"ram": "{start = 0x1000, size = 0x2000}"}, "'rom' overlaps 'ram'"),
        ({"rom": "", "ram": "{start = 0, size = 0x2000}"}, "'ram.start' must be 0x400 or more"),
        ({"rom": "{start = 0x100, size = 0x2000}"}, "'rom.start' must be 0, or"),
        ({"serial": ""}, "'serial' is missing"),
        ({"serial": "{chip = 6850, address = 0x20000}"}, "'serial.chip' must be one of \"6850\""),
        ({"serial": '{chip = "6850", address = 0x10010}'}, "'serial.address' puts the chip's registers in memory"),
        ({"serial": '{chip = "6850", address = 0x20000, baud = 9600}'}, "'serial.baud' is not a key"),
        ({"serial": '{chip = "68681", address = 0x20000, baud = 9601}'}, "'serial.baud' must be one of 300"),
        ({"image": '{format = "cpm"}'}, "'image.format' must be one of"),
        ({"image": '{suffix = "/../x"}'}, "'image.suffix' must be a dot"),
        ({"sources": "[1]"}, "'sources' must be a list of file names"),
        ({"sources": '["absent.c"]'}, "absent.c', which does not exist"),
        ({"sources": '["b.toml"]'}, "which is not a .c, .s, .S, .asm or .x68 file"),
        ({"clock": "8"}, "'clock' must be from 100,000 to 200,000,000"),
        ({"clock": '"8 MHz"'}, "'clock' must be a whole number"),
        ({"clock": "nan"}, "'clock' must be a whole number"),
        ({"cpu": '"z80"'}, "'cpu' must be one of \"68000\""),
        ({"serial": '{chip = "6850", address = 0x20000, level = 0}'}, "'serial.level' must be from 1 to 7"),
        ({"timer": "{level = 6}"}, "'timer.hertz' is missing"),
        ({"timer": "{level = 8, hertz = 1}"}, "'timer.level' must be from 1 to 7"),
        ({"timer": "{level = 6, hertz = 100000}"}, "'timer.hertz' must be from 1 to 80,000"),
        ({"ram": "{start = "}, "this is not a TOML board file"),
    ],
)
def test_a_wrong_board_file_names_its_key(here, changes, message):
    with pytest.raises(DriverError, match=r"b\.toml: .*" + re.escape(message)):
        load_board(write_board(here, **changes))


@pytest.mark.parametrize(("name", "message"), [("amiga", "choose one of cpm68k, easy68k"), ("no.toml", "cannot read")])
def test_no_such_board(name, message):
    with pytest.raises(DriverError, match=message):
        load_board(name)


def test_a_board_file_is_an_ordinary_file_of_text(here):
    os.mkfifo(here / "pipe.toml")
    with pytest.raises(DriverError, match="not an ordinary file"):
        load_board(str(here / "pipe.toml"))
    with pytest.raises(DriverError, match="it is not text"):
        load_board(str(here.write("binary.toml", bytes(range(1, 26)) * 9)))


def test_a_board_lists_the_files_that_it_reads(here):
    routines, path = here.write("io.s", ""), write_board(here, sources='["io.s"]')
    assert load_board(path).sources == [here / "b.toml", routines]


def refusal(board, *assemblies):
    board = load_board(board)
    objects = [(f"part {index}.o", assemble(each)) for index, each in enumerate(assemblies, 1)]
    with pytest.raises(DriverError) as caught:
        link_image(objects, board, board.default_format)
    return str(caught.value)


def holding(section, size):
    return f"{MAIN}.long big\n{section}\nbig: .skip {size}\n"


def test_too_large(here):
    assert re.fullmatch(
        r"the program is too large for board 'ecb': it needs [\d,]+ bytes of RAM "
        r"\(code [\d,]+, data \d+, variables 27,\d+, stack 4,096\), and there are 30,464",
        refusal("ecb", holding(".bss", 27_000)),
    )
    assert re.search(
        r"of ROM \(code [\d,]+, data 7,\d+\), and there are 8,192", refusal(write_board(here), holding(".data", 7000))
    )
    assert "bytes of room for loading" in refusal("rosco", holding(".data", 0x80000))
    assert "variables 2,000,000,0" in refusal("sim", holding(".bss", 2_000_000_000))


@pytest.mark.parametrize(
    ("board", "statement", "message"),
    [
        ("ecb", "rewrite(f, 'x')", "board 'ecb' has no files, but '.*save' in .* uses 'rewrite'"),
        ("rosco", "reset(f, 'x')", "board 'rosco' has no files, but '.*save' in .* uses 'reset'"),
        ("ecb", "writeln(1); close(f)", "board 'ecb' has no files, but '.*save' in .* uses 'close'"),
        ("easy68k", "unitclear(4)", "board 'easy68k' has no unit I/O, but '.*save' in .* uses 'unitclear'"),
        ("sim", "i := call('x', input, output, argv, 0)", "board 'sim' cannot run other programs, .* uses 'call'"),
    ],
)
def test_what_a_board_lacks(here, board, statement, message):
    here.write("p.pas", f"program p; var f: text; i: integer; procedure save; begin {statement} end; begin save end.")
    result = here.pasc("build", "p.pas", "-O0", "--board", board, "-o", "image")
    assert result.status == 1
    assert re.fullmatch(f"pasc: error: {message}\n", result.stderr, re.I), result.stderr
    assert not (here / "image").exists()


@pytest.mark.parametrize(
    ("board", "assemblies", "message"),
    [
        ("sim", [".type main,@function\n" + MAIN + "jsr puts"], "nothing defines 'puts' (used by 'main' in part 1.o)"),
        ("sim", [MAIN, "nop", MAIN], "'main' is defined twice: in part 1.o and in part 3.o"),
        ("sim", [".globl pasc_program\npasc_program: rts"] * 2, "two main programs: in part 1.o and in part 2.o"),
        ("sim", [MAIN + ".globl pasc_finish\npasc_finish: rts"], "twice: in part 1.o and in the run-time library"),
        ("sim", ["nop"], "there is no main program"),
        ("sim", [holding('.section shared,"aw"', 2)], "the section 'shared' has no place on a board"),
        ("sim", [MAIN + '.section .init_array,"aw"\n.long main'], "the section '.constructors' has no place"),
        ("rosco", [MAIN + "tst.w big.w\n.data\nbig: .word 0"], "linking failed:\npart 1.o"),
        ("cpm68k", [MAIN + "tst.w main.w"], "CP/M cannot relocate the reference to 'main'"),
    ],
)
def test_link_errors(board, assemblies, message):
    assert message in refusal(board, *assemblies)


def test_own_routines_must_include_a_console(here):
    here.write("io.s", "nop\n")
    board = write_board(here, serial="", sources='["io.s"]')
    assert "none of its 'sources' defines 'board_put'" in refusal(board, MAIN)


@pytest.mark.parametrize("contents", [b"", b"INPUT(/etc/passwd)", b"\x7fELF\x02\x01" + bytes(58)])
def test_only_68000_objects_reach_the_linker(contents):
    with pytest.raises(DriverError, match=r"'x\.o' is not an object file for the 68000"):
        link_image([("x.o", contents)], load_board("sim"), "exe")


@pytest.mark.parametrize("name", ["c.o", "c.a"])
def test_what_gcc_made_for_the_68020_is_refused(here, name):
    here.write("c.c", "int main(int count) { return count * 100003; }")
    run_gcc(["-m68020", "-c", "c.c"], here.path)
    run_binutil("ar", ["rcs", "c.a", "c.o"], here.path)
    with pytest.raises(DriverError, match=f"'{name}' was compiled for a later processor"):
        link_image([(name, (here / name).read_bytes())], load_board("sim"), "exe")


def test_c_without_code_is_for_any_processor(here):
    table = compile_source(here.write("table.c", "const int table[] = {1, 2};"))
    assert link_image([("table.o", table), ("main.o", assemble(MAIN))], load_board("sim"), "exe").data


@pytest.mark.parametrize("format", ["srec", "bin"])
def test_a_format_that_cpm_cannot_load_is_refused(format):
    with pytest.raises(DriverError, match=f"cannot load --emit {format}"):
        link_image([("main.o", assemble(MAIN))], load_board("cpm68k"), format)


def test_an_object_may_have_any_name():
    name = '*/ } "; INCLUDE x -o @y\n.o'
    assert link_image([(name, assemble(MAIN))], load_board("sim"), "exe").symbols["main"]


def test_missing_tools_name_their_packages(here, monkeypatch):
    monkeypatch.setenv("PATH", str(here.path))
    monkeypatch.setitem(sys.modules, "machine68k", None)
    with pytest.raises(DriverError, match="binutils-m68k-linux-gnu"):
        assemble("")
    with pytest.raises(DriverError, match="gcc-m68k-linux-gnu"):
        compile_source(here.write("x.c", ""))
    with pytest.raises(DriverError, match="pip install machine68k"):
        Machine([Region(0, 0x1000)], [], strict=False)
