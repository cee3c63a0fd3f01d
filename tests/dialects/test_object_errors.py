"""Each wrong use of objects gets one message."""

import pytest

import pasc

UNIT = "unit hidden; interface type h = object private secret: char; end; implementation end."
START = """uses hidden;
type pa = ^a; a = object x: integer; constructor init; destructor done; procedure v; virtual; function f: char; end;
  pb = ^b; b = object(a) end; plain = object y: char; end; action = procedure;
constructor a.init; begin end; destructor a.done; begin end; procedure a.v; begin end; function a.f; begin f := ' ' end;
var o: a; q: b; p: pa; r: pb; k: h; act: action; address: pointer;
"""
DECLARATIONS = {
    "procedure l; type e = object end; begin end;": "cannot be declared inside a routine",
    "var z: object end;": "needs a name of its own",
    "type c = object(integer) end; var z: c; procedure u; begin z.any end;": "'integer' is not an object type",
    "type c = object(a) x: char; end;": "c already has a field named 'x'",
    "type c = object(a) f: char; end;": "c already has a method named 'f'",
    "type c = object constructor i; virtual; end; constructor c.i; begin end;": "cannot be virtual",
    "type c = object(a) procedure v; end; procedure c.v; begin end;": "must be followed by 'virtual;'",
    "type c = object(a) destructor v; virtual; end; destructor c.v; begin end;": "the same heading: procedure",
    "type c = object procedure m; end;": "'c.m' is declared here, but its body is missing",
    "type c = object procedure m(n: char); end; procedure c.m(n: byte); begin end;": "with another heading",
    "type c = object procedure m; end; procedure c.m; begin inherited m end;": "c has no ancestor",
    "type c = object(a) procedure m; end; procedure c.m; begin inherited x end;": "'x' is a field of a, not a method",
    "type c = object(a) procedure m; end; procedure c.m; begin act := v end;": "'a.v' is a method",
    "type c = object(a) procedure m; end; procedure c.m; begin f := 'x' end;": "a.f",
    "procedure b.v; begin end;": "lists no method named 'v'",
    "procedure a.v; begin end;": "'a.v' is already declared",
}
STATEMENTS = {
    "o.dome": "a has no field or method named 'dome'; did you mean 'done'?",
    "k.secret := ' '": "private part of h, which only the unit 'hidden' can use",
    "a.v": "needs a variable before it",
    "inherited v": "only in a method",
    "fail": "only in the statements of a constructor",
    "new(p, v)": "call a constructor of a",
    "dispose(p, init)": "call a destructor of a",
    "p := new(a)": "takes the name of a pointer type",
    "address := typeof(plain)": "with a virtual method",
    "q := o": "'q'",
    "r := p": "'r'",
    "address := @o.v": "must be a variable",
    "o.v := 1": "must be a variable",
    "writeln(assigned(o.v))": "has no value",
    "act := action(o.v)": "'v'",
}


@pytest.mark.parametrize(
    ("line", "words"),
    [(f"{text} begin end.", words) for text, words in DECLARATIONS.items()]
    + [(f"begin {text} end.", words) for text, words in STATEMENTS.items()],
)
def test_error(line, words):
    [error] = pasc.check("p.pas", dialect="turbo7", text=START + line, texts={"hidden.pas": UNIT})
    assert (error.severity, error.line) == ("error", 6) and words in error.message
