{ The link lies just after the eight bytes that dispose may spoil, and the blocks are still reused. }
program links;
type
  link = ^node;
  node = record key: array[1..4] of integer; next: link end;
var
  head, p: link;
  i, round, freed, before: integer;
begin
  before := memavail;
  freed := 0;
  for round := 1 to 300 do
  begin
    head := nil;
    for i := 1 to 100 do begin new(p); p^.next := head; head := p end;
    while head <> nil do begin dispose(head); head := head^.next; freed := freed + 1 end
  end;
  writeln(freed, ' ', memavail = before)
end.
