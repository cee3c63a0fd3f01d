(* manual: 6.5, 8.5 *)
program menu;
type entry = record key: char; act: function (integer): integer end;
function twice(n: integer): integer;
begin twice := 2 * n end;
function square(n: integer): integer;
begin square := n * n end;
var
  table: array [1..2] of entry := (('t', twice), ('s', square));
  chosen: function (integer): integer := square;
  i: integer;
begin
  rewrite(tty);
  for i := 1 to 2 do
    with table[i] do write(tty, key, act(5));
  writeln(tty, chosen(3))
end.
