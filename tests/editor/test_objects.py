"""`pasc lsp` on Turbo Pascal 7's objects and qualified names."""

import shutil

import pytest
from editor_client import Editor
from harness import ROOT


@pytest.fixture(scope="module")
def editor(tmp_path_factory):
    folder = tmp_path_factory.mktemp("objects")
    for source in (ROOT / "tests" / "driver" / "object_types").glob("*.pas"):
        shutil.copy(source, folder)
    editor = Editor("--dialect=turbo7")
    editor.move_to(folder)
    assert editor.open("main.pas") == editor.open("shapes.pas") == []
    yield editor
    assert editor.quit() == 0


def test_hover_and_definition(editor):
    assert editor.hover("shapes.pas", "shape.Ar|ea").startswith("function TShape.Area: longint; virtual")
    assert "In square units." in editor.hover("shapes.pas", "shape.Ar|ea")
    assert editor.hover("main.pas", "In|it(2)") == "constructor TShape.Init(size: longint)"
    assert editor.hover("main.pas", "se|lf") == "var self: TBox"
    assert editor.hover("main.pas", "Shapes.TC|ube)").startswith("type TCube = object(TShape)\n  function Area")
    assert editor.definition("main.pas", "self.si|de") == "shapes.pas:7:side"
    assert editor.definition("main.pas", "Shapes.Tw|ice").startswith("shapes.pas:")
    assert editor.definition("main.pas", "Sha|pes.Twice") == "shapes.pas:1:Shapes"


def test_completion_and_signatures(editor):
    public = ["tag", "side", "Init", "Done", "Area", "Share", "Name"]
    assert editor.completions("main.pas", "shape^.|Share") == public
    assert "asked" in editor.completions("shapes.pas", "2 * shape.|Area")
    assert editor.completions("main.pas", "' ', Shapes.|Twice")[-4:] == ["Made", "Sample", "Twice", "Total"]
    assert {"self", "Share", "side"} <= set(editor.completions("main.pas", "Area := |asked"))
    assert "crt" in editor.completions("main.pas", "uses |Shapes")
    heading = "function TShape.Share(parts: integer): longint"
    assert editor.signature("main.pas", "Share(|parts") == (heading, "parts: integer")


@pytest.mark.parametrize(("cursor", "old"), [("Ar|ea := asked", "Area"), ("Shapes.TC|ube)", "TCube")])
def test_renaming_follows_overrides_and_qualified_names(editor, cursor, old):
    renamed = editor.rename("main.pas", cursor, "Other")
    assert renamed == {name: editor.text(name).replace(old, "Other") for name in ("main.pas", "shapes.pas")}


def test_outline(editor):
    symbols = {each.name: [child.name for child in each.children] for each in editor.symbols("main.pas")}
    assert symbols["TBox"] == ["asked", "Area"] and "TBox.Area" in symbols
