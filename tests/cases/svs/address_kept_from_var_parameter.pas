(* expect: trap line 19 *)
{ The pointer outlives the call that made it, so the loop's stores change the index. }
program kept;
var
  a: array[1..10] of integer;
  saved: ^integer;
procedure remember(var n: integer);
begin saved := @n end;
procedure pass(var n: integer);
begin remember(n) end;
procedure work;
var top, i: integer;
begin
  top := 8;
  pass(top);
  for i := 1 to 5 do
  begin
    saved^ := saved^ + 1;
    a[top] := i
  end
end;
begin
  writeln('start');
  work
end.
