(* manual: 10.2.2 *)
(* expect: error line 6 *)
program short;
var row: array [1..3] of integer;
begin
  row := (1, 2)
end.
