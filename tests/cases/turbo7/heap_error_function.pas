(* The function gives nil, frees a reserve and has the request tried again, or lets it fail. *)
program Exhaust;
type
  Block = array[1..30000] of byte;
var
  origin, reserve, p: pointer;
  b: ^Block;
  before: longint;
  answer, calls: integer;

function Full(size: word): integer; far;
begin
  Full := answer;
  if size = 0 then exit;
  inc(calls);
  if answer = 2 then freemem(reserve, 40000)
end;

procedure Report; far;
begin
  writeln('code ', exitcode, ' after ', calls);
  erroraddr := nil;
  exitcode := 0
end;

begin
  calls := 0;
  before := memavail;
  mark(origin);
  getmem(p, 1000);
  writeln(before - memavail, ' ', maxavail <= memavail, ' ', heaporg = origin, ' ', heapptr = origin);
  release(origin);
  getmem(p, 0);
  writeln(memavail = before, ' ', p = nil);
  getmem(reserve, 40000);
  heaperror := @Full;
  answer := 1;
  repeat
    new(b)
  until b = nil;
  writeln(calls, ' ', maxavail < sizeof(Block));
  answer := 2;
  getmem(p, 35000);
  writeln(calls, ' ', p = reserve);
  answer := 0;
  exitproc := @Report;
  new(b);
  writeln('not reached')
end.
