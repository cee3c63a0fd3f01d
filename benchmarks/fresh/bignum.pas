{ Long arithmetic in base 10000: a factorial, its square, and digits of pi by Machin's formula.
  Input: the number whose factorial is taken, and the places of pi in fours. }
program bignum(input, output);
const base = 10000; most = 12000;
type number = record size: integer; digit: array [0..most] of integer end;
var
  f, square, pi, term, part: number;
  n, places, i: integer;

procedure scale(var x: number; by: integer);
var i, carry: integer;
begin
  carry := 0;
  with x do
  begin
    for i := 0 to size - 1 do
    begin
      carry := carry + digit[i] * by;
      digit[i] := carry mod base;
      carry := carry div base
    end;
    while carry > 0 do
    begin
      digit[size] := carry mod base;
      carry := carry div base;
      size := size + 1
    end
  end
end;

procedure multiply(var x, y, z: number);
var i, j, carry: integer;
begin
  z.size := x.size + y.size;
  for i := 0 to z.size - 1 do z.digit[i] := 0;
  for i := 0 to x.size - 1 do
  begin
    carry := 0;
    for j := 0 to y.size - 1 do
    begin
      carry := carry + z.digit[i + j] + x.digit[i] * y.digit[j];
      z.digit[i + j] := carry mod base;
      carry := carry div base
    end;
    z.digit[i + y.size] := carry
  end
end;

procedure divide(var x, quotient: number; by: integer);
var i, rest: integer;
begin
  rest := 0;
  quotient.size := x.size;
  for i := x.size - 1 downto 0 do
  begin
    rest := rest * base + x.digit[i];
    quotient.digit[i] := rest div by;
    rest := rest mod by
  end;
  while (quotient.size > 1) and (quotient.digit[quotient.size - 1] = 0) do
    quotient.size := quotient.size - 1
end;

procedure add(var x, y: number; sign: integer);
var i, carry: integer;
begin
  carry := 0; i := 0;
  while (i < y.size) or (carry <> 0) do
  begin
    carry := carry + x.digit[i];
    if i < y.size then carry := carry + sign * y.digit[i];
    if carry < 0 then begin x.digit[i] := carry + base; carry := -1 end
    else if carry >= base then begin x.digit[i] := carry - base; carry := 1 end
    else begin x.digit[i] := carry; carry := 0 end;
    i := i + 1
  end
end;

procedure assign(var x: number; whole: integer);
var i: integer;
begin
  x.size := places + 1;
  for i := 0 to places - 1 do x.digit[i] := 0;
  x.digit[places] := whole
end;

procedure addarctan(times, inverse, sign: integer);
var k: integer;
begin
  assign(term, times * inverse);
  k := 1;
  repeat
    divide(term, term, inverse * inverse);
    divide(term, part, k);
    add(pi, part, sign);
    sign := -sign; k := k + 2
  until term.size = 1
end;

function checksum(var x: number): integer;
var i, sum: integer;
begin
  sum := 0;
  for i := 0 to x.size - 1 do sum := (sum * 13 + x.digit[i]) mod 999983;
  checksum := sum
end;

begin
  read(n, places);
  f.size := 1; f.digit[0] := 1;
  for i := 2 to n do scale(f, i);
  multiply(f, f, square);
  writeln('factorial ', checksum(f):1, ', squared ', checksum(square):1);
  assign(pi, 0);
  addarctan(16, 5, 1);
  addarctan(4, 239, -1);
  writeln('pi ', pi.digit[places]:1, '.', pi.digit[places - 1]:4, ', checksum ', checksum(pi):1)
end.
