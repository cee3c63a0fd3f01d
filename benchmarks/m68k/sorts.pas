{ Bubble, insertion and heap sort of n keys, and a binary search for each. }
program sorts(input, output);
const
  size = 500;
type
  list = array [1..size] of integer;
var
  keys: list;
  seed, n: integer;
  result: longint;

procedure fill(count: integer);
var
  i: integer;
begin
  for i := 1 to count do
  begin
    seed := (seed * 5 + 1237) and 4095;
    keys[i] := seed
  end
end;

procedure exchange(var a, b: integer);
var
  t: integer;
begin
  t := a;
  a := b;
  b := t
end;

procedure bubble(count: integer);
var
  i, top: integer;
begin
  for top := count downto 2 do
    for i := 1 to top - 1 do
      if keys[i] > keys[i + 1] then
        exchange(keys[i], keys[i + 1])
end;

procedure insertion(var a: list; count: integer);
var
  i, j, key: integer;
  placed: boolean;
begin
  for i := 2 to count do
  begin
    key := a[i];
    j := i - 1;
    placed := false;
    while (j >= 1) and not placed do
      if a[j] > key then
      begin
        a[j + 1] := a[j];
        j := j - 1
      end
      else
        placed := true;
    a[j + 1] := key
  end
end;

procedure sift(parent, last: integer);
var
  child: integer;
begin
  child := 2 * parent;
  while child <= last do
  begin
    if child < last then
      if keys[child] < keys[child + 1] then
        child := child + 1;
    if keys[parent] >= keys[child] then
      exit(sift);
    exchange(keys[parent], keys[child]);
    parent := child;
    child := 2 * parent
  end
end;

procedure heap(count: integer);
var
  i: integer;
begin
  for i := count div 2 downto 1 do
    sift(i, count);
  for i := count downto 2 do
  begin
    exchange(keys[1], keys[i]);
    sift(1, i - 1)
  end
end;

function places(count: integer): longint;
var
  wanted, low, high, middle: integer;
  sum: longint;
begin
  sum := 0;
  for wanted := 1 to count do
  begin
    low := 1;
    high := count;
    while low < high do
    begin
      middle := (low + high) div 2;
      if keys[middle] < wanted * 8 then low := middle + 1 else high := middle
    end;
    sum := sum + low
  end;
  places := sum
end;

function bench(n: integer): longint;
var
  sum: longint;
begin
  seed := 1;
  fill(n);
  bubble(n);
  sum := places(n);
  fill(n);
  insertion(keys, n);
  sum := sum + places(n);
  fill(2 * n);
  heap(2 * n);
  bench := sum + places(2 * n)
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
