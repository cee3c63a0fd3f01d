(* Only a goto within a routine is kept from entering a statement. *)
program lines;
label 1;
var i: integer;
procedure skip_even;
begin
  if not odd(i) then goto 1
end;
begin
  rewrite(tty);
  for i := 1 to 5 do
  begin
    skip_even;
    write(tty, i);
1:  write(tty, '.')
  end;
  writeln(tty)
end.
