(* manual: 8.1 4.7.4 6.2.4.5 *)
program edges;
var s: string[60]; t: string[255]; a: packed array [1..8] of char;
begin
  s := 'North gate. Old well. Mill.';
  writeln(copy(s, 1, 11), '|', copy(s, 13, 9), '|', copy(s, 23, 99));
  writeln('[', copy(s, 0, 3), copy(s, -1, 9), copy(s, 28, 1), copy(s, 3, 0), copy(s, 3, -1), ']');
  writeln(pos('Old', s):3, pos('New', s):2, pos('', s):2, pos('', ''):2, pos(s, 'North'):2, pos('.', s):3);
  delete(s, 0, 2); delete(s, 2, 0); delete(s, 28, 1); delete(s, 2, -1); writeln(length(s));
  delete(s, 6, 99); writeln(s);
  insert('x', s, 0); insert('x', s, 7); insert(s, s, 2); writeln(s);
  s := ''; insert('ab', s, 1); s := concat(s, '-', s); writeln(s, '|', s:2, '|', s:7);
  t := concat(s, s, s, s, s); t := concat(t, t, t, t, t); t := concat(t, t, s);
  writeln(length(t), t[255]:2, ord(t[0]):4);
  s := 'a\80';
  writeln(s > 'az':1, s < concat(s, ' '):5, '' < s:5);
  a := 'abcdefgh'; s := 'xxyz';
  writeln(scaneq(8, 'c', a):2, scaneq(8, 'z', a):2, scaneq(0, 'a', a):2, scaneq(5, 'x', s):2, scanne(4, 'x', s[1]):2);
  writeln(scaneq(-8, 'c', a[8]):3, scaneq(-4, 'z', a[8]):3, '|', a:3, '|', a:9)
end.
