{ Backtracking: counts the knight's tours of a small board, and the ways to finish a sudoku.
  Input: the side of the board, the most sudokus to count, and the grid with 0 for a blank. }
program puzzles(input, output);
type digit = 1..9;
var
  board: array [1..8, 1..8] of integer;
  dx, dy: array [1..8] of integer;
  grid: array [0..8, 0..8] of 0..9;
  inrow, incolumn, inbox: array [0..8, digit] of boolean;
  side, tours, limit, solutions, tries, i, j, d: integer;

procedure jump(x, y, step: integer);
var k, u, v: integer;
begin
  board[x, y] := step;
  if step = side * side then tours := tours + 1
  else
    for k := 1 to 8 do
    begin
      u := x + dx[k]; v := y + dy[k];
      if (u >= 1) and (u <= side) and (v >= 1) and (v <= side) then
        if board[u, v] = 0 then jump(u, v, step + 1)
    end;
  board[x, y] := 0
end;

function box(row, column: integer): integer;
begin
  box := row div 3 * 3 + column div 3
end;

procedure claim(row, column: integer; d: digit; taken: boolean);
begin
  inrow[row, d] := taken;
  incolumn[column, d] := taken;
  inbox[box(row, column), d] := taken
end;

procedure solve(cell: integer);
var row, column: integer; d: digit;
begin
  if cell = 81 then solutions := solutions + 1
  else if solutions < limit then
  begin
    row := cell div 9; column := cell mod 9;
    if grid[row, column] <> 0 then solve(cell + 1)
    else
      for d := 1 to 9 do
        if not (inrow[row, d] or incolumn[column, d] or inbox[box(row, column), d]) then
        begin
          tries := tries + 1;
          claim(row, column, d, true);
          solve(cell + 1);
          claim(row, column, d, false)
        end
  end
end;

begin
  read(side, limit);
  dx[1] := 2; dx[2] := 1; dx[3] := -1; dx[4] := -2;
  dy[1] := 1; dy[2] := 2; dy[3] := 2; dy[4] := 1;
  for i := 1 to 4 do begin dx[i + 4] := -dx[i]; dy[i + 4] := -dy[i] end;
  for i := 1 to side do for j := 1 to side do board[i, j] := 0;
  tours := 0;
  for i := 1 to (side + 1) div 2 do jump(1, i, 1);
  writeln(tours:1, ' tours');
  for i := 0 to 8 do for d := 1 to 9 do
  begin inrow[i, d] := false; incolumn[i, d] := false; inbox[i, d] := false end;
  for i := 0 to 8 do for j := 0 to 8 do
  begin
    read(d); grid[i, j] := d;
    if d <> 0 then claim(i, j, d, true)
  end;
  solutions := 0; tries := 0;
  solve(0);
  writeln(solutions:1, ' sudokus in ', tries:1, ' tries')
end.
