(* expect: exit 6 *)
(* The normal end is halt(0), so only an exit procedure can change the status. *)
program Status;
var
  log: text;

procedure Finish; far;
var
  line: string;
begin
  writeln(log, 'still open');
  reset(log);
  readln(log, line);
  writeln(line, ' ', exitcode);
  exitcode := exitcode + 6
end;

begin
  assign(log, 'LOG.TXT');
  rewrite(log);
  exitproc := @Finish;
  exitcode := 3;
  exit;
  writeln('not reached')
end.
