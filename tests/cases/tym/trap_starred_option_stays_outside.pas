(* expect: trap line 8 *)
program stars options *nocheck;
var
  small: 0..9;
  ten: integer := 10;
procedure inner;
begin
  small := ten
end;
begin
  small := ten;
  inner
end.
