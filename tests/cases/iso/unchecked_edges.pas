(* with: --no-checks *)
(* expect: trap line 17 *)
{ What LLVM leaves undefined has one result at every level. }
program edges(output);
var
  lowest, divisor, unused: integer;
  huge: real;
begin
  lowest := -maxint - 1;
  divisor := -1;
  writeln(lowest mod divisor:1, ' ', lowest div divisor:1);
  huge := 1e30;
  writeln(trunc(huge):1, ' ', round(-huge):1);
  unused := maxint;
  if unused + 1 < unused then writeln('1');
  divisor := 0;
  unused := 7 div divisor
end.
