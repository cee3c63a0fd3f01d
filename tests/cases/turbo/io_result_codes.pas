(* manual: Turbo Pascal 3 Reference Manual, chapter 14 and appendix G *)
program codes;
var
  t, u: text;
  f: file of integer;
  i: integer;
begin
  {$I-}
  assign(t, 'absent.txt');
  reset(t);
  writeln('lost while the failure waits');
  i := ioresult;
  writeln('no file ', i, ', then ', ioresult);
  erase(t);
  writeln('lost too, but not the code after it', ioresult);
  rewrite(t);
  read(t, i);
  i := ioresult;
  writeln('not for input ', i);
  writeln(t, '12x');
  close(t);
  write(t, 'closed');
  i := ioresult;
  writeln('not open ', i);
  reset(t);
  write(t, 'x');
  i := ioresult;
  writeln('not for output ', i);
  read(t, i);
  i := ioresult;
  writeln('bad number ', i);
  close(t);
  assign(f, 'numbers.dat');
  rewrite(f);
  write(f, i);
  read(f, i);
  i := ioresult;
  writeln('past the end ', i);
  seek(f, 5);
  i := ioresult;
  writeln('seek ', i);
  close(f);
  rename(f, 'absent.txt');
  i := ioresult;
  writeln('name taken ', i);
  assign(u, 'CON:');
  erase(u);
  i := ioresult;
  writeln('device ', i)
end.
