(* with: --allow named-files *)
(* expect: trap line 27 *)
program spelled(output);
{ A name is never a device's, and a file keeps its contents when it is closed or its variable goes. }
var
  f, scratch: text;
  n: integer;

procedure make;
var
  local: text;
begin
  rewrite(local, 'CON:'); writeln(local, 1);
  rewrite(local, 'TTY:'); writeln(local, 2);
  rewrite(local, 'x'); write(local, 3)
end;

begin
  close(f);
  make;
  reset(f, 'CON:'); read(f, n); write(n:2);
  reset(f, 'TTY:'); read(f, n); write(n:2);
  reset(f, 'x'); close(f); close(f);
  reset(f); read(f, n); write(n:2);
  rewrite(scratch); write(scratch, 4); close(scratch);
  reset(scratch); read(scratch, n); writeln(n:2);
  reset(f, 'absent')
end.
