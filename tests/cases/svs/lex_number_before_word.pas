(* manual: 1.3.7 *)
(* The manual asks for a space here, but the original compiler did not. *)
program abutting;
var i: integer;
begin
  for i := 1to 3 do if i=3then writeln(7mod 4)
end.
