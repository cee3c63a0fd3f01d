(* manual: 9.2.2.1, 9.3.2 *)
program devices(input, output);
var
  console, printer: text;
  n: integer;
  line: string [10];
  name: array [1..8] of char;
begin
  reset(input);
  rewrite(output);
  reset(console, '#CN');
  readln(console, n);
  rewrite(printer, '#LP; 5');
  writeln(printer, n + 1:1);
  printer@ := '!';
  put(printer);
  writeln(printer);
  name := 'out.sa  ';
  rewrite(printer, name);
  writeln(printer, 'on disk');
  reset(console, 'out.sa:1; DI24');
  readln(console, line);
  writeln('[', line, ']')
end.
