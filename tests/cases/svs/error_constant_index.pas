(* manual: 9 A.3 *)
(* expect: error 169 line 7 *)
program constantindex;
var a: array [1..5] of integer;
begin
  {$R-} a[7] := 0; {$R+}
  a[6] := 0
end.
