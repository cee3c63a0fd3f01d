(* manual: 9.3.2 *)
(* expect: trap line 11 *)
program mixed(output);
var
  t: text;
begin
  rewrite(t, 'notes.sa');
  writeln(t, 'one');
  reset(t);
  readln(t);
  writeln(t, 'two')
end.
