{ Calls conventions.s, and is called by it, in the ways of Appendix E.8, E.9 and E.11. }
program conventions;
type
  octet = set of 0..7;
  wide = set of 0..63;
  pair = record x, y: integer end;
  row = array [1..4] of integer;
var
  place: longint;
  spot: pair;
  numbers: row;

{ Each of these reads its arguments where the manual puts them. }
function InOrder(a: integer; b: longint; c: boolean; d: char): longint; external;
procedure ByReference(var x: longint); external;
function SmallSet(s: octet): integer; external;
function LargeSet(s: wide; word: integer): integer; external;
function SmallRecord(p: pair): integer; external;
function LargeValue(r: row): integer; external;
function Negated(x: double): double; external;
function Apply(function f(n: integer): integer; n: integer): integer; external;
function HasLink(function f(n: integer): integer): boolean; external;
procedure Scribble; external;
function CallsBack: integer; external;

{ CallsBack calls these. }
function Weigh(a: integer; b: longint; c: boolean; var d: integer): longint;
begin
  d := d + 1;
  if c then Weigh := a * 10 + b else Weigh := -1
end;

function Halved(x: double): double;
begin
  Halved := x / 2
end;

function CountMembers(s: wide): integer;
var i, count: integer;
begin
  count := 0;
  for i := 0 to 63 do
    if i in s then count := count + i;
  CountMembers := count
end;

function Spoil(r: row): integer;
begin
  r[1] := r[1] + r[4];
  Spoil := r[1]
end;

function Crowded(n: integer): longint;
var a, b, c, d, e, f, g, h, i, j: longint; k: integer;
begin
  a := 1; b := 2; c := 3; d := 4; e := 5; f := 6; g := 7; h := 8; i := 9; j := 10;
  for k := 1 to n do
  begin
    Scribble;
    a := a + b; b := b + c; c := c + d; d := d + e; e := e + f;
    f := f + g; g := g + h; h := h + i; i := i + j; j := j + a
  end;
  Crowded := a + b + c + d + e + f + g + h + i + j
end;

function twice(n: integer): integer;
begin
  twice := 2 * n
end;

procedure outer(base: integer);
  function shifted(n: integer): integer;
  begin
    shifted := base + n
  end;
begin
  writeln('nested ', Apply(shifted, 5):1, ' ', ord(HasLink(shifted)):1)
end;

begin
  writeln('order ', InOrder(1, 20000, true, 'A'):1);
  place := 7;
  ByReference(place);
  writeln('var ', place:1);
  writeln('sets ', SmallSet([0, 3]):1, ' ', LargeSet([1, 50], 0):1, ' ', LargeSet([1, 50], 3):1);
  spot.x := 9;
  spot.y := 2;
  numbers[3] := 33;
  writeln('structures ', SmallRecord(spot):1, ' ', LargeValue(numbers):1);
  writeln('double ', ord(Negated(1.0d0 / 3) = -(1.0d0 / 3)):1);
  writeln('global ', Apply(twice, 21):1, ' ', ord(HasLink(twice)):1);
  outer(100);
  writeln('scratch ', Crowded(2):1);
  writeln('first failure ', CallsBack:1)
end.
