(* manual: Turbo Pascal 3 Reference Manual, chapter 14, Logical devices *)
program devices;
var
  t: text;
  c: char;
  s: string[10];

procedure greet(var device: text; name: char);
begin
  writeln(device, 'to ', name)
end;

begin
  greet(con, 'c');
  greet(trm, 't');
  greet(lst, 'l');
  greet(output, 'o');
  assign(t, 'lst:');
  rewrite(t);
  greet(t, 'n');
  close(t);
  repeat until keypressed;
  repeat
    read(kbd, c);
    write(ord(c):4)
  until c = ^M;
  writeln;
  readln(con, s);
  writeln(s);
  readln(trm, s);
  writeln(s);
  assign(output, 'log.txt');
  rewrite(output);
  writeln('logged');
  close(output);
  assign(input, 'log.txt');
  reset(input);
  readln(s);
  writeln(con, '[', s, ']')
end.
