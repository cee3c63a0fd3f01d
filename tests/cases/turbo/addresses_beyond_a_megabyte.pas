(* targets: native *)
{ seg and ofs name every variable for good, even of a heap that no PC could hold. }
type block = array[0..9999] of integer;
var
  p: ^block;
  segments, offsets: array[1..200] of integer;
  i, wrong: integer;
begin
  for i := 1 to 200 do
  begin
    new(p);
    p^[0] := i;
    segments[i] := seg(p^);
    offsets[i] := ofs(p^)
  end;
  wrong := 0;
  for i := 1 to 200 do
  begin
    p := ptr(segments[i], offsets[i]);
    if (p^[0] <> i) or (memw[segments[i]:offsets[i]] <> i) then wrong := wrong + 1
  end;
  writeln(wrong)
end.
