(* manual: 9.3, 9.4, 15.4, 15.9 *)
program functions;
const
  motto = 'Fast and Safe';
  space = index(motto, ' ');
  initial = uppercase(motto[6]);
  digits: array [0..2] of packed array [1..4] of char = ('zero', 'one', 'two');
  second = digits[1];
var
  long: ^string[*];
  s: string;
  i, small: 0..99;
begin
  rewrite(tty);
  s := motto;
  writeln(tty, space, initial, second, '|', lowercase(s), '|', uppercase(s[1:4]));
  writeln(tty, index(s, 'and'), index(s, 'x'), index(s, 'x', -1), search(s, ['A'..'Z'] - ['F']), verify(s, ['F', 'a']));
  substr(s, 6, 3) := '&';
  s[1:4][2:2] := 'ee';
  writeln(tty, s, length(s), upperbound(s));
  new(long, 20000);
  long^ := 'ab';
  for i := 1 to 13 do long^ := long^ || uppercase(long^);
  writeln(tty, length(long^), substr(long^, 16381));
  small := 7;
  getstring('250', small);
  writeln(tty, iostatus = io_novf, small)
end.
