{ Backtracking: counts the paths of n knight's moves from a corner of a board of 6 by 6. }
program knight(input, output);
const
  side = 6;
var
  board: array [1..side, 1..side] of integer;
  across, down: array [1..8] of integer;
  found, result: longint;
  n: integer;

procedure visit(x, y, step, last: integer);
var
  k, u, v: integer;
begin
  board[x, y] := step;
  if step > last then
    found := found + x + y
  else
    for k := 1 to 8 do
    begin
      u := x + across[k];
      v := y + down[k];
      if (u >= 1) and (u <= side) and (v >= 1) and (v <= side) then
        if board[u, v] = 0 then
          visit(u, v, step + 1, last)
    end;
  board[x, y] := 0
end;

function bench(n: integer): longint;
var
  k: integer;
begin
  for k := 1 to 8 do
  begin
    across[k] := 1 + (k and 1);
    down[k] := 3 - across[k];
    if (k and 2) <> 0 then across[k] := -across[k];
    if (k and 4) <> 0 then down[k] := -down[k]
  end;
  found := 0;
  visit(1, 1, 1, n);
  bench := found
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
