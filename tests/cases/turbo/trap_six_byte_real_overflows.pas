(* with: --layout original *)
(* expect: trap line 6 *)
var x: real;
begin
  x := 1e30;
  x := x * x
end.
