module errors;
external procedure refuse(0..99);
external var tally: 0..99;
public exception refused;
public procedure refuse(n: 0..99);
begin
  tally := n + 1;
  signal(refused);
  tally := 0
end.
