"""`pasc lsp`, through a real client. One server serves the whole file, so it must outlive all that is here."""

import os
import subprocess
import sys

import pytest
from big_program import big_program
from editor_client import Editor
from harness import PASC, TIME_LIMIT
from lsprotocol import types
from pygls.exceptions import JsonRpcException

SHOP = """unit shop;
interface
type
  { What a customer carries. }
  holder = record
    count: integer;  { of things }
    price: real;
    case wrapped: boolean of true: (ribbon: char)
  end;

{ Puts things in a holder,
  and gives their number. }
function add(var h: holder; amount: integer): integer;
implementation
function add;
begin
  with h do count := count + amount;
  add := h.count
end;
end.
"""
HELPERS = """{ Empties the basket. }
procedure clear;
begin
  basket.count := 0
end;
"""
MAIN = """program main;
uses shop;
const limit = 10;
var basket: holder; count: integer;
{$I parts/helpers.inc}
begin
  clear;
  count := add(basket, limit);
  if basket.count > count then writeln('🙂🙂', basket.count)
end.
"""
OTHER = "program other; uses shop; var b: holder;\nbegin b.count := 1 end.\n"


@pytest.fixture(scope="module")
def _editor():
    editor = Editor()
    yield editor
    assert editor.quit() == 0


@pytest.fixture
def editor(_editor, tmp_path):
    _editor.move_to(tmp_path)
    return _editor


@pytest.fixture
def shop(editor, here):
    files = {"shop.pas": SHOP, "parts/helpers.inc": HELPERS, "main.pas": MAIN, "other.pas": OTHER}
    for name, text in files.items():
        here.write(name, text)
    assert editor.open("main.pas") == []
    return editor


# ---- Diagnostics


def test_errors_come_and_go_with_unsaved_edits(shop):
    [(line, marked, message)] = shop.edit("main.pas", "basket.count)", "basket.cuont)")
    assert (line, marked) == (9, "cuont") and "did you mean 'count'" in message
    assert shop.published[-1].diagnostics[0].code == 147
    assert shop.edit("main.pas", "cuont", "count") == []


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_columns_are_utf16_and_only_line_ends_end_lines(editor, line_end):
    assert editor.capabilities.position_encoding == "utf-16"
    text = "\ufeffprogram p; {\f\u2028\x85\0}\n\f var n: integer;\nbegin {𝄞é} n := {𝄞} wrong end.\n"
    assert [each[:2] for each in editor.open("p.pas", text.replace("\n", line_end))] == [(3, "wrong")]
    assert editor.edit("p.pas", "wrong", "1") == []
    assert editor.definition("p.pas", "} |n :=") == "p.pas:2:n"
    assert editor.rename("p.pas", "} |n :=", "m")["p.pas"].split(line_end)[2] == "begin {𝄞é} m := {𝄞} 1 end."


def test_an_edit_of_a_unit_reaches_its_users(shop):
    shop.open("shop.pas")
    shop.edit("shop.pas", "amount: integer)", "amount, more: integer)")
    assert [each[:2] for each in shop.diagnostics("main.pas", until=bool)] == [(8, "add")]
    shop.close("shop.pas")
    shop.diagnostics("main.pas", until=lambda found: not found)


def test_an_include_is_checked_within_its_program(shop):
    shop.close("main.pas")
    assert shop.open("parts/helpers.inc") == []
    assert [each[:2] for each in shop.edit("parts/helpers.inc", ":= 0", ":= limits")] == [(4, "limits")]
    assert shop.definition("parts/helpers.inc", "bas|ket.count") == "main.pas:4:basket"
    assert shop.completions("parts/helpers.inc", "basket.|count") == ["count", "price", "wrapped", "ribbon"]


def test_an_error_in_a_file_that_is_not_open_is_shown_there_until_it_is_mended(shop, here):
    here.write("parts/helpers.inc", HELPERS.replace(":= 0", ":= nothing"))
    assert [each[:2] for each in shop.diagnostics("parts/helpers.inc", until=bool)] == [(4, "nothing")]
    here.write("parts/helpers.inc", HELPERS)
    shop.diagnostics("parts/helpers.inc", until=lambda found: not found)


def test_settings_are_read_and_their_faults_shown(editor, here):
    here.write("pasc.toml", '\ndialetc = "turbo"\n')
    [(_, _, message)] = editor.open("p.pas", "begin clrscr end.")
    assert "did you mean 'dialect'" in message
    assert [line for line, *_ in editor.diagnostics("pasc.toml")] == [2]
    here.write("pasc.toml", 'dialect = "turbo"\n')
    editor.diagnostics("p.pas", until=lambda found: not found)
    editor.diagnostics("pasc.toml", until=lambda found: not found)


def test_a_letter_of_an_old_code_page_is_a_char(editor, here):
    text = "program p; var c: char;\nbegin c := 'é'; writeln(c, wrong) end."
    here.write("p.pas", text.encode("cp437"))
    assert [each[:2] for each in editor.open("p.pas", text)] == [(2, "wrong")]


def test_a_newer_edit_cancels_the_older_check(editor, here):
    """The first check cannot end, since the settings make it read a pipe that no one writes to."""
    os.mkfifo(here / "pipe.pas")
    here.write("pasc.toml", 'dialect = "tym"\n')
    editor.open("p.pas", "program p; begin end.")
    here.write("pasc.toml", 'dialect = "tym"\nenvironment = "pipe.pas"\n')
    editor.send_edit("p.pas", "begin", "begin first")
    blocked = editor.version
    with open(here / "pipe.pas", "wb", buffering=0) as pipe:  # which opens once the check has opened its end
        here.write("pasc.toml", 'dialect = "tym"\n')
        assert [each[:2] for each in editor.edit("p.pas", "first", "second")] == [(1, "second")]
        with pytest.raises(BrokenPipeError):
            pipe.write(b" " * (1 << 20))
    assert blocked not in [each.version for each in editor.published]


def test_a_long_file(editor, here):
    here.write("pasc.toml", 'dialect = "iso"\n')
    editor.open("big.pas", big_program(2000))
    for number in range(1, 9):
        editor.send_edit("big.pas", f"carry := {number};", f"carry := wrong{number};")
    assert len(editor.diagnostics("big.pas", editor.version)) == 8


# ---- Finding things


def test_hover_gives_the_type_and_the_comment(shop):
    assert shop.hover("main.pas", "a|dd(") == (
        "function add(var h: holder; amount: integer): integer\n\nPuts things in a holder,  \nand gives their number."
    )
    assert shop.hover("main.pas", "basket.co|unt)") == "count: integer\n\nof things"
    assert shop.hover("main.pas", "> count|") == "var count: integer"
    assert shop.hover("main.pas", "|clear") == "procedure clear\n\nEmpties the basket."
    assert shop.hover("main.pas", "|limit)") == "const limit: integer = 10"
    assert shop.hover("main.pas", "|holder").startswith("type holder = record\n  count: integer;\n  price: real;")
    assert shop.hover("main.pas", "|holder").endswith("end\n\nWhat a customer carries.")
    assert shop.hover("shop.pas", "|price") == "price: real"
    assert shop.hover("shop.pas", "+ |amount") == "amount: integer"
    assert shop.hover("main.pas", "|writeln").startswith("procedure writeln\n\nA standard routine")
    assert shop.hover("main.pas", "th|en") is None


def test_definitions_across_includes_and_units(shop):
    assert shop.definition("main.pas", "cl|ear") == "parts/helpers.inc:2:clear"
    assert shop.definition("main.pas", "a|dd(") == "shop.pas:13:add"
    assert shop.definition("main.pas", "uses sh|op") == "shop.pas:1:shop"
    assert shop.definition("main.pas", "basket.|count)") == "shop.pas:6:count"
    assert shop.definition("shop.pas", "do c|ount") == "shop.pas:6:count"
    assert shop.definition("shop.pas", "a|dd(var") == "shop.pas:15:add"
    assert shop.definition("shop.pas", "|integer") is None


def test_a_source_is_preferred_to_its_object(shop, here):
    here.succeed("build", "--emit=obj", "shop.pas")
    assert shop.definition("main.pas", "a|dd(") == "shop.pas:13:add"
    (here / "shop.pas").unlink()
    assert shop.definition("main.pas", "a|dd(") is None
    assert shop.hover("main.pas", "a|dd(").startswith("function add(var h: holder")


def test_references_reach_files_that_are_not_open(shop):
    assert shop.references("main.pas", "basket.|count)") == (
        "main.pas:9 main.pas:9 other.pas:2 parts/helpers.inc:4 shop.pas:6 shop.pas:17 shop.pas:17 shop.pas:18"
    )
    assert shop.references("main.pas", "> |count", with_declarations=False) == "main.pas:8 main.pas:9"
    assert shop.references("shop.pas", "|add :=") == "main.pas:8 shop.pas:13 shop.pas:15 shop.pas:18"


def outline(symbols):
    return [(each.name, outline(each.children)) if each.children else each.name for each in symbols]


def test_document_symbols(shop):
    assert outline(shop.symbols("main.pas")) == ["limit", "basket", "count"]
    assert outline(shop.symbols("shop.pas")) == [("holder", ["count", "price", "wrapped", "ribbon"]), "add", "add"]
    [clear] = shop.symbols("parts/helpers.inc")
    assert (
        clear.kind == types.SymbolKind.Function and shop.marked("parts/helpers.inc", clear.selection_range) == "clear"
    )
    assert shop.marked("parts/helpers.inc", clear.range) == HELPERS[HELPERS.index("procedure") : -2]


# ---- Renaming


def test_a_renamed_project_still_runs(shop, here):
    before = here.succeed("run", "main.pas").stdout
    texts = shop.rename("main.pas", "basket.|count)", "items")
    assert texts.keys() == {"main.pas", "other.pas", "shop.pas", "parts/helpers.inc"}
    assert "if basket.items > count then writeln('🙂🙂', basket.items)" in texts["main.pas"]
    for name, text in texts.items():
        here.write(name, text)
    assert here.succeed("run", "main.pas").stdout == before
    here.succeed("check", "other.pas")


@pytest.mark.parametrize(
    ("name", "cursor", "new_name", "cause"),
    [
        ("main.pas", "|limit =", "Begin", "reserved word"),
        ("main.pas", "|limit =", "9 lives", "not a name"),
        ("main.pas", "|limit =", "BASKET", "clash"),
        ("main.pas", "|limit =", "writeln", "clash"),
        ("shop.pas", "+ |amount", "price", "clash"),  # the with statement would take it for the field
        ("shop.pas", "|ribbon", "price", "clash"),
        ("shop.pas", "|holder =", "limit", "clash with another name in main.pas"),
        ("main.pas", "|writeln", "print", "not declared in any source"),
        ("main.pas", "uses |shop", "store", "name of its file"),
    ],
)
def test_a_rename_that_would_change_the_meaning_is_refused(shop, name, cursor, new_name, cause):
    with pytest.raises(JsonRpcException, match=cause):
        shop.rename(name, cursor, new_name)


def test_a_rename_is_refused_only_where_an_error_may_hide_the_name(shop):
    shop.edit("main.pas", "  clear;\n", "  if unknown.price > basket.\n  clear;\n")
    assert "if unknown.price > trolley.\n" in shop.rename("main.pas", "var |basket", "trolley")["main.pas"]
    with pytest.raises(JsonRpcException, match="hides what 'price' means on line 7"):
        shop.rename("shop.pas", "|price", "cost")
    shop.send_edit("main.pas", "helpers.inc", "missing.inc")
    with pytest.raises(JsonRpcException, match="cannot be read to its end"):
        shop.rename("main.pas", "var |basket", "trolley")


def test_a_file_that_an_editor_counts_otherwise_is_renamed_only_when_open(shop, here):
    text = OTHER.replace("\n", "\r\r\n")
    here.write("other.pas", text)
    with pytest.raises(JsonRpcException, match=r"open other\.pas first"):
        shop.rename("main.pas", "basket.|count)", "items")
    shop.open("other.pas")
    assert shop.rename("main.pas", "basket.|count)", "items")["other.pas"] == text.replace("count", "items")


# In each, every `old` is one thing, and every `Old` is another.
DIALECT_SAMPLES = {
    "svs": "program p; var Old: integer; procedure q; var old: char; begin old := 'a' end; begin Old := 1 end.",
    "iso": "program p(old); var old: text; procedure q(Old: char); begin Old := 'a' end; begin reset(old) end.",
    "iso pointer": "program p; type link = ^old; old = record Old: ^old end; var l: link; begin l^.Old := nil end.",
    "turbo": "procedure q(old: byte); forward; procedure q; begin write(old) end; var Old: byte; begin end.",
    "turbo field": "type r = record old: byte end; const c: r = (old: 1); var Old: byte; begin Old := c.old end.",
    "turbo label": "label old; procedure q; var Old: byte; begin end; begin goto old; old: end.",
    "motorola": "program p; procedure q(old: char); forward; procedure q(old: char); begin q(old) end; begin end.",
    "motorola routine": "program p; procedure old; forward; procedure old; begin old end; begin old end.",
    "tym": "program p; external var old: integer; public var old: integer; begin old := 1 end.",
    "tym later type": "program p; external procedure e(old); type old = record f: procedure (var old) end; begin end.",
}


@pytest.mark.parametrize("title", DIALECT_SAMPLES)
def test_rename_in_each_dialect(editor, here, title):
    here.write("pasc.toml", f'dialect = "{title.split()[0]}"\n')
    text = DIALECT_SAMPLES[title]
    editor.open("p.pas", text)
    assert all(each.severity != types.DiagnosticSeverity.Error for each in editor.published[-1].diagnostics)
    assert editor.rename("p.pas", "|old", "fresh") == {"p.pas": text.replace("old", "fresh")}


def test_only_significant_characters_count(editor, here):
    here.write("pasc.toml", 'dialect = "motorola"')
    editor.open("p.pas", "program p; var grandtotal1, other: integer; begin GrandTotal2 := 1 end.")
    assert editor.definition("p.pas", "|GrandTotal2") == "p.pas:1:grandtotal1"
    with pytest.raises(JsonRpcException, match="clash"):
        editor.rename("p.pas", "|other", "grandtotal3")


def test_modules_meet_in_their_environment(editor, here):
    here.write("pasc.toml", 'dialect = "tym"\nenvironment = "world.pas"\n')
    here.write("world.pas", "envmodule world;\n(* Says hello. *)\nexternal procedure greet(integer);\nend.")
    here.write("words.pas", "module words;\npublic procedure greet(n: integer); begin end.")
    assert editor.open("p.pas", "program p;\nbegin greet(1) end.") == []
    assert editor.hover("p.pas", "|greet").endswith("Says hello.")
    assert editor.references("p.pas", "|greet") == "p.pas:2 words.pas:2 world.pas:3"
    assert editor.open("world.pas") == []


# ---- Half-typed text

FIELDS = ["count", "price", "wrapped", "ribbon"]


@pytest.mark.parametrize(
    "typed",
    [
        "if basket.|",
        "if basket.pr|",
        "while (count > 1) and (basket.|",
        "count := add(basket.|",
        "count := unknown + basket.|",
        "clear(1, basket.|",
        "case count of 1: begin repeat writeln(1:basket.|",
        "count := ; if then else; basket.|",
        "for count := 1 to basket.|count do",
    ],
)
def test_fields_are_completed_and_the_rest_still_works(shop, typed):
    shop.edit("main.pas", "  clear;\n", f"  {typed.replace('|', '')}\n  clear;\n")
    assert shop.completions("main.pas", f"  {typed}") == FIELDS
    assert (
        shop.definition("main.pas", f"  {typed.replace('|', '').replace('basket', 'bas|ket')}") == "main.pas:4:basket"
    )
    assert shop.definition("main.pas", "add(basket, |limit") == "main.pas:3:limit"
    assert outline(shop.symbols("main.pas")) == ["limit", "basket", "count"]


@pytest.mark.parametrize(
    "damage", ["begin end; end;", "begin begin end;", "var x: ; begin end;", "(a: ", "type t = record"]
)
def test_routines_after_a_damaged_one_are_found(editor, damage):
    rest = "procedure last(n: integer); var m: integer;\nbegin m := n; writeln(m, n, m + n) end;\nbegin last(1) end."
    editor.open("p.pas", f"program p; procedure first; {damage}\n{rest}")
    assert editor.definition("p.pas", ":= |n") == "p.pas:2:n"


def test_names_are_completed_by_scope(shop):
    names = shop.completions("main.pas", "  cl|ear")
    assert {"basket", "clear", "add", "holder", "writeln", "while"} <= set(names)
    assert not {"price", "amount", "then", "loop"} & set(names) and len(names) == len(set(names))
    assert shop.completions("shop.pas", "count + |amount")[:6] == [*FIELDS, "h", "amount"]
    assert "h" in shop.completions("shop.pas", "with |h")
    names = shop.completions("main.pas", "basket: |holder")
    assert {"holder", "integer", "limit", "record"} <= set(names) and "add" not in names
    assert "then" in shop.completions("main.pas", "> count |then")
    assert "limit" not in shop.completions("main.pas", "var |basket")
    assert shop.completions("main.pas", "'🙂|🙂'") == shop.completions("shop.pas", "What a |") == []


def test_units_are_completed(shop, here):
    here.write("lib/maths.pas", "{ Sums. } UNIT Maths; interface implementation end.")
    here.write("pasc.toml", 'include_folders = ["lib"]')
    shop.edit("main.pas", "uses shop;", "uses shop, ")
    assert sorted(shop.completions("main.pas", "uses shop, |")) == ["Maths", "shop"]


ADD = "function add(var h: holder; amount: integer): integer"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("count := add(|", (ADD, "var h: holder")),
        ("count := add(basket, |", (ADD, "amount: integer")),
        ("count := add(basket, (1 + add(basket, 2)|", (ADD, "amount: integer")),
        ("count := add([1, 2, |", (ADD, "var h: holder")),
        ("count := add('a, b|", (ADD, "var h: holder")),
        ("count := add(basket, abs(|", ("function abs", None)),
        ("count := add(basket, 1)|", None),
    ],
)
def test_signature_help(shop, typed, expected):
    shop.edit("main.pas", "  clear;\n", f"  clear; {typed.replace('|', '')}\n")
    assert shop.signature("main.pas", f"clear; {typed}") == expected


# ---- Nothing ends it

HOSTILE = {
    "empty": "",
    "binary": "".join(map(chr, range(256))).replace("|", "") * 4,
    "half a pair": "program p; begin writeln('\ud83d') end.",
    "deep": "program p; var n: integer; begin n := " + "(" * 1500,
    "deep but allowed": "program p; var n: integer; begin n := " + "(" * 900 + "1" + ")" * 900 + " end.",
    "includes itself": "program p; {$I p.pas} begin end.",
    "uses itself": "unit p; interface uses p; implementation end.",
    "closers": "end ) ] until " * 100,
    "open comment": "program p; { begin",
}


@pytest.mark.parametrize("title", HOSTILE)
def test_any_text_is_answered(editor, title):
    text = HOSTILE[title]
    messages = [message for *_, message in editor.open("p.pas", text)]
    assert (title in ("half a pair", "deep but allowed") or messages) and "internal error" not in str(messages)
    for cursor in ("|", f"{text}|"):
        editor.hover("p.pas", cursor), editor.completions("p.pas", cursor), editor.signature("p.pas", cursor)
    editor.symbols("p.pas")
    assert editor.edit("p.pas", text, "program p; begin end.") == []


def test_documents_without_a_file(editor):
    assert [each[:2] for each in editor.open("untitled:Untitled-1", "program p; begin wrong end.")] == [(1, "wrong")]
    far = types.Position(99, 99)
    for uri in ("untitled:Untitled-1", "file:///no/such/file.pas", "file:///a%00b", "file://[", editor.uri(".")):
        document = types.TextDocumentIdentifier(uri)
        assert editor.call(types.TEXT_DOCUMENT_HOVER, types.HoverParams(document, far)) is None


def test_damaged_messages_are_answered_or_passed_over():
    def framed(body):
        return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)

    request = b'{"jsonrpc": "2.0", "id": %d, "method": "%s", "params": %s}'
    bodies = [
        request
        % (1, b"textDocument/hover", b'{"textDocument": {"uri": "a"}, "position": {"line": 0, "character": 0}}'),
        request % (2, b"initialize", b'{"capabilities": {}}'),
        *(b"{", b"\xff", b"[]", b"[" * 200_000),
        request % (3, b"textDocument/hover", b"{}"),
        request % (4, b"no/such/method", b"{}"),
        request % (5, b"shutdown", b"null"),
        b'{"jsonrpc": "2.0", "method": "exit"}',
    ]
    given = b"".join(map(framed, bodies))
    done = subprocess.run([*PASC, "lsp", "--stdio"], input=given, capture_output=True, timeout=TIME_LIMIT)
    assert done.returncode == 0 and b"Traceback" not in done.stderr
    assert all(b'"id": %d' % number in done.stdout for number in range(1, 6))


def test_flags_win_and_a_plain_client_gets_plain_answers(here):
    here.write("pasc.toml", 'dialect = "iso"')
    editor = Editor("--dialect=turbo", capabilities=None)
    editor.move_to(here.path)
    assert editor.open("p.pas", "procedure q; const n = 1; begin end; begin clrscr end.") == []
    assert [(each.name, each.container_name) for each in editor.symbols("p.pas")] == [("q", None), ("n", "q")]
    assert editor.quit() == 0


def test_without_pygls_the_command_says_what_to_install():
    code = "import sys; sys.modules['pygls'] = None; from pasc.driver.main import script; script()"
    done = subprocess.run([sys.executable, "-c", code, "lsp"], capture_output=True, text=True, timeout=TIME_LIMIT)
    assert done.returncode == 1 and "extra 'lsp'" in done.stderr
