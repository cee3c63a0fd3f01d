(* manual: 13 *)
(* expect: trap line 8 *)
program unhandled;
exception lost;
begin
  rewrite(tty);
  writeln(tty, 'before');
  signal(lost)
exception
  math_error: writeln(tty, 'wrong handler')
end.
