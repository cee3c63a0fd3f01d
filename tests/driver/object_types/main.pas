program Main;
uses Shapes;
type
  PBox = ^TBox;
  TBox = object(Shapes.TCube)
    asked: array [1..20] of longint;
    function Area: longint; virtual;
  end;

function TBox.Area: longint;
begin
  asked[20] := Shapes.TCube.Area - sqr(self.side);
  Area := asked[20]
end;

var
  shape: PShape;
  parts: integer;
begin
  readln(parts);
  shape := new(PBox, Init(2));
  writeln(shape^.Share(parts), ' ', Shapes.Twice(Sample), ' ', Made);
  dispose(shape, Done)
end.
