(* manual: 9.2.1, 9.3.1, 9.3.2 *)
program positions(input, output);
type
  pair = record left, right: integer end;
var
  f: file of pair;
  t, untouched: text;
  c: char;
  i: integer;

procedure scratch(depth: integer);
var
  own: file of integer;
begin
  rewrite(own);
  write(own, depth);
  if depth < 3 then scratch(depth + 1);
  reset(own);
  write(own@:2)
end;

begin
  rewrite(f);
  write(position(f):2);
  for i := 1 to 3 do
  begin
    f@.left := i;
    f@.right := -i;
    put(f);
    write(position(f):2)
  end;
  writeln(eof(f):6);
  reset(f);
  while not eof(f) do
  begin
    write(position(f):2, f@.right:3);
    get(f)
  end;
  writeln(position(f):2);
  rewrite(t);
  writeln(t, 'ab');
  write(t, 'c');
  write(position(t):2);
  reset(t);
  write(position(t):2);
  read(t, c);
  write(position(t):2);
  readln(t);
  writeln(position(t):2, t@:2);
  write(eof(untouched), position(untouched):2);
  reset(untouched);
  writeln(eof(untouched):6, position(untouched):2);
  read(c);
  writeln(position(input):2);
  scratch(1);
  writeln
end.
