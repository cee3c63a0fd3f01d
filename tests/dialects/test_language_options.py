"""--allow, --pedantic and --overflow-checks, and the headings of interrupt handlers."""

import pytest

HEAD = "program p(output); "
WORD = "var w: packed array [1..4] of char; "

# A program that needs one extension, and what it prints.
EXTENDED = [
    ("otherwise", "begin case 3 of 1: write(1); otherwise write('a'); write('b') end end.", "ab"),
    ("otherwise", "begin case 3 of 1: write(1); otherwise: write('a') end end.", "a"),
    ("otherwise", "begin case 3 of 1: write(1); others: write('a') end end.", "a"),
    ("otherwise", "begin case 3 of 1: write(1) others: write('a'); write('b') end end.", "ab"),
    ("otherwise", "begin case 3 of 1: if true then write(1); else write('a') end end.", "a"),
    ("external", "procedure q; external; begin write('a') end.", "a"),
    ("external", "procedure q; extern; begin write('a') end.", "a"),
    ("halt", "begin write('a'); halt; write('b') end.", "a"),
    ("pointer-ord", "var q: ^char; begin q := nil; write(ord(q):1) end.", "0"),
    ("any-order", "var i: integer; const n = 1; var j: integer; begin write(n:1) end.", "1"),
    ("large-sets", "var s: set of 300..32767; begin s := [32767]; write(32767 in s) end.", " TRUE"),
    ("large-sets", "begin write(300 in [1, 256..400]) end.", " TRUE"),
    ("outer-for", "var i: char; procedure q; begin for i := 'a' to 'b' do write(i) end; begin q end.", "ab"),
    ("outer-for", "var i: char; procedure q; begin i := 'x' end; begin for i := 'a' to 'b' do write(i) end.", "ab"),
    ("padded-strings", WORD + "begin w := 'ab'; write(w, '.') end.", "ab  ."),
    ("padded-strings", WORD + "begin w := 'a'; write(w, '.') end.", "a   ."),
    ("padded-strings", WORD + "begin w := 'ab  '; write('ab' = w) end.", " TRUE"),
    ("padded-strings", WORD + "begin w := 'a   '; write(w = 'a') end.", " TRUE"),
]
# What the standard forbids and plain iso lets pass, beyond the cases.
LAX = [
    "const a_b = 1; begin end.",
    "var q: ↑char; begin end.",
    "procedure r(x: real); begin end; procedure q(procedure f); begin f(1.0) end; begin q(r) end.",
    "const n = 2; type r = record a: array [1..n] of char; n: char end; begin end.",
    "type t = 1..3; r = record case t of 1, 2: () end; begin end.",
    "type r = record case integer of 1: () end; begin end.",
    "var w: packed array [1..1] of char; begin w[1] := 'a'; write(w) end.",
    "begin write(trunc(abs(7 div 2))) end.",
    "begin write(eof) end.",
    "begin get(input) end.",
    "type r = record a: char;; b: char end; begin end.",
    "type r = record ; end; begin end.",
    "type r = record case boolean of true: ();; false: () end; begin end.",
    "begin case 1 of 1: ;; 2: end end.",
    "begin case 1 of ; 1: end end.",
]


@pytest.mark.parametrize(("name", "text", "printed"), EXTENDED)
def test_extension(here, name, text, printed):
    assert f"--allow {name} accepts it" in here.check(HEAD + text, "--dialect=iso").errors[0]
    assert here.run(HEAD + text, "--dialect=iso", "--pedantic", f"--allow={name}", "-O0").stdout.rstrip("\n") == printed


def test_others_is_a_label_only_where_it_is_a_constant(here):
    source = """program p(output);
        procedure early(others: integer); forward;
        procedure named; type t = (one, others, last);
        begin case last of others: write('x'); last: write('a') end end;
        procedure plain; begin case 2 of 1: write('x'); others: write('b'); write('c') end end;
        procedure early; begin case 1 of 1: write(others:1) end end;
        begin named; plain; early(4) end."""
    assert here.run(source, "--dialect=iso", "--allow=otherwise").stdout.strip() == "abc4"


@pytest.mark.parametrize(
    "text",
    [
        WORD + "begin w := 'abcde' end.",
        WORD + "v: packed array [1..2] of char; begin w := v end.",
        "var i: integer; begin for i := 1 to 2 do i := 3 end.",
        "var s: set of -1..5; begin end.",
    ],
)
def test_what_no_extension_accepts(here, text):
    result = here.check(HEAD + text, "--dialect=iso", "--allow=all")
    assert result.status == 1 and "--allow" not in result.stderr


def test_an_external_routine_has_its_whole_name_in_lower_case(here):
    here.write("c.c", "#include <stdlib.h>\nint a_long_difference(int a, int b) { return abs(a) - b; }")
    source = "function A_Long_Difference(a, b: integer): integer; external; function abs: char; begin abs := 'x' end;"
    result = here.run(
        f"{HEAD} {source} begin write(a_long_difference(7, 2):1) end.", "c.c", "--dialect=iso", "--allow=all"
    )
    assert result.stdout.strip() == "5"


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--dialect=iso", "--allow=halt,stop"], "'stop' is not one of otherwise"),
        (["--allow=halt"], "--allow is for --dialect iso"),
        (["--dialect=turbo", "--pedantic"], "--pedantic is for --dialect iso"),
    ],
)
def test_usage_errors(here, flags, message):
    result = here.check(HEAD + "begin end.", *flags)
    assert result.status == 2 and message in result.stderr


@pytest.mark.parametrize("text", LAX)
def test_pedantic_refuses(here, text):
    assert here.check(HEAD + text, "--dialect=iso").status == 0
    assert here.check(HEAD + text, "--dialect=iso", "--pedantic").status == 1


def test_pedantic_refuses_implied_files_and_yields_to_an_extension(here):
    assert here.check("program p(prd); begin end.", "--dialect=iso", "--pedantic").status == 1
    assert here.check(HEAD + LAX[0], "--dialect=iso", "--pedantic", "--allow=underscore").status == 0


@pytest.mark.parametrize("flags", [["--no-checks"], ["--dialect=turbo", "--target=m68k"]])
@pytest.mark.parametrize(
    "overflow", ["i + 1", "i * 2", "sqr(i)", "succ(i)", "-(-i - 1)", "abs(-i - 1)", "(-i - 1) div (i - i - 1)"]
)
def test_overflow_checks(here, flags, overflow):
    source = f"program p; var i: integer; begin i := maxint; write(i - 1);\nwrite({overflow}) end."
    result = here.run(source, "--overflow-checks", "-O0", *flags)
    assert (result.status, result.stdout) == (70, "32766") and "p.pas:2: run-time error" in result.stderr


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("procedure t(n: integer); interrupt 30; begin end;", "without parameters"),
        ("function t: integer; interrupt 30; begin t := 1 end;", "without parameters"),
        ("procedure o; procedure t; interrupt 30; begin end; begin end;", "outermost"),
        ("procedure t; interrupt 1; begin end;", "within 2..255"),
        ("procedure t; interrupt 256; begin end;", "within 2..255"),
        ("procedure t; interrupt 30; begin end; procedure u; interrupt 30; begin end;", "already has the handler 't'"),
    ],
)
def test_a_wrong_handler(here, text, message):
    assert message in here.check(f"program p; {text} begin end.", "--target=m68k").errors[0]


@pytest.mark.parametrize("text", ["procedure t; interrupt 30; begin end; begin end.", "begin interruptmask(0) end."])
def test_the_host_has_no_interrupts(here, text):
    assert "needs --target m68k" in here.check(f"program p; {text}").errors[0]


def test_the_words_for_interrupts_stay_free(here):
    source = """program p; var interruptmask: integer; procedure interrupt; begin write(interruptmask) end;
        begin interruptmask := 1; interrupt; interrupt end."""
    assert here.run(source).stdout == "11"
