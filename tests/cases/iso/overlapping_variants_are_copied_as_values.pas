program slide(output);
type row = array[1..12] of integer;
var
  both: record case boolean of false: (low: row); true: (gap: integer; high: row) end;
  i: integer;
procedure copy(var target, source: row);
begin target := source end;
begin
  for i := 1 to 12 do both.low[i] := i;
  copy(both.high, both.low);
  for i := 1 to 12 do write(both.high[i]:1, ' ');
  writeln
end.
