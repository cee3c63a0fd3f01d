(* manual: Turbo Pascal 3 Reference Manual, chapter 14, I/O checking *)
(* expect: trap line 9 *)
program careless;
var
  t: text;
begin
  assign(t, 'absent.txt');
  {$I-} reset(t); {$I+}
  writeln('ioresult was not called')
end.
