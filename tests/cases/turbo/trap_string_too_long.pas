(* manual: Turbo Pascal 3 Reference Manual, appendix F, run-time error 10 *)
(* expect: trap line 9 *)
program doubling;
var
  s: string[255];
begin
  s := 'abcd';
  repeat
    s := s + s;
    writeln(length(s))
  until false
end.
