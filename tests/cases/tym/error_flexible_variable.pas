(* manual: 8.7.1.2 *)
(* expect: error line 5 *)
program flexible;
type list = array [1..*] of integer;
var numbers: list;
begin
end.
