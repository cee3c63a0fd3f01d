(* manual: 15.1.3, 15.2.1, 15.6, 15.8 *)
program clock;
const built = compdate;
var first, x: real; i: integer; inside: boolean; today: string[9];
begin
  rewrite(tty);
  today := date;
  writeln(tty, length(built), built[3], length(comptime), length(today), today[7]);
  writeln(tty, (time >= 0) and (time < 86400000), runtime >= 0:5);
  first := random(0.25);
  inside := true;
  for i := 1 to 100 do begin
    x := random();
    inside := inside and (x >= 0) and (x < 1)
  end;
  writeln(tty, inside, random(0.25) = first:5, x <> first:5);
  writeln(tty, round(1495.27, 2):8:1, round(3.1415, -2):8:3, max(1, 2.5, 2):5:1, min('q', 'c'))
end.
