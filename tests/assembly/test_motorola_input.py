"""Sources in Motorola's syntax: what they assemble to, the forms in which they are saved, and their errors."""

import random
from pathlib import Path

import pytest

from pasc.driver.boards import sources, whole_assembly
from pasc.driver.boards.description import load_board
from pasc.driver.common.diagnostics import CompileError
from pasc.frontend.source import Source, SourceReader

BOARD = load_board("easy68k")
LESS = """* The first argument less the second; %d0 would be GNU's name for its register.
\tsection\t9
\txdef\tless
Less\tmove.l\t(sp)+,a0\tthe caller's address, or caf\u00e9
\tMOVE.W\t(SP)+,D1
\tmove\t(sp)+,d0
\tsub.w\td1,d0
\tjmp\t(a0)
\tend
"""
GNU_LESS = ".globl LESS\nLESS: move.l (%sp)+,%a0 | xdef\nmove.w (%sp)+,%d1\nmove.w (%sp)+,%d0\nsub %d1,%d0\njmp (%a0)\n"
CALLER = "program p; function less(a, b: integer): integer; external; begin write(less(42, 4):1) end."


def assembled(text, files=None):
    """The bytes of a whole program at $1000."""
    texts = {Path("p.asm"): f" org $1000\n{text}\n".encode(), **{Path(name): it for name, it in (files or {}).items()}}
    content = sources.compile_source(Path("p.asm"), BOARD, SourceReader(texts=texts), is_only_input=True)
    return whole_assembly.link("p.asm", content, BOARD, "bin").data


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (" dc.b $1F,%101,@17,10,'A','it''s',\"a;b\"", "1f 05 0f 0a 41 69742773 613b62"),
        (" dc.w 1+2<<3,2*3&1,7\\4,1!4,~0,-7/2,'AB'+1", "0011 0002 0003 0005 ffff fffd 4143"),
        (" dc.b 1\nword dc.w word\n dc.l 'abc'", "0100 1002 61626300"),
        (" dc.b 1\n even\n dcb.w 2,7\n ds.b 1\n cnop 2,4\n dc.b 9", "0100 00070007 00000000 09"),
        (" dc.b 5 + 1, 7 ; blanks", "06 07"),
        ("* a star begins comments here\n dc.b 6 * 1\n dc.b 5 - 1", "06 05"),
        (" moveq.l #$FF,d0\n lea.l 0(a0),a1\n move $FFFE(a0),(2,a1,d0)", "70ff 43e80000 33a8fffe0002"),
        ("saved reg d0-2/a6\n movem.l saved,-(sp)", "48e7 e002"),
        ("count equr d3\n asl count\n addi.w #100,a0\n bhs.s *", "e343 d0fc0064 64fe"),
        ("a bra b\n jmp a\nb bra a\n move.b a(pc,d0.l),b.w", "60000008 4ef900001000 60f4 11fb08f2100a"),
        ("one bra.s .x\n nop\n.x nop\ntwo bra.s .x\n nop\n nop\n.x rts", "6002 4e71 4e71 6004 4e71 4e71 4e75"),
        ("Mixed dc.w MIXED\nx equ 1\nX equ 2\n dc.b x,X", "1000 0102"),
        (" moveq #size,d0\ntext dc.b 'abc'\nsize equ *-text\n dc.b text>>8", "7003 616263 10"),
        ("n set 1\n dc.b n\nN set n+1\n dc.b n", "01 02"),
        (" offset 4\nfirst ds.b 1\nsecond ds.l 1\n org *\n dc.b first,second", "04 06"),
        (" rsreset\nfirst rs.b 1\nsecond rs.w 2\nsize rs.b 0\n dc.b second,size", "02 06"),
        (" dc.b 1\n org (*+3)&-4\n dc.b 2\n org $1006\n dc.b 3", "01000000 02 00 03"),
        ("m macro\nl\\@ dc.\\0 \\1,narg\n endm\n m.b <1,2>\n M 3,4 a comment", "010201 00 00030002"),
        ("down macro\n ifeq \\1\n mexit\n endc\n dc.b \\1\n down \\1-1\n endm\n down 3", "03 02 01"),
        ("m macro\n ifc '\\2',''\n dc.b 0\n else\n dc.b \\2\n endif\n endm\n m 1\n m 1,5", "00 05"),
        (" ifd absent\n what? 'ever\n ifne 1\n endc\n endc\n rept 2\n dc.b 7\n endr", "07 07"),
        ("a nop\nb\n if b-a>2\n fail too long\n endif", "4e71"),
        (" rts  and then a comment\n end\n not assembly", "4e75"),
    ],
)
def test_bytes(text, expected):
    assert assembled(text) == bytes.fromhex(expected)


def test_includes_are_found_as_an_old_system_would():
    files = {"lib/defs.i": b"ANSWER equ 42\r\n\x1a", "lib/table.bin": b"\1\2\3"}
    assert assembled(" include LIB\\DEFS.I\n dc.b answer\n incbin 'lib/table.bin',1", files) == b"\x2a\2\3"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (" nop\n mvoe.l d0,d1", 3, "'mvoe' is no instruction, directive or macro"),
        (" lea d0,a0", 2, "'lea' cannot take these operands"),
        (" ext.b d0", 2, "'ext' cannot have this size"),
        (" extb.l d0", 2, "needs a later processor"),
        ("loop bra lopo", 2, "'lopo' is not defined; did you mean 'loop'?"),
        ("a nop\na nop", 3, "'a' is already defined, at p.asm:2"),
        ("a bra .x\nb\n.x nop", 2, "'.x' is not defined between"),
        (" dc.b 256", 2, "too large"),
        (" move.b far(pc,d0),d0\n ds.b 200\nfar nop", 2, "too large"),
        (" dc.b 'open", 2, "this quote is never closed"),
        (" dc.w 1/0", 2, "division by zero"),
        (" dc.w $1G", 2, "'$1G' is not a number"),
        ("a equ b\nb equ a\n dc.w a", 4, "is defined by itself"),
        (" ds.l $1000000", 2, "cannot be reserved"),
        (" ifne later\n endc\nlater equ 1", 2, "'later' must be defined above"),
        (" ifne 1\n nop", 2, "has no 'endc'"),
        ("m macro\n nop", 2, "has no 'endm'"),
        ("m macro\n m\n endm\n m", 3, "nested more than"),
        ("m macro\n m \\1\\1\n endm\n m x", 3, "makes a line of more than"),
        (" rept 1000000\n nop\n endr", 2, "more than 500,000 lines"),
        ("m macro\n moveq \\1\n endm\n nop\n m d0", 3, "(in the macro that p.asm:6 calls)"),
        (" include absent.i", 2, "cannot find 'absent.i'"),
        (" while d0 <lt> #3 do\n nop", 2, "this 'while' is never ended"),
        ("a nop\nb\n if b-a>1\n endif", 4, "this condition holds"),
    ],
)
def test_an_error_names_its_line(text, line, message):
    with pytest.raises(CompileError) as failure:
        assembled(text)
    first = failure.value.diagnostics[0]
    assert (first.path.name, first.line) == ("p.asm", line)
    assert message in first.message


STRUCTURED = """        org     $1000
put     macro
        move.b  \\1,d1
        moveq   #6,d0
        trap    #15
        endm
start   for.b d2 = #'1' to #'9' by #2 do.s
          if.b d2 <lt> #'3' or.b #'7' <lt> d2 then
            put d2
          else
            put #'-'
          endi
        endf
        moveq   #3,d3
        while d3 <gt> #0 and d3 <ne> #1 do
          put   #'w'
          subq  #1,d3
        endw
        repeat
          put   #'r'
          addq  #1,d3
        until d3 <eq> #4
        dbloop d4 = #1
          put   #'d'
        unless
        lea     text,a1
        moveq   #14,d0
        trap    #15
        simhalt
        org     $20000
text    dc.b    '!',0
        ds.b    $100000
        end     start
"""


def test_a_whole_program_runs_where_its_orgs_say(here):
    here.write("demo.X68", STRUCTURED)
    assert here.succeed("run", "demo.X68", "--board=easy68k", "--strict").stdout == "1---9wwrrrdd!"
    here.succeed("build", "demo.X68", "--board=easy68k")
    assert (here / "demo.S68").read_text().splitlines()[-2].startswith("S2060200002100")
    assert "where board 'ecb' has no room" in here.pasc("run", "demo.X68", "--board=ecb").stderr
    assert "add --target m68k" in here.pasc("run", "demo.X68").stderr


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("LESS.ASM", LESS.replace("\n", "\r\n").encode("cp437") + b"\x1a\x1astale"),
        ("less.x68", LESS.replace("\n", "\r").encode("utf-16")),
        ("Less.X68", LESS.replace("xdef\tless", "org\t$1000").expandtabs().encode("utf-8-sig")),
        ("less.s", LESS.replace("Less", "less::").replace("\txdef\tless", "").encode()),
        ("gnu.x68", GNU_LESS.encode()),
        ("gnu.asm", GNU_LESS.replace("\n", "\r\n").encode("utf-16")),
        ("bare.asm", GNU_LESS.replace("%", "").encode()),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_either_syntax_as_people_save_it(here, name, content):
    here.write(name, content)
    result = here.run(CALLER, name, "--target=m68k")
    assert (result.stdout, result.stderr) == ("38", "")


def test_errors_of_the_command_name_the_users_file(here):
    here.write("a.asm", LESS.replace("sub.w\td1,d0", "bsr\tabsent"))
    assert "nothing defines 'absent' (used by a.asm:7)" in here.run(CALLER, "a.asm", "--target=m68k").stderr
    here.write("a.asm", LESS.replace("\tend", "\torg $78\n\tdc.l less"))
    assert "a.asm:9:2: error: the linker places" in here.run(CALLER, "a.asm", "--target=m68k").stderr
    here.write("a.asm", GNU_LESS.replace("sub ", "sbu ").encode("utf-16"))
    assert "a.asm:5: Error" in here.run(CALLER, "a.asm", "--target=m68k").stderr


def test_variables_go_to_ram_on_a_board_with_rom(here):
    here.write("b.toml", 'format = 1\nsystem = "tutor"\nrom = {start = 0x10000, size = 0x8000}\n')
    here.write("b.toml", (here / "b.toml").read_text() + "ram = {start = 0x20000, size = 0x8000}")
    storing = "move.w d1,kept\n\tsub.w kept,d0\n\tsection 15\nkept ds.w 1\n\tsection 9"
    here.write("a.asm", LESS.replace("sub.w\td1,d0", storing))
    assert here.run(CALLER, "a.asm", "--board=b.toml", "--strict").stdout == "38"


def test_a_damaged_source_is_assembled_or_refused():
    from pasc.driver.boards.from_motorola.translation import translate

    chance = random.Random(1)
    pieces = [*"'\"(),.#*;<>\\$- \n", "endm", "endc", "else", " macro", " equ ", " section ", " align ", "mexit"]
    outcomes = set()
    for _ in range(400):
        text = STRUCTURED
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(text))
            text = text[:at] + chance.choice(pieces) + text[at + chance.randint(0, 6) :]
        outcomes.add(bool(translate(Source("p.x68", text), SourceReader(), is_only_input=True).faults))
    assert outcomes == {False, True}
