(* targets: native *)
{ Video memory holds the last rows that were written, however many went before. }
var i: integer;
begin
  for i := 1 to 240 do writeln(i);
  writeln(chr(mem[$B800:0]), chr(mem[$B800:2]), chr(mem[$B800:4]), ' ', mem[$B800:6], ' ', mem[$B800:4000])
end.
