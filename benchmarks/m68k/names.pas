{ A hash table with chains counts n names of eight letters. }
program names(input, output);
const
  buckets = 61;
  room = 400;
type
  alfa = packed array [1..8] of char;
  link = ^node;
  node = record
    name: alfa;
    count: integer;
    next: link
  end;
var
  table: array [0..60] of link;
  nodes: array [1..room] of node;
  made, seed, n: integer;
  result: longint;

procedure invent(var name: alfa);
var
  i: integer;
begin
  name := 'id      ';
  for i := 3 to 6 do
  begin
    seed := (seed * 5 + 1237) and 4095;
    name[i] := chr(ord('a') + seed div 1024)
  end
end;

function hash(var name: alfa): integer;
var
  i, h: integer;
begin
  h := 0;
  for i := 1 to 8 do
    h := (h * 3 + ord(name[i])) and 4095;
  hash := h mod buckets
end;

function find(var name: alfa): link;
var
  p: link;
  h: integer;
  found: boolean;
begin
  h := hash(name);
  p := table[h];
  found := false;
  while (p <> nil) and not found do
    if p^.name = name then found := true else p := p^.next;
  if not found then
  begin
    made := made + 1;
    p := @nodes[made];
    p^.name := name;
    p^.count := 0;
    p^.next := table[h];
    table[h] := p
  end;
  find := p
end;

function bench(n: integer): longint;
var
  r: integer;
  name: alfa;
  p: link;
  sum: longint;
begin
  seed := 9;
  made := 0;
  for r := 0 to buckets - 1 do
    table[r] := nil;
  for r := 1 to n do
  begin
    invent(name);
    p := find(name);
    p^.count := p^.count + 1
  end;
  sum := 0;
  for r := 0 to buckets - 1 do
  begin
    p := table[r];
    while p <> nil do
    begin
      sum := sum + p^.count * r;
      p := p^.next
    end
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
