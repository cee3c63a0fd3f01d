(* manual: 3.2, 9.4.1.3 *)
(* expect: trap line 9 *)
program large(input, output);
var
  n: integer;
begin
  read(n);
  writeln(n:1);
  read(n);
  writeln(n:1)
end.
