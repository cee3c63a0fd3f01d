(* manual: 9 *)
program argument;
{$R-}
{ Only an assignment refuses such a constant, so a branch for another machine may pass one. }
type
  byte = -128..127;

procedure show(b: byte);
begin
  writeln(b)
end;

begin
  show(20116)
end.
