{ Plays out noughts and crosses by minimax with pruning, from each of n first moves. }
program noughts(input, output);
var
  board: array [1..9] of integer;
  nodes, result: longint;
  n: integer;

function line(a, b, c: integer): boolean;
begin
  line := abs(board[a] + board[b] + board[c]) = 3
end;

function won: boolean;
var
  i: integer;
  found: boolean;
begin
  found := line(1, 5, 9) or line(3, 5, 7);
  i := 1;
  while (i <= 3) and not found do
  begin
    if line(i, i + 3, i + 6) then
      found := true
    else if line(3 * i - 2, 3 * i - 1, 3 * i) then
      found := true;
    i := i + 1
  end;
  won := found
end;

function score(player, free, alpha, beta: integer): integer;
var
  square, worth: integer;
begin
  nodes := nodes + 1;
  if won then
    alpha := -1 - free
  else if free = 0 then
    alpha := 0
  else
  begin
    square := 1;
    while (square <= 9) and (alpha < beta) do
    begin
      if board[square] = 0 then
      begin
        board[square] := player;
        worth := -score(-player, free - 1, -beta, -alpha);
        board[square] := 0;
        if worth > alpha then alpha := worth
      end;
      square := square + 1
    end
  end;
  score := alpha
end;

function bench(n: integer): longint;
var
  first, worth: integer;
begin
  nodes := 0;
  for first := 1 to n do
  begin
    board[first] := 1;
    worth := score(-1, 8, -100, 100);
    nodes := nodes + worth;
    board[first] := 0
  end;
  bench := nodes
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
