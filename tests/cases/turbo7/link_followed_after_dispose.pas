(* targets: native *)
(* Dispose leaves the pointer, and all but the first eight bytes of the variable. *)
program Hasty;
type
  Link = ^Node;
  Node = record
    name: string[9];
    next: Link
  end;
var
  first, p: Link;
  count: integer;
  before: longint;
begin
  before := memavail;
  first := nil;
  for count := 1 to 3 do
  begin
    new(p);
    p^.next := first;
    first := p
  end;
  count := 0;
  while p <> nil do
  begin
    dispose(p);
    p := p^.next;
    inc(count)
  end;
  writeln(count, ' ', memavail = before)
end.
