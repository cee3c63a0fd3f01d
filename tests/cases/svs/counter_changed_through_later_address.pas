{ The address of the counter is taken further down the text, yet before the loop's second turn. }
program later;
var
  i, turn, other: integer;
  p: ^integer;
begin
  p := @other;
  for turn := 1 to 2 do
  begin
    for i := 1 to 3 do
    begin
      write(i, ' ');
      if i = 1 then p^ := 2
    end;
    writeln;
    p := @i
  end
end.
