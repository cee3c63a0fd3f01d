(* A routine may be passed to itself, and a record may be a value parameter of its own field. *)
program selves;
type
  step = procedure (step; var integer);
  cell = record
    value: integer;
    swap: function (old: cell; var new: cell): integer
  end;
var
  c: cell;
  again: step;
  count: integer := 0;
procedure climb(me: step; var n: integer);
begin
  n := n + 1;
  if n < 3 then me(me, n)
end;
function exchange(old: cell; var new: cell): integer;
begin
  new.value := 9;
  exchange := old.value
end;
begin
  rewrite(tty);
  again := climb;
  again(again, count);
  c := (4, exchange);
  writeln(tty, count, c.swap(c, c), c.value)
end.
