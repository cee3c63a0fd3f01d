{ Dynamic programming: the best load of n items for a sack, and the ways to change 300 pence. }
program knapsack(input, output);
const
  capacity = 300;
var
  best: array [0..capacity] of integer;
  ways: array [0..capacity] of longint;
  weight, worth: array [1..50] of integer;
  n: integer;
  result: longint;

function larger(a, b: integer): integer;
begin
  if a > b then larger := a else larger := b
end;

function bench(n: integer): longint;
var
  i, w, seed: integer;
begin
  seed := 11;
  for i := 1 to n do
  begin
    seed := (seed * 9 + 5) mod 1021;
    weight[i] := 3 + seed mod 37;
    worth[i] := 1 + seed mod 91
  end;
  for w := 0 to capacity do
  begin
    best[w] := 0;
    ways[w] := 0
  end;
  ways[0] := 1;
  for i := 1 to n do
    for w := capacity downto weight[i] do
      best[w] := larger(best[w], best[w - weight[i]] + worth[i]);
  for i := 1 to n div 2 do
    for w := weight[i] to capacity do
      ways[w] := ways[w] + ways[w - weight[i]];
  bench := ways[capacity] + best[capacity]
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
