(* manual: 8.4 *)
(* expect: error line 4 *)
program silent(output);
function answer: integer;
begin
end;
begin
  writeln(answer:1)
end.
