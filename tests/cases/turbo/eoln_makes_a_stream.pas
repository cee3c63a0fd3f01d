(* manual: Pascal Report, section 13; a read would take a whole line, were it not for eoln *)
program numbered(input, output);
var
  c: char;
  n: integer;
begin
  n := 0;
  while not eof(input) do
  begin
    n := n + 1;
    write(n, ':');
    while not eoln(input) do
    begin
      read(c);
      write(' ', c)
    end;
    readln;
    writeln
  end
end.
