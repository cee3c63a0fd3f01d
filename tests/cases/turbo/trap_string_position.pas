(* manual: Turbo Pascal 3 Reference Manual, appendix F, run-time error 11 *)
(* expect: trap line 9 *)
program blanks;
var
  s: string[10];
begin
  s := 'a b';
  repeat
    s := copy(s, pos(' ', s), 1) + 'b';
    s[1] := 'a';
    writeln(s)
  until false
end.
