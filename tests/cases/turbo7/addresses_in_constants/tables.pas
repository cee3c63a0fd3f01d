unit Tables;
interface
const
  Size = 1 shl 3;
type
  Step = procedure(var n: integer);
  Node = record
    link: pointer;
    name: PChar;
    step: 1..3
  end;
var
  Cells: integer;

procedure Grow(var n: integer);
procedure Shrink(var n: integer);

const
  Steps: array[1..3] of Step = (Grow, Shrink, nil);
  First: Node = (link: nil; name: 'first'; step: 2);
  Last: Node = (link: @First; name: 'last'; step: 1);

implementation
label done;

procedure Grow;
begin
  n := n * 10
end;

procedure Shrink(var n: integer);
begin
  dec(n)
end;

begin
  Cells := 4;
  if Last.link = @First then goto done;
  Cells := 0;
done:
  if Cells = 4 then exit;
  Cells := 0
end.
