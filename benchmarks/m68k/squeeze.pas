{ Packs 1200 bytes n times by looking back for repeats, and unpacks them again. }
program squeeze(input, output);
const
  size = 1200;
  window = 40;
  longest = 15;
type
  octet = 0..255;
  buffer = packed array [1..2500] of octet;
var
  plain, coded, again: buffer;
  used, n: integer;
  result: longint;

procedure emit(b: octet);
begin
  used := used + 1;
  coded[used] := b
end;

function matching(var data: buffer; old, new: integer): integer;
var
  count: integer;
begin
  count := 0;
  while (count < longest) and (data[old + count] = data[new + count]) do
    count := count + 1;
  matching := count
end;

procedure shrink;
var
  at, back, best, where, count: integer;
begin
  used := 0;
  at := 1;
  while at <= size do
  begin
    best := 0;
    where := 0;
    back := 1;
    while (back <= window) and (back < at) do
    begin
      count := matching(plain, at - back, at);
      if count > best then
      begin
        best := count;
        where := back
      end;
      back := back + 1
    end;
    if best > 2 then
    begin
      emit(128 + best);
      emit(where);
      at := at + best
    end
    else
    begin
      emit(plain[at]);
      at := at + 1
    end
  end
end;

function expand: integer;
var
  from, at, i: integer;
begin
  from := 1;
  at := 0;
  while from <= used do
    if coded[from] >= 128 then
    begin
      for i := 1 to coded[from] - 128 do
      begin
        at := at + 1;
        again[at] := again[at - coded[from + 1]]
      end;
      from := from + 2
    end
    else
    begin
      at := at + 1;
      again[at] := coded[from];
      from := from + 1
    end;
  expand := at
end;

function bench(n: integer): longint;
var
  r, i, seed: integer;
  sum: longint;
begin
  sum := 0;
  seed := 3;
  for r := 1 to n do
  begin
    for i := 1 to size + longest do
    begin
      seed := (seed * 5 + 77) and 1023;
      plain[i] := 65 + seed div 256
    end;
    shrink;
    for i := 1 to expand do
      sum := sum + again[i];
    sum := sum + used
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
