{ Tables and text, n times: the edit distance of two texts, a search for a word, and shortest paths. }
program align(input, output);
const
  size = 60;
  towns = 16;
var
  first, second: packed array [1..size] of char;
  cost: array [0..size, 0..size] of integer;
  miles: array [1..towns, 1..towns] of integer;
  seed, n: integer;
  result: longint;

function random(limit: integer): integer;
begin
  seed := (seed * 5 + 1237) and 4095;
  random := seed div 16 mod limit
end;

function least(a, b: integer): integer;
begin
  if a < b then least := a else least := b
end;

function distance: integer;
var
  i, j: integer;
begin
  for i := 0 to size do
  begin
    cost[i, 0] := i;
    cost[0, i] := i
  end;
  for i := 1 to size do
    for j := 1 to size do
      if first[i] = second[j] then
        cost[i, j] := cost[i - 1, j - 1]
      else
        cost[i, j] := 1 + least(cost[i - 1, j - 1], least(cost[i - 1, j], cost[i, j - 1]));
  distance := cost[size, size]
end;

function matches(start, count: integer): integer;
var
  i, k, found: integer;
begin
  found := 0;
  for i := 0 to size - count - 1 do
  begin
    k := 1;
    while (k <= count) and (first[i + k] = second[start + k]) do
      k := k + 1;
    if k > count then
      found := found + 1
  end;
  matches := found
end;

function shortest: integer;
var
  i, j, via: integer;
begin
  for i := 1 to towns do
    for j := 1 to towns do
      miles[i, j] := 1 + random(200);
  for via := 1 to towns do
    for i := 1 to towns do
      for j := 1 to towns do
        if miles[i, via] + miles[via, j] < miles[i, j] then
          miles[i, j] := miles[i, via] + miles[via, j];
  shortest := miles[1, towns]
end;

function bench(n: integer): longint;
var
  r, i: integer;
  sum: longint;
begin
  seed := 1;
  sum := 0;
  for r := 1 to n do
  begin
    for i := 1 to size do
    begin
      first[i] := chr(ord('a') + random(3));
      second[i] := chr(ord('a') + random(3))
    end;
    sum := sum + distance * 100 + shortest;
    for i := 0 to 50 do
      sum := sum + matches(i, r + 2)
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
