(* manual: 12.3, 14.1, 14.5 *)
program binary;
type list = array [1..*] of integer;
var
  f, copy: file of *;
  logs: array [1..2] of text;
  p: ^list;
  n: integer;
  name: string[10];
begin
  rewrite(tty);
  copy := nilf;
  rewrite(f, 'data.bin');
  writeln(tty, copy = nilf, f = nilf:6, cursor(f));
  copy := f;
  new(p, 3);
  p^ := (10, 20, 30);
  name := 'list';
  write(copy, upperbound(p^), p^: size(p^, upperbound(p^)), name);
  writeln(tty, copy = f, extent(f) = 16 + size(name):6);
  close(f);
  update(f, 'data.bin');
  writern(f, 1 + 2 * size(integer), n);
  writern(f, 1 + 2 * size(integer), 21);
  readrn(f, 1, n);
  new(p, n);
  name := '';
  read(f, p^: size(p^, n), name);
  writeln(tty, p^[1], p^[2], p^[3], name:5, eof(f):5);
  empty(f);
  writeln(tty, extent(f));
  scratch(f);
  rewrite(logs[2], 'log.txt');
  writeln(logs[2], 'kept', 1);
  reset(logs[1], 'log.txt');
  readln(logs[1], name);
  writeln(tty, name, ' ', filename(logs[1]));
  close
end.
