(* with: --allow pascal-h *)
program switches(input, output);
{ /I stands a file at a line end before its text, and /O leaves a failure to erstat until the next opening. }
var
  f, keys, screen: text;
  bytes: packed file of 0..255;
  n, b: integer;
  c: char;
  how: packed array [0..7] of char;
begin
  rewrite(f, 'two.txt'); writeln(f); writeln(f, 7:1);
  reset(f, 'two.txt', '/x/i');
  writeln(eof(f):6, eoln(f):6);
  get(f); write(eoln(f):6); get(f); writeln(f^:2);
  rewrite(f, 'empty.txt'); reset(f, 'empty.txt', '/I');
  write(eof(f):6); get(f); writeln(eof(f):6);

  reset(bytes, 'two.txt', '/I');
  write(eof(bytes):6); get(bytes); writeln(bytes^:3);
  rewrite(bytes, 'all.bin');
  for n := 255 downto 0 do write(bytes, n);
  reset(bytes);
  n := 256;
  while not eof(bytes) do begin read(bytes, b); if b = n - 1 then n := b end;
  writeln(n:1);
  set_pos(bytes, -1); write(cur_pos(bytes):1, eof(bytes):6);
  setpos(bytes, 5); write(curpos(bytes):2, bytes^:4);
  set_pos(bytes, 999); writeln(cur_pos(bytes):4, eof(bytes):6);

  for n := 0 to 7 do how[n] := ' ';
  how[2] := '/'; how[3] := 'o';
  reset(f, 'absent', how); close(f);
  writeln(erstat(f) <> 0:6, erstat(bytes):2, erstat(keys):2);
  rewrite(f, 'no/folder', '/O'); write(erstat(f) <> 0:6);
  rewrite(f, '  ', '/O'); write(erstat(f) <> 0:6);
  reset(f, 'later.txt', '/O'); rewrite(f); writeln(erstat(f):2);

  { The line end of /I belongs to its file alone. }
  reset(keys, 'tty:', '/I');
  read(input, c); write(c, eoln(keys):6);
  read(keys, c); write('[', c, ']');
  read(keys, c); writeln(c);
  readln(keys);
  reset(keys, 'TTY:', '/I'); readln(keys, n);
  rewrite(screen, 'TTY:'); screen^ := '='; put(screen); break(screen); writeln(screen, n:1);
  rewrite(bytes, 'TTY:'); write(bytes, 111, 107, 10)
end.
