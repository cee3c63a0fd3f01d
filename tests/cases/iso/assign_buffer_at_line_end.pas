(* manual: 6.5.5 6.6.5.2 6.9.1 *)
program AssignBufferAtLineEnd(output);
var
  f: text;
  c: char;
begin
  rewrite(f);
  writeln(f, 'a');
  writeln(f, 'b');
  reset(f);
  get(f);
  f^ := 'x';
  write(f^, eoln(f));
  read(f, c);
  write(c);
  read(f, c);
  writeln(c, '[', f^, ']');
  reset(f);
  get(f);
  writeln('[', f^, ']')
end.
