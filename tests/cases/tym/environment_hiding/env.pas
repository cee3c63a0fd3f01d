envmodule shared options special (word);
$IF big const size_of_row = 10;
$IFNOT big const size_of_row = 2;
$ENABLE only_here
type
  colour = (red, green);
  pair = record shade: colour; weight: machine_word end;
  row = array [1..size_of_row] of integer;
const first: pair = ((succ(red)), 5);
external const limit: integer;
external var
  unused: row;
  speed: (slow, fast);
  calls: integer;
external exception refused;
external procedure never_defined(never_declared);
external function shade_of(pair): colour;
external procedure act(integer);
external procedure note
end.
