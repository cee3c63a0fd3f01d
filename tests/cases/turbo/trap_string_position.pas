(* manual: Turbo Pascal 3 Reference Manual, appendix F, run-time error 11 *)
(* expect: trap line 9 *)
program blanks;
var
  s: string[10];
begin
  s := 'a b';
  repeat
    delete(s, pos(' ', s), 1);
    writeln(s)
  until false
end.
