{ Longint arithmetic: Collatz chains, greatest common divisors, square roots and a fixed-point Mandelbrot set. }
program numbers(input, output);
var
  n: integer;
  result: longint;

function chain(x: longint): integer;
var
  steps: integer;
begin
  steps := 0;
  while x <> 1 do
  begin
    if odd(x) then x := 3 * x + 1 else x := x div 2;
    steps := steps + 1
  end;
  chain := steps
end;

function gcd(a, b: integer): integer;
var
  rest: integer;
begin
  while b <> 0 do
  begin
    rest := a mod b;
    a := b;
    b := rest
  end;
  gcd := a
end;

function root(x: longint): longint;
var
  guess, better: longint;
begin
  better := 30000;
  repeat
    guess := better;
    better := (guess + x div guess) div 2
  until better >= guess;
  root := guess
end;

function escape(cx, cy: longint): integer;
var
  x, y, xx, yy: longint;
  steps: integer;
begin
  x := 0;
  y := 0;
  steps := 0;
  repeat
    xx := x * x div 1024;
    yy := y * y div 1024;
    y := x * y div 512 + cy;
    x := xx - yy + cx;
    steps := steps + 1
  until (xx + yy > 4096) or (steps = 12);
  escape := steps
end;

function bench(n: integer): longint;
var
  i: integer;
  sum, square: longint;
begin
  sum := 0;
  for i := 1 to n do
  begin
    square := i;
    square := square * 70001;
    sum := sum + chain(i) + gcd(i * 89, 10946 - i) + root(square) + escape(i * 8 - 2000, (i mod 20) * 50)
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
