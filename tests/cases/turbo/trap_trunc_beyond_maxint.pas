(* manual: Turbo Pascal 3 Reference Manual, appendix F, run-time error 92 *)
(* expect: trap line 9 *)
program large;
var
  x: real;
begin
  x := 32767.5;
  writeln(trunc(x));
  writeln(round(x))
end.
