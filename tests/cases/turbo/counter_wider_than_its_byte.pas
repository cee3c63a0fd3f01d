{ The count goes past the variable's byte, which wraps. So the checked index stays within its array. }
program bytes;
var
  seen: array[byte] of integer;
  b: byte;
  n, rounds, last: integer;
begin
  n := 300;
  rounds := 0;
  for b := 1 to n do
  begin
    {$R+} seen[b] := 1; {$R-}
    last := b;
    rounds := rounds + 1
  end;
  writeln(rounds, ' ', last)
end.
