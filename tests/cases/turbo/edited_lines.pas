(* manual: Turbo Pascal 3 Reference Manual, chapter 14, Standard files and Read procedure *)
program lines;
var
  a, b: integer;
  x: real;
  c, d: char;
  s: string[20];
  field: array [1..6] of char;
begin
  { each read takes a new line, and what the line lacks is left alone }
  read(a);
  b := 7;
  read(a, b);
  writeln(a, ' ', b);
  readln(c, d);
  writeln(c, ord(d):3);
  buflen := 4;
  readln(s);
  writeln(s, buflen:4);
  readln(x, s);
  writeln(x:0:1, '[', s, ']');
  readln(field);
  writeln('[', field, ']');
  readln(a, b);
  writeln(a, ' ', b);
  while not eof do
  begin
    readln(s);
    writeln(length(s))
  end
end.
