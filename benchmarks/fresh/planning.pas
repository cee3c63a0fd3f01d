{ Dynamic programming: a knapsack, the best order for a chain of matrices, and a salesman's tour.
  Input: the items, the knapsack's capacity, the matrices and the towns. }
program planning(input, output);
const maxload = 50000; maxchain = 500; maxtown = 15; maxsubset = 65535; far = 100000000;
var
  best: array [0..maxload] of integer;
  side: array [0..maxchain] of integer;
  cost: array [1..maxchain, 1..maxchain] of integer;
  road: array [0..maxtown, 0..maxtown] of integer;
  tour: array [0..maxsubset, 0..maxtown] of integer;
  bit: array [0..16] of integer;
  items, capacity, matrices, towns, seed: integer;

function random(limit: integer): integer;
begin
  seed := (seed * 1366 + 150889) mod 714025;
  random := 1 + seed mod limit
end;

function knapsack: integer;
var i, load, weight, worth: integer;
begin
  for load := 0 to capacity do best[load] := 0;
  for i := 1 to items do
  begin
    weight := random(900); worth := weight + random(200);
    for load := capacity downto weight do
      if best[load - weight] + worth > best[load] then best[load] := best[load - weight] + worth
  end;
  knapsack := best[capacity]
end;

function chain: integer;
var span, i, j, k, c: integer;
begin
  for i := 0 to matrices do side[i] := 4 + random(60);
  for i := 1 to matrices do cost[i, i] := 0;
  for span := 1 to matrices - 1 do
    for i := 1 to matrices - span do
    begin
      j := i + span;
      cost[i, j] := far;
      for k := i to j - 1 do
      begin
        c := cost[i, k] + cost[k + 1, j] + side[i - 1] * side[k] * side[j];
        if c < cost[i, j] then cost[i, j] := c
      end
    end;
  chain := cost[1, matrices]
end;

function least(a, b: integer): integer;
begin
  if a < b then least := a else least := b
end;

function salesman: integer;
var seen, i, j, shortest: integer;
begin
  bit[0] := 1;
  for i := 1 to towns do bit[i] := 2 * bit[i - 1];
  for i := 0 to towns - 1 do for j := 0 to towns - 1 do road[i, j] := random(1000);
  for seen := 0 to bit[towns] - 1 do for i := 0 to towns - 1 do tour[seen, i] := far;
  tour[1, 0] := 0;
  for seen := 1 to bit[towns] - 1 do
    for i := 0 to towns - 1 do
      if tour[seen, i] < far then
        for j := 0 to towns - 1 do
          if not odd(seen div bit[j]) then
            tour[seen + bit[j], j] := least(tour[seen + bit[j], j], tour[seen, i] + road[i, j]);
  shortest := far;
  for i := 1 to towns - 1 do shortest := least(shortest, tour[bit[towns] - 1, i] + road[i, 0]);
  salesman := shortest
end;

begin
  read(items, capacity, matrices, towns);
  seed := 3;
  writeln('knapsack ', knapsack:1);
  writeln('chain ', chain:1);
  writeln('tour ', salesman:1)
end.
