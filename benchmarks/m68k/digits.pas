{ Longint arithmetic: a checksum of the first 4 n digits of pi by a spigot, and greatest common divisors. }
program digits(input, output);
const
  base = 10000;
var
  remainders: array [0..1400] of integer;
  n: integer;
  result: longint;

function gcd(a, b: longint): longint;
var
  rest: longint;
begin
  while b <> 0 do
  begin
    rest := a mod b;
    a := b;
    b := rest
  end;
  gcd := a
end;

function bench(n: integer): longint;
var
  terms, i: integer;
  carry, total, sum: longint;
begin
  terms := 14 * n;
  for i := 0 to terms do
    remainders[i] := base div 5;
  carry := 0;
  sum := 1;
  while terms > 0 do
  begin
    total := 0;
    for i := terms downto 1 do
    begin
      total := total * i + ord4(remainders[i]) * base;
      remainders[i] := total mod (2 * i - 1);
      total := total div (2 * i - 1)
    end;
    sum := (sum * 31 + carry + total div base) mod 10000019;
    sum := sum + gcd(sum, 9699690);
    carry := total mod base;
    terms := terms - 14
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
