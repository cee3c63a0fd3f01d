{ A stream cipher that shuffles a table of bytes, and a checksum of what it makes, n times. }
program cipher(input, output);
type
  octet = 0..255;
var
  state: packed array [0..255] of octet;
  message: packed array [1..700] of octet;
  n: integer;
  result: longint;

procedure exchange(i, j: integer);
var
  t: octet;
begin
  t := state[i];
  state[i] := state[j];
  state[j] := t
end;

procedure prepare(key: integer);
var
  i, j: integer;
begin
  for i := 0 to 255 do
    state[i] := i;
  j := 0;
  for i := 0 to 255 do
  begin
    j := (j + state[i] + key + i mod 8) mod 256;
    exchange(i, j)
  end
end;

procedure encipher(count: integer);
var
  at, i, j: integer;
begin
  i := 0;
  j := 0;
  for at := 1 to count do
  begin
    i := (i + 1) mod 256;
    j := (j + state[i]) mod 256;
    exchange(i, j);
    message[at] := (message[at] + state[(state[i] + state[j]) mod 256]) mod 256
  end
end;

function bench(n: integer): longint;
var
  r, at, low, high: integer;
  sum: longint;
begin
  sum := 0;
  for r := 1 to n do
  begin
    prepare(r);
    encipher(700 - r);
    low := 0;
    high := 0;
    for at := 1 to 700 do
    begin
      low := low + message[at];
      if low >= 255 then low := low - 255;
      high := high + low;
      if high >= 255 then high := high - 255
    end;
    sum := sum + sum + high + low
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
