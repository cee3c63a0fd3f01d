(* expect: trap line 13 *)
program overlay(output);
var
  count: array[boolean] of integer;
  both: record case boolean of false: (small: 0..100); true: (flag: boolean) end;
  b: boolean;
begin
  for b := false to true do count[b] := 0;
  both.small := 1;
  count[both.flag] := 1;
  writeln('start');
  both.small := 2;
  count[both.flag] := 1
end.
