(* manual: Turbo Pascal 3 Reference Manual, chapters 15, 20 and 22 *)
program addresses;
var
  row: array [1..4] of integer;
  p: ^integer;
  block: ^byte;
  i, before: integer;
begin
  for i := 1 to 4 do row[i] := 10 * i;
  p := ptr(seg(row), ofs(row) + 2 * sizeof(integer));
  write(p^);
  p := addr(row[1]);
  p := ptr(ord(p) + sizeof(integer));
  p^ := 21;
  writeln(row[2]:3, ptr(0, 0) = nil:5, ptr(0) = nil:5);
  before := memavail;
  getmem(block, 1600);
  writeln(before - memavail in [100, 101], maxavail <= memavail:5);
  freemem(block, 1600);
  writeln(memavail = before);
  { a size above maxint is held as a negative integer }
  i := 20000;
  getmem(block, i * 2);
  fillchar(block^, i * 2, 7);
  block := ptr(ord(block) + i + (i - 1));
  writeln(block^)
end.
