"""Turbo Pascal 7's objects and units with the rest of pasc: object files, C, Python, gdb, checks and call stacks."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from driver_support import link_with_cc, tool

HERE = Path(__file__).parent / "object_types"
PRINTED = "10 12 102\n"


@pytest.fixture
def shapes(here):
    for source in HERE.glob("*.pas"):
        shutil.copy(source, here.path)
    here.write("pasc.toml", 'dialect = "turbo7"\n')
    return here


def line_of(text, name="shapes.pas"):
    return next(n for n, line in enumerate((HERE / name).read_text().splitlines(), 1) if text in line)


@pytest.mark.parametrize("target", ["native", "m68k"])
def test_a_type_is_extended_from_an_object_file_alone(shapes, target):
    shapes.succeed("build", f"--target={target}", "--emit=obj", "shapes.pas")
    (shapes.path / "shapes.pas").unlink()
    shapes.succeed("build", f"--target={target}", "--emit=obj", "main.pas")
    assert shapes.succeed("run", f"--target={target}", "main.o", "shapes.o", stdin="2").stdout == PRINTED


def test_a_cached_part_follows_a_new_order_of_methods(shapes, tiny_parts):
    assert shapes.succeed("run", "-O2", "main.pas", stdin="2").stdout == PRINTED
    text = (HERE / "shapes.pas").read_text()
    done = "    destructor Done; virtual;\n"
    shapes.write("shapes.pas", text.replace(done, "").replace("  private\n", f"{done}  private\n"))
    assert shapes.succeed("run", "-O2", "main.pas", stdin="2").stdout == PRINTED


@pytest.mark.parametrize("way", ["-O0", "-O2", "-O2 --target=m68k --call-stacks"])
def test_the_call_stack_names_methods(shapes, way):
    shapes.write("main.pas", (HERE / "main.pas").read_text().replace("- sqr(self.side)", "div (side - 2)"))
    failed = shapes.pasc("run", *way.split(), "main.pas", stdin="2")
    assert [line for line in failed.stderr.splitlines() if line.startswith("  in ")] == [
        f"  in TBox.Area, called at shapes.pas:{line_of('Area div parts')}",
        f"  in TShape.Share, called at main.pas:{line_of('Share(parts)', 'main.pas')}",
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("", "", None),
        ("Area := asked[20]", "Area := asked[19]", "asked[19]"),
        ("dispose(shape, Done)", "dispose(shape, Done); writeln(shape^.Area)", "disposed"),
    ],
)
def test_full_checks(shapes, old, new, words):
    shapes.write("main.pas", (HERE / "main.pas").read_text().replace(old, new))
    ended = shapes.pasc("run", "--full-checks", "main.pas", stdin="2")
    assert (ended.status == 70 and words in ended.stderr) if words else (ended.status, ended.stdout) == (0, PRINTED)


C_USER = r"""#include <stdio.h>
#include "shapes.h"
int main(void)
{
    shapes_tcube cube = {._table = shapes_tcube__type};
    shapes_tshape *shape = (shapes_tshape *)&cube;
    int16_t values[] = {1, 20, 300};
    PascString name;
    shapes_begin();
    shapes_tshape__init(3, shape);
    shapes_tshape__name(&name, shape);
    printf("%d %d %.*s ", cube.side, shapes_tshape__share(2, shape), name.length, name.text);
    printf("%d %d\n", shapes_made, shapes_total(2, values));
}
"""


def test_c_uses_objects(shapes):
    shapes.write("user.c", C_USER)
    shapes.succeed("build", "--emit=header", "shapes.pas")
    shapes.succeed("build", "--emit=obj", "shapes.pas")
    link_with_cc(shapes, "-Wall", "-Werror", "user.c", "shapes.o")
    assert tool(shapes, "./program").stdout == "3 27 shape 102 321\n"


PYTHON_USER = """
import pasc, pytest
unit = pasc.load("shapes.pas")
assert (unit.made, unit.sample.area(), unit.total([1, 20, 300])) == (101, 6, 321)
cube, square = unit.TCube(), unit.TShape()
assert cube.init(-1) is False and cube.Init(size=3) is True and square.init(5)
assert (cube.share(2), cube.name(), unit.twice(cube), unit.twice(square)) == (27, "shape", 108, 50)
assert dict(cube) == {"tag": "s", "side": 3} and "Share" in dir(cube)
unit.sample = cube
unit.sample.side += 1
assert (unit.sample.area(), cube.area()) == (96, 54)
with pytest.raises(TypeError, match="or of a descendant"):
    unit.sample = square
with pytest.raises(pasc.RunError, match="no constructor has run"):
    unit.TCube().share(1)
"""


def test_python_uses_objects(shapes):
    ended = subprocess.run([sys.executable, "-c", PYTHON_USER], cwd=shapes.path, capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (0, "")


def test_gdb_knows_methods_and_fields(shapes):
    shapes.succeed("build", "-g", "-O0", "main.pas", "-o", "p")
    shapes.write("input", "2\n")
    commands = ["break TShape.Area", "run < input", "backtrace", "print self.side", "print self"]
    words = [word for command in commands for word in ("-ex", command)]
    shown = tool(shapes, "gdb", "-nx", "-batch", "-iex", "set debuginfod enabled off", *words, "./p").stdout
    assert all(f" {name} (" in shown for name in ("TShape.Area", "TCube.Area", "TBox.Area", "TShape.Share")), shown
    assert "$1 = 2\n" in shown and "tag = 115 's', side = 2, asked = 0" in shown, shown
