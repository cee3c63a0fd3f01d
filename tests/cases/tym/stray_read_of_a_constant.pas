(* with: --no-checks *)
program constants;
const
  limit: array[1..4] of integer = (10, 20, 50, 100);
  word = 'abcd';
var k, n, m, seen: integer; c: char;
begin
  rewrite(tty);
  n := 0;
  m := 0;
  for k := 1 to 4 do
  begin
    seen := limit[k - 1];
    c := word[k + 1];
    n := n + ord(k > 1) * ord(30 > seen);
    m := m + ord(k < 4) * ord(c = 'c')
  end;
  writeln(tty, n:1, ' ', m:1)
end.
