{ Real arithmetic on records: n steps of four bodies that are joined by springs. }
program orbit(input, output);
const
  count = 4;
  tick = 0.0625;
type
  vector = record
    x, y: real
  end;
  body = record
    place, speed: vector
  end;
var
  bodies: array [1..count] of body;
  n: integer;
  result: longint;

procedure pull(var a, b: body);
var
  dx, dy, force: real;
begin
  dx := b.place.x - a.place.x;
  dy := b.place.y - a.place.y;
  force := tick / (1.0 + dx * dx + dy * dy);
  a.speed.x := a.speed.x + dx * force;
  a.speed.y := a.speed.y + dy * force;
  b.speed.x := b.speed.x - dx * force;
  b.speed.y := b.speed.y - dy * force
end;

function bench(n: integer): longint;
var
  r, i, j: integer;
  sum: longint;
begin
  for i := 1 to count do
    with bodies[i] do
    begin
      place.x := i;
      place.y := i * i - 7;
      speed.x := 0.0;
      speed.y := 0.0
    end;
  sum := 0;
  for r := 1 to n do
    for i := 1 to count do
    begin
      for j := i + 1 to count do
        pull(bodies[i], bodies[j]);
      with bodies[i] do
      begin
        place.x := place.x + speed.x * tick;
        place.y := place.y + speed.y * tick;
        if place.y > 0.0 then
          sum := sum + trunc(place.x * 1024.0)
      end
    end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
