(* manual: 8.7.2, 9.3 *)
(* expect: trap line 9 *)
program past;
var s: string[10];
begin
  rewrite(tty);
  s := 'abc';
  writeln(tty, s[3]);
  writeln(tty, s[4])
end.
