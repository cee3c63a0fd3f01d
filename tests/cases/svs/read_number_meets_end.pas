(* manual: 6.2.1 8.4.3 *)
(* expect: trap line 19 *)
program meetsend;
var i, sum, count: integer; r: real; c: char; f: interactive; digit: packed record d: 1..9 end;
begin
  rewrite(f, 'numbers.txt'); writeln(f, '7'); writeln(f); close(f, lock);
  reset(f, 'numbers.txt');
  readln(f, digit.d); writeln(digit.d, eof(f):6);
  r := 1; i := 1; c := '*';
  readln(f, r, i, c, digit.d); writeln(r:3:1, i:2, c:2, eof(f):6);
  close(f, purge);

  sum := 0; count := 0;
  while not eof do begin
    read(i); sum := sum + i; count := count + 1
  end;
  writeln(sum, ' ', count);
  { eof gave its warning, so this is an error }
  read(i)
end.
