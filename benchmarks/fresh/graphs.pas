{ Searches a random graph by breadth and by depth, and finds its components by union and find.
  Input: the vertices, the edges and the rounds. }
program graphs(input, output);
const maxvertex = 20000; maxedge = 100000;
type
  vertex = 1..maxvertex;
  arc = ^arcrecord;
  arcrecord = record target: vertex; next: arc end;
var
  arcs: array [vertex] of arc;
  level, parent, rank: array [vertex] of integer;
  queue: array [vertex] of vertex;
  visited: array [vertex] of boolean;
  edge: array [1..maxedge] of record tail, head: vertex end;
  n, m, rounds, r, seed, depths, finished, parts: integer;

function random(limit: integer): integer;
begin
  seed := (seed * 1741 + 2731) mod 1000003;
  random := 1 + seed mod limit
end;

procedure build;
var i: integer; a: arc;
begin
  for i := 1 to n do arcs[i] := nil;
  for i := 1 to m do
    with edge[i] do
    begin
      tail := random(n); head := random(n);
      new(a); a^.target := head; a^.next := arcs[tail]; arcs[tail] := a
    end
end;

procedure breadth(start: vertex);
var front, back, i: integer; v: vertex; a: arc;
begin
  for i := 1 to n do level[i] := -1;
  level[start] := 0; queue[1] := start; front := 1; back := 1;
  while front <= back do
  begin
    v := queue[front]; front := front + 1;
    depths := (depths + level[v]) mod 1000003;
    a := arcs[v];
    while a <> nil do
    begin
      if level[a^.target] < 0 then
      begin
        level[a^.target] := level[v] + 1;
        back := back + 1; queue[back] := a^.target
      end;
      a := a^.next
    end
  end
end;

procedure depth(start: vertex);
var i: integer;

  procedure visit(v: vertex);
  var a: arc;
  begin
    visited[v] := true;
    a := arcs[v];
    while a <> nil do
    begin
      if not visited[a^.target] then visit(a^.target);
      a := a^.next
    end;
    finished := (finished * 3 + v) mod 1000003
  end;

begin
  for i := 1 to n do visited[i] := false;
  visit(start)
end;

function find(v: integer): integer;
begin
  while parent[v] <> v do begin parent[v] := parent[parent[v]]; v := parent[v] end;
  find := v
end;

procedure components(edges: integer);
var i, a, b: integer;
begin
  for i := 1 to n do begin parent[i] := i; rank[i] := 0 end;
  parts := parts + n;
  for i := 1 to edges do
  begin
    a := find(edge[i].tail); b := find(edge[i].head);
    if a <> b then
    begin
      parts := parts - 1;
      if rank[a] < rank[b] then parent[a] := b
      else
      begin
        parent[b] := a;
        if rank[a] = rank[b] then rank[a] := rank[a] + 1
      end
    end
  end
end;

begin
  read(n, m, rounds);
  seed := 11; depths := 0; finished := 0; parts := 0;
  build;
  for r := 1 to rounds do
  begin
    breadth(random(n)); depth(random(n)); components(random(m))
  end;
  writeln('depths ', depths:1, ', order ', finished:1, ', parts ', parts:1)
end.
