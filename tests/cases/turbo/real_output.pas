(* manual: Turbo Pascal 3 Reference Manual, chapter 14, Write parameters *)
program reals;
var
  x: real;
  s: string[30];
begin
  x := 123.456;
  writeln('[', x, '][', -x, '][', 0.0, ']');
  writeln('[', x:1, '][', x:8, '][', -x:8, '][', x:12, '][', x:20, ']');
  writeln('[', x:0:0, '][', x:8:1, '][', -x:2:4, '][', x:10:25, ']');
  writeln(2.675:0:2, 0.5:4:0, 9.999:6:2, 1e15:18:0, 0.1:23:20);
  writeln(1e-5, 9.99999999999e9);
  str(x, s);
  writeln('[', s, ']');
  writeln(true, false:6, 'c':3, 'text':2, 'text':6, -5:-3, '':2, '|')
end.
