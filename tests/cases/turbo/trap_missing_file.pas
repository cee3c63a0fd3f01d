(* manual: Turbo Pascal 3 Reference Manual, appendix G, I/O error 01 *)
(* expect: trap line 8 *)
program missing;
var
  t: text;
begin
  assign(t, 'absent.txt');
  reset(t)
end.
