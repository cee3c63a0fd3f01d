{ Union and find over 500 points, and a sorted list of the trees' sizes, n times. }
program forest(input, output);
const
  points = 500;
type
  link = ^cell;
  cell = record
    size: integer;
    next: link
  end;
var
  parent, size: array [1..points] of integer;
  cells: array [1..points] of cell;
  sorted: link;
  seed, n: integer;
  result: longint;

function random(limit: integer): integer;
begin
  seed := (seed * 5 + 1237) and 4095;
  random := 1 + seed div 8 mod limit
end;

function root(p: integer): integer;
begin
  while parent[p] <> p do
  begin
    parent[p] := parent[parent[p]];
    p := parent[p]
  end;
  root := p
end;

procedure join(a, b: integer);
begin
  a := root(a);
  b := root(b);
  if a <> b then
    if size[a] < size[b] then
    begin
      parent[a] := b;
      size[b] := size[b] + size[a]
    end
    else
    begin
      parent[b] := a;
      size[a] := size[a] + size[b]
    end
end;

procedure enter(new: link);
var
  before, after: link;
  searching: boolean;
begin
  before := nil;
  after := sorted;
  searching := after <> nil;
  while searching do
    if after^.size < new^.size then
    begin
      before := after;
      after := after^.next;
      searching := after <> nil
    end
    else
      searching := false;
  new^.next := after;
  if before = nil then sorted := new else before^.next := new
end;

function bench(n: integer): longint;
var
  r, i, a: integer;
  sum: longint;
begin
  seed := 1;
  sum := 0;
  for r := 1 to n do
  begin
    for i := 1 to points do
    begin
      parent[i] := i;
      size[i] := 1
    end;
    for i := 1 to 350 do
    begin
      a := random(points);
      join(a, random(points))
    end;
    sorted := nil;
    for i := 1 to points do
      if root(i) = i then
      begin
        cells[i].size := size[i];
        enter(@cells[i])
      end;
    while sorted <> nil do
    begin
      sum := sum + sum div 64 + sorted^.size;
      sum := sum and 1048575;
      sorted := sorted^.next
    end
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
