(* manual: 4.10.1 5.4 5.6 7.5.2 8.8.1 G.3.2 *)
program statements;
const version = 10; blocksize = 512;
var i, togo, moved: integer; l: longint;

{ Nothing defines this, so the program links only if the dead call leaves no trace. }
procedure obsolete; external;

function ackermann(m, n: integer): integer;
begin
  if m = 0 then ackermann := n + 1
  else if n = 0 then ackermann := ackermann(m - 1, 1)
  else ackermann := ackermann(m - 1, ackermann(m, n - 1))
end;

function mean(low, high: real; function f(x: real): real): real;
var k: integer; sum: real;
begin
  sum := 0;
  for k := trunc(low) to round(high) do sum := sum + f(k);
  mean := sum / (round(high) - trunc(low))
end;

function square(x: real): real;
begin square := x * x end;

function early: integer;
  procedure leave;
  begin early := 3; exit(early) end;
begin early := 1; leave; early := 2 end;

procedure count(n: integer);
begin for n := n downto 1 do write(n:2); writeln end;

procedure finish;
begin writeln('done'); exit(statements) end;

begin
  if (version = 7) and not (version * 2 = 20) then obsolete else writeln('current');
  for i := 0 to 3 do
    if i > 0 then if i > 1 then if i > 2 then write('a') else write('b') else write('c') else write('d');
  writeln;
  togo := 1300; moved := 0;
  while togo > 0 do begin
    if togo <= blocksize then i := togo else i := blocksize;
    togo := togo - i; moved := moved + 1
  end;
  repeat moved := moved * 2; until moved > 20;
  writeln(moved, ' ', i);
  l := 2;
  for i := 1 to 100 do l := (l * l) mod 99999 div 17 + 100000;
  case l div 100000 * 100000 of
    -100000: writeln('low');
    0, 100000: writeln('in range');
    otherwise: writeln('high');
  end;
  writeln(ackermann(2, 3), mean(1.9, 2.5, square):5:1, early:2);
  count(3);
  finish;
  writeln('not reached')
end.
