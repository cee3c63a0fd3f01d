{ Floyd's distances between n points, and the table turned about its diagonal. }
program closure(input, output);
type
  table = array [1..30, 1..30] of integer;
var
  cost: table;
  n: integer;
  result: longint;

procedure shorten(var d: table; count: integer);
var
  i, j, k: integer;
begin
  for k := 1 to count do
    for i := 1 to count do
      for j := 1 to count do
        if d[i, k] + d[k, j] < d[i, j] then
          d[i, j] := d[i, k] + d[k, j]
end;

procedure turn(var d: table; count: integer);
var
  i, j, t: integer;
begin
  for i := 2 to count do
    for j := 1 to i - 1 do
    begin
      t := d[i, j];
      d[i, j] := d[j, i];
      d[j, i] := t
    end
end;

function bench(n: integer): longint;
var
  i, j, seed: integer;
  sum: longint;
begin
  seed := 1;
  for i := 1 to n do
    for j := 1 to n do
    begin
      seed := (seed * 5 + 1237) and 4095;
      cost[i, j] := seed
    end;
  shorten(cost, n);
  turn(cost, n);
  sum := 0;
  for i := 1 to n do
    sum := sum + cost[i, 1] + cost[2, i];
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
