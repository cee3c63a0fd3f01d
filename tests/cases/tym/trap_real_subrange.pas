(* manual: 8.2.3, 11.1.1 *)
(* expect: trap line 7 *)
program share;
var part: 0..1 prec 3;
begin
  part := 0.75;
  part := part * 2
end.
