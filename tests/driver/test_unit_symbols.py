"""Any Pascal name works in a unit's interface, and C and older objects keep the symbols that they use."""

import re
import shutil

import pytest
from driver_support import compile_objects, link_with_cc, refusal, tool, unit, user
from harness import ROOT

from pasc.driver.compiling import unit_symbols

RELEASED = ROOT / "tests" / "released" / "names"
TARGETS = ["native", "m68k"]
ASKS_THE_TIME = """#include <time.h>
int answer(void) { struct timespec now = {0, 0}; return clock_gettime(CLOCK_REALTIME, &now) == 0 && now.tv_sec > 0; }"""


def exporting(name, routine, value):
    heading = f"function {routine}: integer;"
    return f"unit {name}; interface {heading} implementation function {routine}; begin {routine} := {value} end; end."


def calling_c(uses, expression):
    return f"program main; uses {uses}; function answer: longint; cexternal; begin writeln({expression}) end."


def calls(symbol):
    return f"short {symbol}(void); int answer(void) {{ return {symbol}(); }}"


def build_objects(here, target, *names):
    for name in names:
        here.succeed("build", "--emit=obj", f"--target={target}", f"{name}.pas")
    return [f"{name}.o" for name in names]


@pytest.fixture
def shops(here):
    here.write("shop.pas", exporting("Shop", "list_size", 3))
    here.write("shop_list.pas", exporting("Shop_list", "size", 40))
    return here


@pytest.mark.parametrize("target", TARGETS)
def test_objects_whose_joined_names_are_alike(shops, target):
    shops.write("main.pas", user("shop, shop_list", "list_size * 100 + size"))
    objects = build_objects(shops, target, "shop_list", "shop", "main")
    assert shops.succeed("run", f"--target={target}", *objects).stdout == "340\n"
    if target == "native":
        link_with_cc(shops, *objects)
        assert tool(shops, "./program").stdout == "340\n"


def test_a_header_tells_them_apart(shops):
    shops.succeed("build", "--emit=header", "shop.pas", "shop_list.pas", "-o", "shops.h")
    shops.write("c.c", '#include "shops.h"\nint answer(void) { return shop_list_size() * 100 + shop_list_size_(); }')
    shops.write("main.pas", calling_c("shop", "answer"))
    assert "could be" in refusal(shops.pasc("run", "main.pas", "shop_list.pas", "c.c"))
    shops.write("c.c", '#include "shops.h"\nint answer(void) { return shop_list_size_(); }')
    assert shops.succeed("run", "main.pas", "shop_list.pas", "c.c").stdout == "40\n"


def test_a_symbol_that_c_could_mean_in_two_ways_is_refused(shops):
    shops.write("c.c", calls("shop_list_size"))
    shops.write("main.pas", calling_c("shop, shop_list", "answer"))
    assert "'c.c' refers to the symbol shop_list_size, which could be" in refusal(shops.pasc("run", "main.pas", "c.c"))


@pytest.mark.parametrize("target", TARGETS)
def test_assembly_and_c_keep_the_joined_name(here, target):
    here.write("my_unit.pas", "unit my_unit; interface var size: longint; implementation end.")
    here.write("c.c", "extern int my_unit_size; int answer(void) { return my_unit_size + 1; }")
    here.write("main.pas", calling_c("my_unit", "answer").replace("begin", "begin size := 41;"))
    assert here.succeed("run", f"--target={target}", "main.pas", "c.c").stdout == "42\n"
    objects = build_objects(here, target, "my_unit", "main")
    assert here.succeed("run", f"--target={target}", *objects, "c.c").stdout == "42\n"
    if target == "native":
        link_with_cc(here, *objects, "c.c")
        assert tool(here, "./program").stdout == "42\n"


def test_the_c_library_keeps_its_function(here):
    here.write("clock.pas", exporting("clock", "gettime", 7))
    here.write("c.c", ASKS_THE_TIME)
    here.write("main.pas", calling_c("clock", "gettime, answer"))
    result = here.succeed("run", "main.pas", "c.c")
    assert result.stdout == "71\n" and "clock_gettime is the library's" in result.stderr
    compile_objects(here, "clock", "main")
    link_with_cc(here, "main.o", "clock.o", "c.c")
    assert tool(here, "./program").stdout == "71\n"


def test_a_board_keeps_its_hooks(here):
    here.write(
        "board.pas", "unit Board; interface procedure Init; implementation procedure Init; begin write(1) end; end."
    )
    here.write("main.pas", "program main; uses Board; begin write(0); Init; writeln end.")
    here.write(
        "own.toml", 'format = 1\n[ram]\nstart = 0x10000\nsize = 0x10000\n[serial]\nchip = "6850"\naddress = 0x7000\n'
    )
    objects = build_objects(here, "m68k", "board", "main")
    assert here.succeed("run", "--board=own.toml", *objects).stdout == "01\n"


def test_every_hook_of_a_board_is_known():
    text = "".join(path.read_text() for path in (ROOT / "runtime").rglob("*.[chS]"))
    hooks = {re.sub("_N?$", "_33", name) for name in re.findall(r"\bboard_\w+", text)}
    assert "board_init" in hooks and all(unit_symbols.is_taken(name, "m68k") for name in hooks)


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize(("name", "routine"), [("pasc", "write_line"), ("pasc_write", "line"), ("llvm", "trap")])
def test_a_unit_may_be_named_like_the_compilers_own_symbols(here, target, name, routine):
    here.write(f"{name}.pas", exporting(name, routine, 5))
    here.write("main.pas", user(name, routine))
    assert here.succeed("run", f"--target={target}", "main.pas").stdout == "5\n"
    assert here.succeed("run", f"--target={target}", *build_objects(here, target, name, "main")).stdout == "5\n"


def test_a_library_is_not_replaced_in_silence(here):
    here.write("db.c", "short db_dbv(void) { return 1; }")
    tool(here, "cc", "-c", "db.c", "-o", "member.o")
    tool(here, "ar", "rc", "libdb.a", "member.o")
    here.write("db.pas", unit("db"))
    here.write("c.c", calls("db_dbv"))
    here.write("main.pas", calling_c("db", "answer"))
    assert "symbol db_dbv" in refusal(here.pasc("run", "main.pas", "c.c", "libdb.a"))


def test_a_wrapper_with_the_name_of_its_c_function_is_refused(here):
    wrapper = "function db_open: longint; cexternal;\nfunction open; begin open := db_open end;"
    here.write("db.pas", f"unit db; interface function open: longint; implementation\n{wrapper} end.")
    assert "db.pas:2: the symbol db_open" in refusal(here.pasc("build", "--emit=obj", "db.pas"))


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("old", [["errand"], ["shop_list", "clock"], ["errand", "clock"]])
@pytest.mark.parametrize("new_suffix", [".pas", ".o"])
def test_released_objects_mix_with_new_ones(here, target, old, new_suffix):
    names = ["errand", "shop_list", "clock"]
    for name in names:
        shutil.copy(RELEASED / f"{name}.pas", here.path)
    if new_suffix == ".o":
        build_objects(here, target, *names)
    inputs = [RELEASED / f"{name}-{target}.o" if name in old else name + new_suffix for name in names]
    assert here.succeed("run", f"--target={target}", *inputs).stdout == "42 7\n"
