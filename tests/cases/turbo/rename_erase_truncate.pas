(* manual: Turbo Pascal 3 Reference Manual, chapters 14 and 20 *)
program housekeeping;
type
  name = string[20];
var
  f: file of integer;
  raw: file;
  bytes: array [1..16] of byte;
  i, got: integer;

function exists(which: name): boolean;
var
  probe: file;
begin
  assign(probe, which);
  {$I-} reset(probe); {$I+}
  exists := ioresult = 0
end;

begin
  assign(f, 'b:first.dat');
  rewrite(f);
  for i := 1 to 6 do write(f, i);
  flush(f);
  longseek(f, 4.0);
  writeln(longfilepos(f):4:1, longfilesize(f):4:1);
  truncate(f);
  writeln(filesize(f), eof(f):5);
  close(f);
  rename(f, 'second.dat');
  writeln(exists('first.dat'), exists('second.dat'):5);
  reset(f);
  seek(f, 3);
  read(f, i);
  writeln(i);
  close(f);
  assign(raw, 'second.dat');
  reset(raw, 1);
  blockread(raw, bytes, 16, got);
  writeln(filesize(raw), got:2);
  reset(raw);
  writeln(filesize(raw));
  close(raw);
  erase(raw);
  writeln(exists('second.dat'))
end.
