(* targets: native *)
{ A variable has one address under all its names, in every activation and in a heap of many segments. }
program names;
type
  block = array[0..29999] of byte;
var
  count, i, first, cell: integer;
  p: ^block;
  upper: array[0..159] of integer absolute $B800:0;
  lower: array[0..159] of integer absolute $B800:2;
  mono: integer absolute $B000:$10;

procedure bump(var data);
begin
  memw[dseg:ofs(data)] := memw[seg(data):ofs(data)] + 1
end;

function sum(n, outer: integer): integer;
var
  own: integer;
begin
  own := n;
  if n > 0 then own := sum(n - 1, ofs(own)) + own;
  if outer <> 0 then memw[sseg:outer] := memw[sseg:outer] + 100;
  sum := own mod 100
end;

begin
  count := 0;
  for i := 1 to 1000 do bump(count);
  first := 0;
  for i := 1 to 14 do
  begin
    new(p);
    p^[29999] := 0;
    mem[seg(p^) + 1874:ofs(p^) + 15] := i;
    if (ptr(seg(p^), ofs(p^)) = p) and (ofs(p^) < 16) then first := first + p^[29999]
  end;
  for i := 0 to 159 do upper[i] := i;
  lower := upper;
  i := upper[100];
  for cell := 0 to 160 do memw[$B800:2 * cell] := $0720;
  bump(count);
  writeln(count, ' ', first, ' ', i, ' ', sum(4, 0), ' ', seg(mono) = $B000, ' ', ofs(mono))
end.
