{ A simulation of n events, which wait as records in a binary heap. }
program events(input, output);
const
  room = 200;
type
  event = record
    due: longint;
    kind: (arrive, serve, leave);
    client: integer
  end;
var
  queue: array [1..room] of event;
  waiting, seed, n: integer;
  result: longint;

function delay: integer;
begin
  seed := (seed * 5 + 1001) and 4095;
  delay := seed div 16 + 1
end;

procedure post(e: event);
var
  at: integer;
  placed: boolean;
begin
  waiting := waiting + 1;
  at := waiting;
  placed := false;
  while (at > 1) and not placed do
    if queue[at div 2].due > e.due then
    begin
      queue[at] := queue[at div 2];
      at := at div 2
    end
    else
      placed := true;
  queue[at] := e
end;

procedure take(var e: event);
label 1;
var
  at, child: integer;
  last: event;
begin
  e := queue[1];
  last := queue[waiting];
  waiting := waiting - 1;
  at := 1;
  while 2 * at <= waiting do
  begin
    child := 2 * at;
    if child < waiting then
      if queue[child + 1].due < queue[child].due then
        child := child + 1;
    if last.due <= queue[child].due then
      goto 1;
    queue[at] := queue[child];
    at := child
  end;
1:
  queue[at] := last
end;

function bench(n: integer): longint;
var
  r: integer;
  e: event;
  sum: longint;
begin
  seed := 5;
  waiting := 0;
  sum := 0;
  for r := 1 to 150 do
  begin
    e.due := delay;
    e.kind := arrive;
    e.client := r;
    post(e)
  end;
  for r := 1 to n do
  begin
    take(e);
    with e do
    begin
      due := due + delay;
      case kind of
        arrive: kind := serve;
        serve: begin kind := leave; sum := sum + client end;
        leave: begin kind := arrive; sum := sum + due end
      end
    end;
    post(e)
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
