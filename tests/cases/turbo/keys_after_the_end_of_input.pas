(* targets: native *)
{ Emptying the queue of keys ends, and so does waiting for one. }
program ended;
var
  c: char;
begin
  while keypressed do begin read(kbd, c); write(ord(c), ' ') end;
  repeat until keypressed;
  read(kbd, c);
  writeln(ord(c), ' ', keypressed)
end.
