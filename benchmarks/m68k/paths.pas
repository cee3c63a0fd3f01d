{ Dijkstra's shortest paths in a table of 40 towns, from n of them. }
program paths(input, output);
const
  towns = 40;
  far = 30000;
type
  town = 1..towns;
var
  road: array [town, town] of integer;
  distance: array [town] of integer;
  settled: array [town] of boolean;
  n: integer;
  result: longint;

procedure survey;
var
  a, b, seed: integer;
begin
  seed := 7;
  for a := 1 to towns do
    for b := 1 to towns do
    begin
      seed := (seed * 5 + 311) and 2047;
      if seed > 1400 then road[a, b] := 0 else road[a, b] := seed + 1
    end
end;

function nearest: integer;
var
  t, best, least: integer;
begin
  best := 0;
  least := far;
  for t := 1 to towns do
    if not settled[t] then
      if distance[t] < least then
      begin
        best := t;
        least := distance[t]
      end;
  nearest := best
end;

procedure explore(start: town);
var
  here, t: integer;
begin
  for t := 1 to towns do
  begin
    distance[t] := far;
    settled[t] := false
  end;
  distance[start] := 0;
  here := nearest;
  while here <> 0 do
  begin
    settled[here] := true;
    for t := 1 to towns do
      if road[here, t] > 0 then
        if distance[here] + road[here, t] < distance[t] then
          distance[t] := distance[here] + road[here, t];
    here := nearest
  end
end;

function bench(n: integer): longint;
var
  start, t: integer;
  sum: longint;
begin
  survey;
  sum := 0;
  for start := 1 to n do
  begin
    explore(start);
    for t := 1 to towns do
      sum := sum + distance[t]
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
