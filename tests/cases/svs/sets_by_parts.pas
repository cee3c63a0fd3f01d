(* Sets of several words: small ones combined in line, and membership in a set that is never built. *)
program setsbyparts;
type
  small = set of 0..47;
  large = set of 0..199;
var
  a, b: small;
  c, d: large;
  i, low, high: integer;

procedure show(s: small);
var
  i: integer;
begin
  for i := 0 to 47 do
    if i in s then write(' ', i:1);
  writeln
end;

begin
  read(low, high);
  a := [1, 15, 16, 31, 32, 47];
  b := [low, 16, 33, 47];
  c := [2, 100, 199];
  d := [100, high];
  show(a + b);
  show(a * b);
  show(a - b);
  for i := -3 to 260 do
    if i in c + d - [2] then write(' ', i:1);
  writeln;
  for i := -3 to 260 do
    if i in (a + c) * [low..high] then write(' ', i:1);
  writeln;
  for i := -3 to 260 do
    if i in [low, high, high + 2..high + 3, 7] then write(' ', i:1);
  writeln
end.
