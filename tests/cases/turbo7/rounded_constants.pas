(* round and trunc of a constant are constants, so they do not widen an operation. *)
program Rounded;
var
  i: integer;
  x: real;
begin
  i := 20000;
  x := 2.6;
  writeln(round(2.6) * i, ' ', trunc(7 / 2) * i, ' ', round(x) * i, ' ', round(40000.2) + i, ' ', round(pi) * i)
end.
