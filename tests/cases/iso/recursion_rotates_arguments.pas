(* manual: 6.6.3.2, 6.6.3.3 *)
program rotate(output);
var x, y, left: integer;

procedure turn(a, b, c, d: integer);
begin
  write(a:2);
  left := left - 1;
  if left > 0 then turn(b, c, d, a);
  write('.')
end;

procedure pass(var a, b, c: integer);
var own: integer;
begin
  own := 0;
  a := a + 1;
  left := left - 1;
  if left > 0 then pass(b, c, own);
  write(own:2)
end;

begin
  left := 5;
  turn(1, 1, 1, 4);
  writeln;
  x := 0;
  y := 0;
  left := 4;
  pass(x, x, y);
  writeln(x:2, y:2)
end.
