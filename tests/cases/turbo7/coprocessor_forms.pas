{$N+,E+}
program Forms;
var
  d: double;
  s: string;
begin
  d := 1 / 3;
  writeln(d:30, ' ', d:0:25, d:0);
  d := 1e25;
  writeln(d:0:1);
  d := 1e40;
  str(d:0:1, s);
  writeln(s);
  d := -2.5;
  writeln(round(d), ' ', round(d - 1), ' ', round(d * 1e8), ' ', d:0:0);
  writeln(random:0:8, ' ', random:0:8)
end.
