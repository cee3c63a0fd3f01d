{ Counts made-up words in a chained hash table, and numbers in an open one.
  Input: the words in a round, and the rounds. }
program hashing(input, output);
const buckets = 8191; slots = 65521; wordmax = 8;
type
  spelling = packed array [1..wordmax] of char;
  link = ^entry;
  entry = record name: spelling; count: integer; next: link end;
var
  chains: array [0..buckets] of link;
  keys, counts: array [0..slots] of integer;
  words, rounds, r, i, seed, distinct, probes, sum: integer;
  w: spelling;

function random(limit: integer): integer;
begin
  seed := (seed * 1597 + 51749) mod 1000003;
  random := seed div 7 mod limit
end;

procedure invent(var w: spelling);
var i, size: integer;
begin
  size := 2 + random(5);
  for i := 1 to wordmax do
    if i <= size then w[i] := chr(ord('a') + random(9)) else w[i] := ' '
end;

procedure note(var w: spelling);
var h, i: integer; p: link; found: boolean;
begin
  h := 0;
  for i := 1 to wordmax do h := (h * 31 + ord(w[i])) mod buckets;
  p := chains[h]; found := false;
  while (p <> nil) and not found do
    if p^.name = w then found := true else p := p^.next;
  if not found then
  begin
    new(p);
    p^.name := w; p^.count := 0; p^.next := chains[h];
    chains[h] := p;
    distinct := distinct + 1
  end;
  p^.count := p^.count + 1
end;

procedure tally(key: integer);
var h: integer;
begin
  h := key * 4051 mod slots;
  while (keys[h] <> key) and (keys[h] <> 0) do
  begin
    h := (h + 1) mod slots;
    probes := probes + 1
  end;
  keys[h] := key;
  counts[h] := counts[h] + 1
end;

procedure empty;
var h: integer; p, q: link;
begin
  for h := 0 to buckets do
  begin
    p := chains[h];
    while p <> nil do
    begin
      sum := (sum + p^.count * h) mod 1000003;
      q := p^.next; dispose(p); p := q
    end;
    chains[h] := nil
  end;
  for h := 0 to slots do
  begin
    sum := (sum + counts[h] * (h mod 100)) mod 1000003;
    keys[h] := 0; counts[h] := 0
  end
end;

begin
  read(words, rounds);
  seed := 1; distinct := 0; probes := 0; sum := 0;
  for i := 0 to buckets do chains[i] := nil;
  for i := 0 to slots do begin keys[i] := 0; counts[i] := 0 end;
  for r := 1 to rounds do
  begin
    for i := 1 to words do
    begin
      invent(w); note(w);
      tally(1 + random(700) * random(600))
    end;
    empty
  end;
  writeln(distinct:1, ' words, ', probes:1, ' probes, checksum ', sum:1)
end.
