(* manual: Turbo Pascal 3 Reference Manual, chapter 20, I/O redirection *)
{$G512,P512,D-}
program filter;
var
  c: char;
begin
  { a line end is two characters }
  while not eof do
  begin
    read(c);
    if c < ' ' then write('<', ord(c), '>') else write(upcase(c))
  end;
  read(c);
  writeln(ord(c))
end.
