(* manual: Turbo Pascal 3 Reference Manual, chapters 6 and 16 *)
program bytes;
var
  i: integer;
  b: byte;
  flags: array [1..3] of boolean;
  c: char;
  s: string[5];
begin
  i := $1234;
  writeln(hi(i), lo(i):4, swap(i):6, hi(-1):4, lo(-2):4, swap($80):7);
  { a sign binds more tightly than any other operator }
  i := 6;
  writeln(-i shr 1, i * -2:4, -i and 3:2, not i:3, i xor 5:2, true xor true:6);
  { the bounds of a for statement are integers, whatever its variable is }
  i := 0;
  for b := 0 to i - 1 do write('never');
  for b := 253 to 255 do write(b:4);
  writeln;
  fillchar(flags, sizeof(flags), true);
  writeln(flags[3], trunc(32767.9):6, round(-32768.4):7, trunc(300.0) * 300:6, frac(1e20):4:1);
  for c := '`' to '{' do write(upcase(c));
  writeln(ord(upcase(#228)):4);
  { a string of one character is a char }
  s := 'yes';
  c := copy(s, 2, 1);
  case copy(s, 1, 1) of
    'y': writeln(c, upcase(copy(s, 3, 1)), ord(copy(s, 1, 1)):4, copy(s, 1, 1) in ['x'..'z']:5, concat(s))
  end
end.
