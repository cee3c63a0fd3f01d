(* expect: exit 70 *)
{ The read is made, and fails, even though nothing needs its value. }
program wild;
var
  p: ^integer;
  unused: integer;
begin
  writeln('start');
  p := pointer($900000);
  unused := p^
end.
