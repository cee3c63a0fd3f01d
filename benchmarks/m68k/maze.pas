{ Breadth-first search of a maze with a ring for its queue, n times. }
program maze(input, output);
const
  side = 33;
  ring = 128;
type
  place = record
    x, y: integer
  end;
var
  steps: array [0..side, 0..side] of integer;
  queue: array [0..127] of place;
  head, tail, seed, n: integer;
  result: longint;

procedure reach(x, y, count: integer);
begin
  if steps[x, y] = 0 then
  begin
    steps[x, y] := count;
    queue[tail].x := x;
    queue[tail].y := y;
    tail := (tail + 1) mod ring
  end
end;

procedure build;
var
  x, y: integer;
begin
  for x := 0 to side do
    for y := 0 to side do
    begin
      seed := (seed * 5 + 1237) and 4095;
      if (x = 0) or (y = 0) or (x = side) or (y = side) or (seed < 900) then
        steps[x, y] := -1
      else
        steps[x, y] := 0
    end
end;

function bench(n: integer): longint;
var
  r, count: integer;
  here: place;
  sum: longint;
begin
  seed := 2;
  sum := 0;
  for r := 1 to n do
  begin
    build;
    head := 0;
    tail := 0;
    steps[16, 16] := 0;
    reach(16, 16, 1);
    while head <> tail do
    begin
      here := queue[head];
      head := (head + 1) mod ring;
      with here do
      begin
        count := steps[x, y] + 1;
        reach(x - 1, y, count);
        reach(x + 1, y, count);
        reach(x, y - 1, count);
        reach(x, y + 1, count)
      end;
      sum := sum + count
    end
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
