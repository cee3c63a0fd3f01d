"""Which accesses are taken as a device's. The random programs check the bus itself."""

import re

import pytest

LIST = """type link = ^node; node = record key: integer; next: link end; byte = -128..127; port = ^byte;
  driver = record data: port; buffer: port end;
var head: link; heap, fixed: port; d: driver;
procedure bump(var n: integer); begin n := n + 1 end;
procedure send(var b: byte); begin b := 1; b := 2 end;
function same(p: port): port; begin same := p end;"""


def volatile_accesses(here, source, *options):
    here.write("p.pas", source)
    text = here.succeed("build", "--target=m68k", "--emit=llvm", "-O0", "--no-checks", *options, "p.pas", "-o", "-")
    return len(re.findall(r"(load|store) volatile", text.stdout))


@pytest.mark.parametrize(
    ("statements", "count"),
    [
        ("new(head); head^.key := 1; bump(head^.key)", 0),
        ("new(heap); heap^ := 1; send(heap^)", 0),
        ("new(d.buffer); d.data := fixed; d.buffer^ := 1", 0),
        ("d.data := fixed; d.data^ := 1", 1),
        ("send(fixed^)", 2),
        ("heap := same(fixed); heap^ := heap^", 2),
        ("heap := @fixed^; heap^ := 1", 1),
        ("moveleft(head^.key, heap, 4); heap^ := 1", 1),
        ("new(head); fillchar(head^, sizeof(node), 0); head^.next^.key := 1", 0),
    ],
)
def test_only_what_may_be_fixed_is_volatile(here, statements, count):
    assert volatile_accesses(here, f"program p; {LIST} begin fixed := pointer($7000); {statements} end.") == count


def test_a_unit_allows_for_devices_that_it_cannot_see(here):
    source = """unit u; interface type link = ^node; node = record key: integer; next: link end;
        procedure put(var port: integer); procedure touch(p: link);
        implementation procedure put; begin port := 1 end; procedure touch; begin p^.next^.key := 1 end; end."""
    assert volatile_accesses(here, source) == 1


@pytest.mark.parametrize("form", ["serial.pas", "serial.o"])
def test_a_device_is_followed_into_a_unit(here, form):
    here.write(
        "serial.pas",
        """unit serial; interface type byte = -128..127; procedure twice(var port: byte);
        implementation procedure twice; begin port := 1; port := 1 end; end.""",
    )
    here.write("main.pas", "program main; uses serial; var p: ^byte; begin p := pointer($900000); twice(p^) end.")
    here.succeed("build", "--target=m68k", "--emit=obj", "serial.pas")
    here.succeed("run", "--target=m68k", "--test-device=0x900000..0x900001", "--bus-log=log", "main.pas", form)
    assert len((here / "log").read_text().splitlines()) == 2


def test_a_pointer_from_c_may_be_a_device(here):
    here.write("port.c", "void *port(void) { return (void *)0x900000; }")
    source = """program p; type p = ^integer; var q: p; function port: p; cexternal;
        begin q := port; q^ := 0; q^ := 0 end."""
    assert here.run(source, "port.c", "--target=m68k", "--test-device=0x900000..0x900001", "--bus-log=log").status == 0
    assert len((here / "log").read_text().splitlines()) == 2


@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_text_and_blocks_reach_a_device_byte_by_byte(here, level):
    source = """program p; type line = packed array[1..2] of char; var screen: ^line; own: line;
        begin
          screen := pointer($900000);
          screen^ := 'ab'; screen^ := 'ab'; own := screen^; fillchar(screen^, 2, 0); moveright(own, screen^, 2);
          if screen^ = 'ab' then ;
        end."""
    assert here.run(source, level, "--target=m68k", "--test-device=0x900000..0x900001", "--bus-log=log").status == 0
    accesses = [line.split()[:2] for line in (here / "log").read_text().splitlines()]
    order = "".join(f"{kind.lower()}{address[-1]} " for kind, address in accesses)
    assert order == "w0 w1 w0 w1 r0 r1 w0 w1 w1 w0 r0 r1 "
