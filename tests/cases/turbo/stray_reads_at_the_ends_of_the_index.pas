{ Any 16-bit index can be read, however far it leads from the variables or the stack. }
program far;
var
  table: array[1..4] of integer;
  i, hits: integer;

procedure probe(k: integer);
var own: array[1..4] of integer;
begin
  own[1] := 7;
  if (k = 1) and (own[k] = table[k]) then hits := hits + 1
end;

begin
  table[1] := 7;
  hits := 0;
  for i := -32 to 31 do probe(i * 1024 + ord(eof));
  probe(maxint);
  writeln(hits)
end.
