(* manual: Turbo Pascal 3 Reference Manual, chapter 14, Read procedure *)
(* expect: trap line 8 *)
program insistent;
var
  answer: char;
begin
  repeat
    read(kbd, answer)
  until answer = 'y'
end.
