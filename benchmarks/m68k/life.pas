{ Two-dimensional arrays: n generations of Conway's Life on a board of 40 by 30 cells. }
program life(input, output);
const
  width = 40;
  height = 30;
type
  board = array [0..31, 0..41] of boolean;
var
  old, young: board;
  n: integer;
  result: longint;

function neighbours(y, x: integer): integer;
var
  dy, dx, count: integer;
begin
  count := 0;
  for dy := -1 to 1 do
    for dx := -1 to 1 do
      if old[y + dy, x + dx] then
        count := count + 1;
  neighbours := count - ord(old[y, x])
end;

function bench(n: integer): longint;
var
  r, x, y, seed, count: integer;
  sum: longint;
begin
  seed := 1;
  for y := 1 to height do
    for x := 1 to width do
    begin
      seed := (seed * 5 + 1237) and 4095;
      old[y, x] := seed > 2600
    end;
  sum := 0;
  for r := 1 to n do
  begin
    for y := 1 to height do
      for x := 1 to width do
      begin
        count := neighbours(y, x);
        young[y, x] := (count = 3) or (old[y, x] and (count = 2));
        if young[y, x] then
          sum := sum + x + y
      end;
    old := young
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
