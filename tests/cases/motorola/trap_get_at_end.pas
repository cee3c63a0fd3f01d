(* manual: 9.3.2 *)
(* expect: trap line 12 *)
program beyond(output);
var
  f: file of integer;
begin
  rewrite(f);
  write(f, 1);
  reset(f);
  get(f);
  writeln(eof(f));
  get(f)
end.
