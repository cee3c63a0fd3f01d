(* manual: 9.3.2, 9.4.1.1, 9.4.1.5 *)
program writer(output);
var
  word: array [1..5] of char;
  s: string [10];
  yes: Boolean;
begin
  word := 'whole';
  s := 'text';
  yes := true;
  writeln('[', yes, '][', not yes, '][', yes:1, '][', yes:7, '][', not yes:6, ']');
  writeln('[', word:2, '][', word:7, '][', s:1, '][', s:6, '][', 'c':3, '][', -123:1, '][', 45:4, ']');
  output@ := 'p';
  put;
  output@ := 'q';
  put(output);
  writeln;
  page(output)
end.
