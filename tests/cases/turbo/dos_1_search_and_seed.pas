(* targets: native *)
{ Searching by a file control block, setting the seed of random, and an empty name. }
program older;
var
  r: record ax, bx, cx, dx, bp, si, di, ds, es, flags: integer end;
  block, entry: array[0..36] of char;
  f: text;
  first: integer;

procedure call(number: integer; var data);
begin
  r.ax := number shl 8; r.ds := seg(data); r.dx := ofs(data);
  msdos(r)
end;

begin
  assign(f, 'b.dat'); rewrite(f); close(f);
  assign(f, 'apple.dat'); rewrite(f); write(f, 'red'); close(f);
  block := #0'????????DAT                         ';
  call($1A, entry);
  call($11, block);
  while lo(r.ax) = 0 do
  begin
    writeln(copy(entry, 2, 11), ord(entry[29]):2);
    call($12, block)
  end;
  memw[dseg:$1FC] := 5; memw[dseg:$1FE] := 6; first := random(30000);
  memw[dseg:$1FC] := 5; memw[dseg:$1FE] := 6;
  writeln(random(30000) = first);
  assign(f, ''); {$I-} reset(f); {$I+}
  writeln(ioresult)
end.
