(* with: --layout=original *)
program sixbytes;
var
  x: real;
  code: integer;
begin
  val('100.5', x, code);
  writeln(x:0:1, ' ', code)
end.
