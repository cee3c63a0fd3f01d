(* Equal numbers give equal pointers, whether they are converted when compiling or when running. *)
program marks;
type
  link = ^integer;
  holder = record mark: link; any: ptr end;
const
  five = link(5);
  held: holder = (link(5), ptr(-3));
var
  marks: array [1..2] of link := (five, link(0));
  n: integer := 5;
begin
  rewrite(tty);
  writeln(tty, held.mark = link(n), marks[1] = five, five = link(5), marks[2] = nil, ord(five), ord(held.any))
end.
