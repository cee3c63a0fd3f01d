(* A table that was written when a predeclared enumeration had fewer names still serves. *)
program statuses;
const letters: array [math_status] of integer := (1, 2, 3, 4, 5, 6);
begin
  rewrite(ttyoutput);
  writeln(tty, letters[math_flt_ovf]:1, letters[maximum(math_status)]:2)
end.
