(* expect: error 12 line 6 *)
program wide;
const largest = 377777777777b;
var n: 0..largest;
begin
  n := largest
end.
