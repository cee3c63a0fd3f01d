(* manual: 5.3.2, 7.2.4.3 *)
(* targets: m68k *)
program counting(output);
var
  count [origin 16#7000]: integer;
  bytes [origin 16#7000]: record high, low: char end;
begin
  for count := 1 to 3 do write(ord(bytes.low):2);
  writeln(count:2)
end.
