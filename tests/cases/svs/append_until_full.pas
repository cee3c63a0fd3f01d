(* expect: trap line 16 *)
(* A string grows in place, also by itself, and is checked before it is changed. *)
program appenduntilfull;
var
  s: string[9];
  piece: string[3];
  i: integer;
begin
  s := 'a';
  piece := 'bc';
  s := concat(s, piece);
  s := concat(s, s);
  writeln(s);
  for i := 1 to 3 do
  begin
    s := concat(s, piece);
    writeln(s)
  end
end.
