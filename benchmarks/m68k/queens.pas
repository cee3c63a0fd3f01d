{ Nested routines and small sets: counts the ways to place n queens. }
program queens(input, output);
var
  n: integer;
  result: longint;

function bench(n: integer): longint;
var
  columns, rising, falling: set of 0..31;
  found: longint;

  procedure place(row: integer);
  var
    column: integer;

    function free: boolean;
    begin
      free := false;
      if not (column in columns) then
        if not (row + column in rising) then
          free := not (row - column + n in falling)
    end;

  begin
    if row > n then
      found := found + 1
    else
      for column := 1 to n do
        if free then
        begin
          columns := columns + [column];
          rising := rising + [row + column];
          falling := falling + [row - column + n];
          place(row + 1);
          columns := columns - [column];
          rising := rising - [row + column];
          falling := falling - [row - column + n]
        end
  end;

begin
  columns := [];
  rising := [];
  falling := [];
  found := 0;
  place(1);
  bench := found
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
