(* manual: 6.5.5 *)
program unopened(output);
var a, b: file of integer;
begin
  a^ := 43; b^ := a^ + 1;
  writeln(a^:1, ' ', b^:1);
  rewrite(a); a^ := 5; put(a); reset(a); writeln(a^:1)
end.
