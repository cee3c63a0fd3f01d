(* manual: 7.2.4.3 *)
(* The loop uses the variable itself, so its owner sees the value at an exit, or the final one. *)
program owners(output);
var g: integer;
procedure peek;
begin
  write(g:2)
end;
procedure outer;
var i: integer;
  procedure inner;
  begin
    for i := 1 to 9 do if i = 4 then exit;
    for g := 5 downto 2 do peek
  end;
begin
  inner;
  write(i:2)
end;
begin
  outer;
  writeln(g:2)
end.
