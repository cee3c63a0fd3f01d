(* manual: Turbo Pascal 3 Reference Manual, chapters 17 and 20 *)
program parts;
var
  f: text[$800];
{$I GREET.INC   a name ends at the first blank}
begin
  assign(f, 'con:');
  rewrite(f);
  greet(f)
end.
