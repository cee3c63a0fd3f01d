(* manual: 9.1, 11.2.2 *)
(* expect: error line 8 *)
program fixed;
type point = record x, y: integer end;
const origin: point = (0, 0);
begin
  with origin do
    x := 1
end.
