(* expect: trap line 17 *)
{ The check cannot be made before the loop, since a routine that the loop calls changes the index. }
program steps(output);
var
  a: array[1..3] of integer;
  top, i: integer;
procedure bump(var n: integer);
begin n := n + 1 end;
procedure step;
begin bump(top) end;
begin
  top := 1;
  writeln('start');
  for i := 1 to 3 do
  begin
    step;
    a[top] := i
  end
end.
