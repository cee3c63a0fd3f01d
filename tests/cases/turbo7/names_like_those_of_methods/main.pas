{ No routine's name can be taken for a method's, nor one method's for another's. }
uses shapes;
var a: t; b: t_;
procedure t__own; begin write('e') end;
begin
  a.m; t__m; a._m; b.m; t__own;
  writeln
end.
