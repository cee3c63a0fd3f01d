(* expect: exit 202 *)
program Bottomless;
var
  depth: longint;

procedure Descend;
begin
  inc(depth);
  Descend;
  writeln(depth)
end;

procedure Recover; far;
begin
  writeln(exitcode, ' ', depth > 10);
  erroraddr := nil
end;

begin
  depth := 0;
  exitproc := @Recover;
  Descend
end.
