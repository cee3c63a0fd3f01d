{ Merge sort and Shell's sort of n keys. }
program merges(input, output);
type
  list = array [1..1000] of integer;
var
  keys, spare: list;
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

procedure merge(low, high: integer);
var
  middle, i, j, k: integer;
begin
  if low < high then
  begin
    middle := (low + high) div 2;
    merge(low, middle);
    merge(middle + 1, high);
    i := low;
    j := middle + 1;
    for k := low to high do
      if (j > high) or ((i <= middle) and (keys[i] <= keys[j])) then
      begin
        spare[k] := keys[i];
        i := i + 1
      end
      else
      begin
        spare[k] := keys[j];
        j := j + 1
      end;
    for k := low to high do
      keys[k] := spare[k]
  end
end;

procedure shell(var a: list; count: integer);
var
  gap, i, j, t: integer;
begin
  gap := count div 2;
  while gap > 0 do
  begin
    for i := gap + 1 to count do
    begin
      j := i - gap;
      while j > 0 do
        if a[j] > a[j + gap] then
        begin
          t := a[j];
          a[j] := a[j + gap];
          a[j + gap] := t;
          j := j - gap
        end
        else
          j := 0
    end;
    gap := gap div 2
  end
end;

function bench(n: integer): longint;
var
  i: integer;
  sum: longint;
begin
  seed := 1;
  sum := 0;
  fill(n);
  merge(1, n);
  for i := 1 to n do
    sum := sum + (keys[i] and i);
  fill(n);
  shell(keys, n);
  for i := 1 to n do
    sum := sum + (keys[i] or i);
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
