(* manual: 9.2.2.1.1 *)
(* expect: trap line 7 *)
program options(output);
var
  f: text;
begin
  rewrite(f, 'data.sa;Q')
end.
