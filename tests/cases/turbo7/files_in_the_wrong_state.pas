{$I-}
program States;
var
  t: text;
  f: file of word;
  u: file;
  w: word;
  c: char;
  buffer: array[1..200] of char;
  line: array[0..7] of char;

procedure Tell(what: string);
var
  code: integer;
begin
  code := ioresult;
  writeln(what, ': ', code)
end;

begin
  assign(t, 'STATES.TXT');
  write(t, 'x'); Tell('write to a closed file');
  read(t, c); Tell('read from a closed file');
  flush(t); Tell('flush of a closed file');
  rename(t, 'OTHER.TXT'); Tell('rename of a missing file');
  reset(t);
  w := inoutres;
  inoutres := 0;
  writeln('waiting: ', w);
  inoutres := 77; Tell('stored');
  rewrite(t);
  writeln(t, 'long enough');
  close(t);
  settextbuf(t, buffer);
  reset(t);
  read(t, line);
  close(t);
  writeln(line, '|', line:9);
  assign(f, 'STATES.DAT');
  rewrite(f);
  write(f, w, w, w, w, w);
  close(f);
  assign(u, 'STATES.DAT');
  reset(u, 4);
  blockread(u, line, 1);
  blockread(u, line, 2, w);
  writeln(w, ' of ', filesize(u));
  seek(u, 1);
  blockread(u, line, 2); Tell('short read');
  close(u);
  assign(output, 'STATES.TXT');
  rewrite(output);
  write('a');
  close(output);
  append(output);
  write('b');
  close(output);
  assign(output, '');
  rewrite(output);
  reset(t);
  read(t, line);
  writeln(line)
end.
