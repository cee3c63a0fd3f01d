(* manual: 14.3.2 *)
program lines;
var line: string[20];
begin
  reset(input);
  rewrite(output);
  while not eof do begin
    readln(line);
    writeln('[', line, ']')
  end
end.
