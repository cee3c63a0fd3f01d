{ Shortest paths over a grid, with a binary heap of records and subrange indexes. Input: the rounds. }
program routes(input, output);
const
  side = 200;
  cells = 40000;
  room = 160000;
type
  cell = 0..39999;
  entry = record cost: integer; place: cell end;
var
  toll: array [cell] of 1..9;
  best: array [cell] of integer;
  heap: array [1..room] of entry;
  size: 0..room;
  seed, rounds, round, check: integer;

procedure push(cost: integer; place: cell);
var
  i: 1..room;
  rising: boolean;
begin
  size := size + 1;
  i := size;
  rising := true;
  while rising and (i > 1) do
    if heap[i div 2].cost > cost then
    begin
      heap[i] := heap[i div 2];
      i := i div 2
    end
    else rising := false;
  heap[i].cost := cost;
  heap[i].place := place
end;

procedure pop(var first: entry);
label 1;
var
  i, child: integer;
  moved: entry;
begin
  first := heap[1];
  moved := heap[size];
  size := size - 1;
  i := 1;
  while 2 * i <= size do
  begin
    child := 2 * i;
    if child < size then
      if heap[child + 1].cost < heap[child].cost then child := child + 1;
    if heap[child].cost >= moved.cost then goto 1;
    heap[i] := heap[child];
    i := child
  end;
1:
  heap[i] := moved
end;

function search: integer;
var
  here: entry;
  c: cell;

  procedure relax(next: cell);
  begin
    if here.cost + toll[next] < best[next] then
    begin
      best[next] := here.cost + toll[next];
      push(best[next], next)
    end
  end;

begin
  for c := 0 to cells - 1 do
  begin
    seed := (seed * 1103 + 12345) mod 1000003;
    toll[c] := 1 + (seed div 16) mod 9;
    best[c] := maxint
  end;
  size := 0;
  best[0] := 0;
  push(0, 0);
  while size > 0 do
  begin
    pop(here);
    with here do
      if cost = best[place] then
      begin
        if place mod side > 0 then relax(place - 1);
        if place mod side < side - 1 then relax(place + 1);
        if place >= side then relax(place - side);
        if place < cells - side then relax(place + side)
      end
  end;
  search := best[cells - 1]
end;

begin
  read(rounds);
  seed := 5;
  check := 0;
  for round := 1 to rounds do
  begin
    check := check * 31 + search;
    check := check mod 1000003
  end;
  writeln('check ', check:1)
end.
