{ Steps through the orders of n things, and flips each like a pile of pancakes. }
program orders(input, output);
type
  row = array [1..10] of integer;
var
  n: integer;
  result: longint;

procedure reverse(var a: row; low, high: integer);
var
  t: integer;
begin
  while low < high do
  begin
    t := a[low];
    a[low] := a[high];
    a[high] := t;
    low := low + 1;
    high := high - 1
  end
end;

function advance(var a: row; count: integer): boolean;
var
  i, j, t: integer;
begin
  i := count - 1;
  while (i > 1) and (a[i] > a[i + 1]) do
    i := i - 1;
  advance := a[i] < a[i + 1];
  if a[i] < a[i + 1] then
  begin
    j := count;
    while a[j] < a[i] do
      j := j - 1;
    t := a[i];
    a[i] := a[j];
    a[j] := t;
    reverse(a, i + 1, count)
  end
end;

function flips(pile: row): integer;
var
  count: integer;
begin
  count := 0;
  while pile[1] <> 1 do
  begin
    reverse(pile, 1, pile[1]);
    count := count + 1
  end;
  flips := count
end;

function bench(n: integer): longint;
var
  a: row;
  i: integer;
  sum: longint;
begin
  for i := 1 to 10 do
    a[i] := i;
  sum := 0;
  repeat
    sum := sum + flips(a)
  until not advance(a, n);
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
