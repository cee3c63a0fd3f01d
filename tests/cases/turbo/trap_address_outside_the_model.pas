(* targets: native *)
(* expect: trap line 10 *)
program outside;
var
  mono: array[1..4000] of byte absolute $B000:0;
  p: ^byte;
begin
  p := ptr($A000, 0);
  writeln('named ', p <> nil);
  mono[1] := 65
end.
