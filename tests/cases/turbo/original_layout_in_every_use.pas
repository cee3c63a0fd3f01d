(* with: --layout original *)
{ Six-byte reals and short sets as constants, parameters, results, elements and operands. }
program everyuse;
type
  letters = set of 'A'..'Z';
  digits = set of '0'..'9';
  pair = record x: real; s: digits end;
const
  vowels: letters = ['A', 'E', 'I', 'O', 'U'];
  table: array[1..2] of pair = ((x: 0.1; s: ['0']), (x: -1e30; s: ['8', '9']));
var
  every: set of char;
  s: letters;
  x: real;
  c: char;

function sum(n: integer; total: real): real;
begin
  if n = 0 then sum := total else sum := sum(n - 1, total + 0.25)
end;

procedure halve(n: integer; x: real);
begin
  if n = 0 then write(x:0:3, ' ') else halve(n - 1, x / 2)
end;

procedure add(var s: letters; more: letters; var x: real);
begin
  s := s + more - ['E'];
  x := x * 2
end;

begin
  x := 0.1;
  writeln(x = 0.1, ' ', x = table[1].x, ' ', table[2].x, ' ', sum(4, 1):0:2);
  s := ['Z'];
  add(s, vowels, x);
  every := s + table[2].s + ['!'];
  for c := ' ' to '~' do if c in every then write(c);
  s := every * ['I'..'Z'];
  writeln(' ', s = ['I', 'O', 'U', 'Z'], ' ', s <= every, ' ', 'A' in s, ' ', x:0:1);
  x := 1e-38;
  x := x / 1e10;
  halve(3, 1);
  writeln(x = 0)
end.
