{ Moves a cluster of bodies under gravity. Input: the bodies and the steps. }
program nbody(input, output);
const most = 64; dt = 0.001; softening = 0.05;
type
  vector = array [1..3] of real;
  body = record place, speed: vector; mass: real end;
var
  bodies: array [1..most] of body;
  n, steps, s, seed: integer;

function random: real;
begin
  seed := (seed * 421 + 17117) mod 81000;
  random := seed / 81000 - 0.5
end;

procedure create;
var i, k: integer;
begin
  for i := 1 to n do
    with bodies[i] do
    begin
      for k := 1 to 3 do begin place[k] := 10 * random; speed[k] := random end;
      mass := 0.01 * (1 + random)
    end
end;

function distance(var a, b: body; var apart: vector): real;
var k: integer; sum: real;
begin
  sum := softening;
  for k := 1 to 3 do
  begin
    apart[k] := a.place[k] - b.place[k];
    sum := sum + sqr(apart[k])
  end;
  distance := sqrt(sum)
end;

procedure advance;
var i, j, k: integer; apart: vector; d, pull: real;
begin
  for i := 1 to n - 1 do
    for j := i + 1 to n do
    begin
      d := distance(bodies[i], bodies[j], apart);
      pull := dt / (d * d * d);
      for k := 1 to 3 do
      begin
        bodies[i].speed[k] := bodies[i].speed[k] - apart[k] * bodies[j].mass * pull;
        bodies[j].speed[k] := bodies[j].speed[k] + apart[k] * bodies[i].mass * pull
      end
    end;
  for i := 1 to n do
    with bodies[i] do
      for k := 1 to 3 do place[k] := place[k] + dt * speed[k]
end;

function energy: real;
var i, j, k: integer; e: real; apart: vector;
begin
  e := 0;
  for i := 1 to n do
    with bodies[i] do
    begin
      for k := 1 to 3 do e := e + 0.5 * mass * sqr(speed[k]);
      for j := i + 1 to n do e := e - mass * bodies[j].mass / distance(bodies[i], bodies[j], apart)
    end;
  energy := e
end;

begin
  read(n, steps);
  seed := 7;
  create;
  writeln('before ', round(energy * 1e7):1);
  for s := 1 to steps do advance;
  writeln('after ', round(energy * 1e7):1)
end.
