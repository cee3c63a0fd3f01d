(* manual: 6.8.3.8, 6.8.3.9, 6.8.3.10, 6.8.2.4 *)
(* Each loop has state that a change of tier in its second round must carry in and out. *)
program loops(output);
label 1, 9;
type
  pair = record a, b: integer end;
  letters = set of char;
var
  table: array [1..5] of pair;
  n, total: integer;

function search(wanted: integer): integer;
label 7, 8;
var i, steps: integer; mean: real;
begin
  steps := 0; mean := 0;
  for i := 5 downto 1 do
  begin
    steps := steps + 1; mean := mean + i / 4;
    if table[i].a = wanted then begin search := i; goto 7 end;
    if table[i].b = wanted then goto 8
  end;
  search := 0; write('none'); goto 7;
8: search := -steps;
7: write(' after ', steps:1, ' ', mean:4:2, ': ')
end;

procedure nested(var sum: integer; function f(x: integer): integer);
var i, j, shared: integer; local: pair; row: array [1..4] of integer; seen: letters;

  procedure bump;
  var k: integer;
  begin
    k := 0;
    repeat k := k + 1; shared := shared + k; sum := sum + 1 until k = 3
  end;

  procedure twice(var x: integer);
  begin x := 2 * x end;

begin
  shared := 0; local.a := 1; local.b := 0; seen := [];
  with local do
    for i := 1 to 4 do
    begin
      row[i] := 0; j := i;
      while j > 0 do
      begin
        twice(a); local.b := b + local.a mod 7; row[i] := row[i] + f(j);
        j := j - 1; bump
      end;
      seen := seen + [chr(ord('a') + row[i] mod 26)]
    end;
  writeln(local.a:1, ' ', local.b:1, ' ', shared:1, ' ', row[4]:1, ' ', 'b' in seen, ' ', j:1)
end;

function square(x: integer): integer;
begin square := x * x end;

function collatz(x: integer): integer;
label 3;
var count: integer;
begin
  count := 0;
3: if x > 1 then
  begin
    if odd(x) then x := 3 * x + 1 else x := x div 2;
    count := count + 1; goto 3
  end;
  collatz := count
end;

procedure leave;
var i: integer;
begin
  for i := 1 to 10 do
  begin
    total := total + i;
    if i = 4 then goto 9
  end
end;

begin
  for n := 1 to 5 do with table[n] do begin a := 10 * n; b := a + 1 end;
  writeln(search(20):1); writeln(search(31):1); writeln(search(5):1);
  total := 0; nested(total, square); writeln(total:1, ' ', collatz(27):1);
  n := 0;
1: n := n + 1;
  if n < 4 then goto 1;
  leave;
  writeln('not reached');
9: writeln(n:1, ' ', total:1)
end.
