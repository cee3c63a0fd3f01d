"""--emit asm --syntax motorola, and what else users' own tools need: EASy68K's code, and flags for a makefile."""

import random
import re
import shlex
import subprocess

import pytest
from harness import PASC, ROOT

from pasc.driver.boards import elf, formats, toolchain
from pasc.driver.boards.sparing_lea import without_wide_lea
from pasc.driver.boards.to_motorola import marks, writer
from pasc.driver.boards.to_motorola.decoder import decode

MOTOROLA = ("--emit=asm", "--syntax=motorola")
TOUR = """program tour;
type shape = record pc: integer; name: string[12] end;
var d0, sp: longint; shapes: array [5..9] of shape; i: integer; p: ^double;
procedure status(n: integer);
begin
  case n of
    5: write('it''s'); 6: write(n * d0:1); 7: write('a\\\\b "c"'); 8: write(shapes[n].name); 9: write(sp div n:1)
  end
end;
begin
  read(d0); sp := -d0 * 100003; shapes[8].name := '; *';
  for i := 5 to 9 do status(i);
  new(p); p^ := sqrt(d0 * 1.0D0); writeln(p^:11:8);
  shapes[d0].pc := 1
end."""
TOUR_OUTPUT = 'it\'s12a\\b "c"; *-22222 1.41421356\n'
TOUR_ERROR = "p.pas:14: run-time error: index 2 is outside 5..9\n"


def assembled_by_mri(text):
    with toolchain.scratch_folder() as folder:
        (folder / "p.asm").write_text(text)
        toolchain.run_binutil("as", ["--mri", "-m68000", "--fatal-warnings", "p.asm", "-o", "p.o"], folder)
        return (folder / "p.o").read_bytes()


def code_of(content):
    section = next(each for each in elf.Elf(content).sections if each.name == ".text")
    return content[section.offset : section.offset + section.size]


@pytest.mark.parametrize("options", [["-O0"], ["-O2"], ["-Os", "-g"]], ids=" ".join)
def test_a_module_runs_as_it_is_and_through_the_gnu_assembler(here, options):
    here.write("p.pas", TOUR)
    here.succeed("build", "p.pas", "--target=m68k", *MOTOROLA, *options)
    text = (here / "p.asm").read_text()
    assert "\txdef\tpasc_program\n" in text and "* 12: for i := 5 to 9 do status(i);\n" in text
    assert "%d" not in text
    here.write("p.o", assembled_by_mri(text))
    for name in ("p.asm", "p.o"):
        result = here.pasc("run", name, "--target=m68k", "--strict", stdin="2")
        assert (result.status, result.stdout) == (70, TOUR_OUTPUT)
        assert result.stderr.startswith(TOUR_ERROR)


def test_a_unit_keeps_its_interface_and_its_awkward_names(here):
    here.write("u.pas", "unit a_b; interface procedure pc; implementation procedure pc; begin write(7:1) end; end.")
    here.succeed("build", "u.pas", "--target=m68k", *MOTOROLA)
    assembled_by_mri((here / "u.asm").read_text())
    (here / "u.pas").unlink()
    assert here.run("program p; uses a_b; begin pc end.", "u.asm", "--target=m68k").stdout == "7"
    assert here.run("program p; procedure pc; external; begin pc end.", "u.asm", "--target=m68k").stdout == "7"


def test_the_syntax_is_only_for_68000_assembly(here):
    here.write("p.pas", TOUR)
    for options in (["--emit=asm"], ["--target=m68k"]):
        result = here.pasc("build", "p.pas", "--syntax=motorola", *options)
        assert result.status == 2 and "--syntax motorola is for --emit asm" in result.stderr


def test_for_easy68k_one_file_holds_all_within_that_assemblers_rules(here):
    here.write("p.pas", TOUR.replace("begin\n  read(d0);", "function two: longint; cexternal; begin\n  d0 := two;"))
    here.write("two.c", "long two(void) { return 2; }")
    here.succeed("build", "p.pas", "two.c", "--board=easy68k", *MOTOROLA)
    lines = [each for each in (here / "p.X68").read_text().splitlines() if each and not each.startswith("*")]
    fields = [re.fullmatch(r"(?:([A-Za-z]\w{0,31}):?)?(?:\t([a-z.]+)(?:\t(?:'[^']*'|\S)+)?)?", it) for it in lines]
    assert all(fields)
    labels = [each[1].lower() for each in fields if each[1]]
    assert len(labels) == len(set(labels))
    assert not {each[2] for each in fields} & {"even", "align", "xdef", "xref", "weak", "section"}
    assert "\torg\t$1000" in lines and lines[-1] == "\tend\tstart"

    # Assemblers shorten instructions as they see fit, so no distance may be a mere number.
    text = "\n".join(lines)
    for edited in (text, re.sub(r"\n\t(rts|link|jsr)", r"\n\tnop\g<0>", text)):
        here.write("p.X68", edited)
        result = here.pasc("run", "p.X68", "--board=easy68k", "--strict")
        assert result.status == 70 and result.stdout.startswith(TOUR_OUTPUT + TOUR_ERROR)


def test_differences_of_labels_and_data_among_code_stay_what_they_are():
    gnu = ".text\nf: move.w #.L2-f,%d0\njsr g\n.word 0x4E71,.L2-.L1\n.L1: .long g-.\n.L2: rts\n"
    text = writer.module_text(elf.Elf(toolchain.assemble(marks.marked(gnu, is_to_link=False))))
    expected = "f: move.w #L2-f,d0 jsr g dc.b $4E,$71 dc.w L2-L1 L1: dc.l g-L1 L2: rts"
    assert expected in " ".join(text.split())


def test_every_opcode_is_spelled_as_what_it_is():
    """Decode one opcode in seven, and have the GNU assembler encode the text again."""
    chance, lines, decoded = random.Random(0), ["\tsection\t.text", "base:"], []
    for opcode in range(0, 0x10000, 7):
        words = [opcode, *(chance.choice([0x0012, 0x0070]) for _ in range(4))]
        instruction = decode(b"".join(each.to_bytes(2) for each in words), 0, 0)
        if instruction and not any(it.field and it.field.use.name == "RELATIVE" for it in instruction.operands):
            operands = [it.template.format(it.field and it.field.value) for it in instruction.operands]
            lines.append(f"\t{instruction.mnemonic}\t{','.join(operands)}")
            decoded.append((instruction.mnemonic, operands))
    assert len(decoded) > 5000
    code, address = code_of(assembled_by_mri("\n".join(lines) + "\n")), 0
    for mnemonic, operands in decoded:
        again = decode(code, 0, address)
        spelled = [it.template.format(it.field and it.field.value) for it in again.operands]
        assert (again.mnemonic.replace("i.", "."), spelled) == (mnemonic.replace("i.", "."), operands)
        address = again.end


# ---- EASy68K's lea and pea

FORMS = ["-48(%a1)", "(%a1)", "(6,%a1,%d1.l)", "2(%a1,%a2.w)", "(%a1,%a1.l)", "(%a2,%a1.w)", "0x12345678"]


def test_what_replaces_lea_and_pea_does_the_same(here):
    """Each form adds its result and the condition codes to a checksum."""
    setting = "move.l #0x87654321,%a1\nmove.l #-70000,%a2\nmove.l #0x7F000000,%d1\nmove.w #0x15,%ccr\n"
    summing = "move.w %sr,%d1\nadd.w %d1,%d0\nadd.l %a1,%d0\nrol.l #3,%d0\nadd.l %a2,%d0\n"
    uses = ["lea {},%a1\n", "lea {},%a2\n", "pea {}\nmove.l (%sp)+,%a2\n"]
    body = "".join(setting + use.format(form) + summing for form in FORMS for use in uses)
    plain = f".globl sum\nsum: move.l %a2,-(%sp)\nmoveq #0,%d0\n{body}move.l (%sp)+,%a2\nrts\n"
    spared = without_wide_lea(plain)
    assert not re.search(r"\b[lp]ea\b", spared)
    here.write("sums.s", plain + spared.replace("sum", "spared"))
    source = """program p; function sum: longint; cexternal; function spared: longint; cexternal;
    begin write(sum = spared, sum <> 0) end."""
    assert here.run(source, "sums.s", "--target=m68k").stdout.split() == ["TRUE", "TRUE"]


def test_an_image_for_easy68k_needs_only_24_bits_of_lea(here):
    here.write("p.pas", TOUR)
    text = here.succeed("build", "p.pas", "--board=easy68k", *MOTOROLA, "-o-").stdout
    assert re.findall(r"\t[lp]ea\t-?\d*\(a[0-6].*", text) == []
    assert int(re.search(r"stack_top\w*\tequ\t\$(\w+)", text)[1], 16) < 1 << 24


# ---- A makefile


@pytest.mark.parametrize("board", ["qemu-virt", "ecb", "own.toml"])
def test_a_makefile_links_what_pasc_would(here, board):
    here.write("own.toml", 'format = 1\nsystem = "sim"\nsources = ["put.asm"]\nram = {start = 0x8000, size = 0x20000}')
    here.write("put.asm", " xdef board_init\nboard_init rts\n")
    here.write("hello.pas", "program hello; begin writeln('Hello, ', 6 * 7:1) end.")
    makefile = re.search(r"```make\n(.*?)```", (ROOT / "docs/assembly.md").read_text(), re.DOTALL)[1]
    here.write("Makefile", makefile)
    subprocess.run(["make", "-s", f"PASC={shlex.join(PASC)}", f"BOARD={board}"], cwd=here.path, check=True)
    here.succeed("build", "hello.o", "--board", board, "--emit=exe", "-o", "own.elf")
    made, own = (formats.decode("exe", (here / name).read_bytes(), 0) for name in ("hello.elf", "own.elf"))
    assert made.entry == own.entry
    if board == "qemu-virt":
        qemu = "qemu-system-m68k -M virt -cpu m68000 -m 16M -nographic -nic none -monitor none -kernel hello.elf"
        ran = subprocess.run(qemu.split(), cwd=here.path, stdin=subprocess.DEVNULL, capture_output=True, timeout=60)
        assert ran.stdout == b"Hello, 42\r\n"
    else:  # it also has the table that would install interrupt handlers
        assert 0 <= len(made.pieces[0][1]) - len(own.pieces[0][1]) < 1500
        assert (here / "hello.srec").read_text().startswith("S0")
