(* expect: trap line 14 *)
program Unrecovered;
var
  n: integer;

procedure Report; far;
begin
  writeln('code ', exitcode)
end;

begin
  n := paramcount;
  exitproc := @Report;
  writeln(10 div n)
end.
