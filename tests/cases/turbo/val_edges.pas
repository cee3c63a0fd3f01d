{ What Turbo Pascal 3.02 gives where a number is cut short or too large. }
program edges;
type
  line = string[10];

procedure try(s: line);
var
  n, code: integer;
  x: real;
begin
  n := 99; x := 99;
  val(s, n, code); write(n, ' ', code);
  val(s, x, code); writeln(' ', x:0:2, ' ', code)
end;

begin
  try('+'); try('$'); try('$1G'); try('-$10'); try('70000'); try('1e'); try('1e+'); try('2e3x');
  try('.'); try('.5'); try('5.'); try('-x'); try(' 1'); try('-1.5k')
end.
