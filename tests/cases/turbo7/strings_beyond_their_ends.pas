program Ends;
var
  s, long: string;
  short: string[4];
begin
  s := 'hello';
  writeln(copy(s, -2, 3), '|', copy(s, 300, 1), '|', copy(s, 2, -1), '|', pos('', s));
  delete(s, 0, 2);
  insert('<', s, -4);
  insert('>', s, 999);
  short := 'ab';
  insert(s, short, 2);
  writeln(s, ' ', short);
  fillchar(long, sizeof(long), 'x');
  long[0] := #250;
  writeln(length(long + s), ' ', pos('>', long + s), ' ', copy(long + s + s, 250, 20), ' ', long + s = long + s + s)
end.
