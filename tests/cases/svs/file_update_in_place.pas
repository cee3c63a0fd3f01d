(* manual: 6.1.4, 6.2.6 *)
program updateinplace;
{ The first use of f^ after a seek fetches the record, and does not move the file on. }
type
  pair = record key, count: integer end;
var
  f: file of pair;
  p: pair;
  i: integer;
begin
  rewrite(f, 'pairs.dat');
  for i := 0 to 5 do
  begin
    p.key := i; p.count := 10 * i; write(f, p)
  end;
  close(f, lock);

  reset(f, 'pairs.dat');
  f^.count := 1; put(f);
  get(f); write(f^.key:2);
  seek(f, 2); f^.count := f^.count + 1; put(f);
  seek(f, 3); write(f^.key:2); get(f); write(f^.key:2); get(f); write(f^.key:2);
  f^.count := 7; seek(f, 4); put(f);
  seek(f, 1); f^.count := 99; read(f, p); write(p.count:3, f^.key:2);
  seek(f, 6); write(eof(f):6); f^.key := 6; f^.count := 60; writeln(eof(f):6); put(f);
  close(f, lock);

  reset(f, 'pairs.dat');
  while not eof(f) do
  begin
    read(f, p); write(p.key:2, ':', p.count)
  end;
  writeln;
  close(f, purge)
end.
