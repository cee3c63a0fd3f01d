(* manual: 5.3.6.7 *)
(* expect: error line 5 *)
program untyped(output);
var
  f: file;
begin
  reset(f)
end.
