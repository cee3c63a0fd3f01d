(* expect: trap line 9 *)
program twice;
var
  p, q: ^integer;
begin
  new(p); new(q);
  dispose(p);
  dispose(q);
  dispose(p)
end.
