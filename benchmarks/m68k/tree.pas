{ Records and pointers: n times, fills a search tree from a pool of nodes, walks it and looks up keys. }
program tree(input, output);
const
  size = 400;
type
  link = ^node;
  node = record
    key, count: integer;
    left, right: link
  end;
var
  pool: array [1..size] of node;
  used, seed, n: integer;
  result: longint;

function next: integer;
begin
  seed := (seed * 5 + 1237) and 4095;
  next := seed div 8
end;

procedure add(var root: link; wanted: integer);
begin
  if root = nil then
  begin
    used := used + 1;
    root := @pool[used];
    with root^ do
    begin
      key := wanted;
      count := 1;
      left := nil;
      right := nil
    end
  end
  else if wanted < root^.key then
    add(root^.left, wanted)
  else if wanted > root^.key then
    add(root^.right, wanted)
  else
    root^.count := root^.count + 1
end;

function weight(root: link; depth: integer): longint;
begin
  if root = nil then
    weight := 0
  else
    weight := weight(root^.left, depth + 1) + root^.count * depth + weight(root^.right, depth + 1)
end;

function occurrences(root: link; wanted: integer): integer;
label 1;
begin
  occurrences := 0;
  while root <> nil do
    with root^ do
      if wanted < key then
        root := left
      else if wanted > key then
        root := right
      else
      begin
        occurrences := count;
        goto 1
      end;
1:
end;

function bench(n: integer): longint;
var
  r, i: integer;
  root: link;
  sum: longint;
begin
  seed := 1;
  sum := 0;
  for r := 1 to n do
  begin
    used := 0;
    root := nil;
    for i := 1 to size do
      add(root, next);
    sum := sum + weight(root, 1);
    for i := 1 to size do
      sum := sum + occurrences(root, next)
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
