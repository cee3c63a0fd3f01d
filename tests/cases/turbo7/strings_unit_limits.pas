program Edges;
uses Strings;
var
  a: array[0..299] of char;
  i: integer;
begin
  StrCopy(a, 'abc');
  writeln(StrLCat(a, 'defgh', 5), ' ', StrLCat(a, 'x', 2), ' ', StrMove(a + 1, a, 3) - a, a);
  writeln(StrComp('a', 'c'), ' ', StrLIComp('abX', 'ABy', 2), ' ', StrLIComp('abX', 'ABy', 3), ' ', StrComp('', 'a'));
  writeln(StrScan(a, #0) - a, ' ', StrRScan(a, 'a') - a, ' ', StrPos(a, '') = nil, ' ', StrPos(a, 'cex') = nil);
  writeln(StrNew('') = nil, ' ', StrNew(nil) = nil, ' [', StrPCopy(a, ''), ']');
  StrDispose(nil);
  for i := 1 to 28 do StrCat(a, '0123456789');
  writeln(StrLen(a), ' ', a)
end.
