(* manual: 7.4 *)
(* expect: trap line 6 *)
program unset;
var action: procedure;
begin
  action
end.
