program Names;
uses Dos;
var
  dir: DirStr;
  name: NameStr;
  ext: ExtStr;
  y, m, d, weekday: word;
begin
  FSplit('C:\A.B\LONGERTHAN8.TEXT', dir, name, ext);
  writeln(dir, ' ', name, ' ', ext);
  writeln(FExpand('d:\a\.\b\..\c.txt'), ' ', FExpand('c:\'), ' ', FExpand('c:\a\'), ' ', FExpand('c:\a\..'));
  writeln(FExpand('x\..\y') = FExpand('Y'), ' [', GetEnv('NO_SUCH_SETTING'), ']');
  GetDate(y, m, d, weekday);
  writeln((y > 1980) or (weekday = 2))
end.
