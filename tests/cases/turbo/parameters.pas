(* manual: Turbo Pascal 3 Reference Manual, chapter 16, ParamCount and ParamStr *)
(* args: alpha 42 *)
program parameters;
var
  n, code: integer;
  small: byte;
begin
  val(paramstr(2), n, code);
  writeln(paramcount, ' ', paramstr(1) + '!', n + 1:3, code:2, length(paramstr(3)):2);
  val('200', small, code);
  val('40000', n, code);
  writeln(small, n:3, code:2)
end.
