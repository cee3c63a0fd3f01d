(* expect: trap line 13 *)
program clears;
type link = ^node; node = record key: integer end;
var p: link;
procedure zero(var n: integer);
begin n := 0 end;
procedure clear(var n: integer);
begin zero(n) end;

begin
  p := nil;
  writeln('start');
  clear(p^.key)
end.
