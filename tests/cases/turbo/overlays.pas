(* manual: Turbo Pascal 3 Reference Manual, chapter 18 and appendix C *)
{$A-,C-,K-,U+,W4,X+,F20,R-}
program overlays;

overlay procedure greet;
begin
  write('overlaid ')
end;

overlay function twice(n: integer): integer;
begin
  twice := 2 * n
end;

begin
  ovrpath('.');
  greet;
  writeln(twice(21))
end.
