{ Sorts random numbers by heapsort, merge sort and Shell's sort.
  Input: how many numbers, and the rounds. }
program sorting(input, output);
const most = 200000;
type list = array [1..most] of integer;
var
  a, spare: list;
  n, rounds, r, seed, sum: integer;

procedure scramble;
var i: integer;
begin
  for i := 1 to n do
  begin
    seed := (seed * 1103 + 12347) mod 1000003;
    a[i] := seed
  end
end;

procedure heapsort(var a: list; n: integer);
var i, t: integer;

  procedure sift(root, last: integer);
  var child, x: integer; done: boolean;
  begin
    x := a[root];
    done := false;
    while (2 * root <= last) and not done do
    begin
      child := 2 * root;
      if child < last then
        if a[child] < a[child + 1] then child := child + 1;
      if x >= a[child] then done := true
      else begin a[root] := a[child]; root := child end
    end;
    a[root] := x
  end;

begin
  for i := n div 2 downto 1 do sift(i, n);
  for i := n downto 2 do
  begin
    t := a[1]; a[1] := a[i]; a[i] := t;
    sift(1, i - 1)
  end
end;

procedure mergesort(low, high: integer);
var middle, i, j, k: integer;
begin
  if low < high then
  begin
    middle := (low + high) div 2;
    mergesort(low, middle);
    mergesort(middle + 1, high);
    i := low; j := middle + 1; k := low;
    while (i <= middle) and (j <= high) do
    begin
      if a[i] <= a[j] then begin spare[k] := a[i]; i := i + 1 end
      else begin spare[k] := a[j]; j := j + 1 end;
      k := k + 1
    end;
    while i <= middle do begin spare[k] := a[i]; i := i + 1; k := k + 1 end;
    for i := low to k - 1 do a[i] := spare[i]
  end
end;

procedure shellsort;
var gap, i, j, x: integer; placed: boolean;
begin
  gap := 1;
  while gap < n div 3 do gap := 3 * gap + 1;
  repeat
    for i := gap + 1 to n do
    begin
      x := a[i]; j := i; placed := false;
      while (j > gap) and not placed do
        if a[j - gap] > x then begin a[j] := a[j - gap]; j := j - gap end
        else placed := true;
      a[j] := x
    end;
    gap := gap div 3
  until gap = 0
end;

procedure verify;
var i: integer;
begin
  for i := 2 to n do
  begin
    if a[i - 1] > a[i] then writeln('out of order at ', i:1);
    sum := (sum * 7 + a[i]) mod 999983
  end
end;

begin
  read(n, rounds);
  seed := 1; sum := 0;
  for r := 1 to rounds do
  begin
    scramble; heapsort(a, n); verify;
    scramble; mergesort(1, n); verify;
    scramble; shellsort; verify
  end;
  writeln('checksum ', sum:1)
end.
