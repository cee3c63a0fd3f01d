{ The array that is overrun is reached under another name each time. }
program names;
type table = array[1..4] of integer;
const limit: table = (10, 20, 50, 100);
var
  copied: table;
  x: integer;

function byvar(var t: table): integer;
var k, n: integer;
begin
  n := 0;
  for k := 1 to 4 do if (k > 1) and (x > t[k - 1]) then n := n + 1;
  byvar := n
end;

function untyped(var bytes): integer;
var
  t: array[1..100] of integer absolute bytes;
  k, n: integer;
begin
  n := 0;
  for k := 1 to 5 do if (k < 5) and (x < t[k]) then n := n + 1;
  untyped := n
end;

function byvalue(t: table): integer;
begin byvalue := byvar(t) end;

function bypointer: integer;
var
  own: table;
  p: ^table;
begin
  own := limit;
  p := addr(own);
  bypointer := byvar(p^)
end;

begin
  x := 30 * ord(eof);
  copied := limit;
  writeln(byvar(limit), ' ', untyped(copied), ' ', byvalue(limit), ' ', bypointer)
end.
