(* manual: 8.7.1.4 *)
(* expect: trap line 9 *)
program differ;
var
  p: ^array [1..*] of integer;
  fixed: array [1..3] of integer;
begin
  new(p, 4);
  fixed := p^
end.
