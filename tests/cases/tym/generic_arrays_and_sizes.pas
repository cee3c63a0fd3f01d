(* manual: 8.7.1.3, 12.1.1, 12.4, 15.7 *)
program generic;
type
  colour = (red, green, blue);
  list = array [1..*] of integer;
  shape = record
    case round: boolean of
      true: (radius: integer);
      false: (sides: array [1..8] of integer)
  end;
  labelled = record id: integer; body: packed array [0..*] of boolean end;
var
  by_colour: array [colour] of integer := (5, 6, 7);
  by_letter: array ['x'..'z'] of integer := (1, 2, 3);
  p: ^list;
  a, b: ^labelled;

procedure show(v: array [*] of integer);
var i: integer;
begin
  write(tty, lowerbound(v), upperbound(v), size(v), ':');
  for i := lowerbound(v) to upperbound(v) do write(tty, v[i]);
  writeln(tty)
end;

procedure twice(var v: array [*] of integer);
var i: integer;
begin
  for i := lowerbound(v) to upperbound(v) do v[i] := 2 * v[i];
  show(v)
end;

begin
  rewrite(tty);
  show(by_colour);
  twice(by_letter);
  show((9, 8));
  new(p, 0);
  show(p^);
  allocate(p, size(list, 3));
  p^ := (4, 5, 6);
  twice(p^);
  writeln(tty, extent(p), size(shape, true) < size(shape, false), size(shape) = size(shape, false):6);
  new(a, 2);
  new(b, 2);
  a^ := (7, (true, false, true));
  b^ := a^;
  writeln(tty, b^.id, b^.body[1]:6, b^.body[2]:6, size(b^) = size(labelled, 2):6)
end.
