(* manual: 5.4.6 *)
program after;
var i: integer; l: longint; c: char;
begin
  for i := 1 to 3 do; write(i:3);
  for i := 3 downto 1 do; write(i:3);
  for i := 5 to 1 do; write(i:3);
  for c := 'a' to 'c' do; writeln(c:3);
  l := -2147483648; writeln(l);
  case i of end;
  case i of otherwise: writeln('other') end
end.
