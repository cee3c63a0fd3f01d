(* expect: trap line 43 *)
{ A read through nil gives some value: in a chain, under with, and by a var parameter that is only read.
  A change through nil is still an error, at its own line. }
program search;
type
  name = string[20];
  link = ^node;
  node = record key: integer; title: name; marks: set of char; counts: array[1..300] of integer; next: link end;
var
  p, q: link;
  spare: node;
  i: integer;

function first(var s: name): char;
begin first := s[1] end;

function starts(var s: name; c: char): boolean;
begin starts := first(s) = c end;

begin
  p := nil;
  i := 300;
  write((p <> nil) and (p^.next^.next^.key = 1), ' ');
  write((p <> nil) and (p^.title = 'x') and ('x' in p^.marks), ' ');
  writeln((p <> nil) and (p^.counts[i] > 0));
  with p^ do
    if (p <> nil) and (key > 0) then key := 0 else writeln('none');
  writeln((p <> nil) and starts(p^.title, 'a'));
  spare := p^;
  q := addr(p^);
  with p^, next^ do
    writeln(q = nil, ' ', (p = nil) or (length(title) > 0));
  new(q);
  q^.key := 2;
  with q^ do
  begin
    q := nil;
    key := key + 0;
    writeln(key)
  end;
  with p^ do
    if p = nil then
      counts[i] := 1
end.
