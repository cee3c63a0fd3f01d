{ SVS 16-bit arithmetic: smooths an image, takes its histogram and sorts a row. Input: the rounds. }
program filter16;
const
  last = 127;
type
  row = array [0..last] of integer;
  image = array [0..last] of row;
var
  front, back: image;
  histogram: array [0..255] of integer;
  seed, x, y, rounds, round: integer;
  check: longint;

procedure smooth(var source, target: image);
var
  x, y: integer;
begin
  for y := 1 to last - 1 do
    for x := 1 to last - 1 do
      target[y, x] := (source[y - 1, x] + source[y + 1, x] + source[y, x - 1] + source[y, x + 1]
        + 3 * source[y, x] + ((x + y) and 15)) div 7 and 255
end;

procedure tally(var source: image);
var
  x, y: integer;
begin
  for x := 0 to 255 do histogram[x] := 0;
  for y := 0 to last do
    for x := 0 to last do histogram[source[y, x]] := histogram[source[y, x]] + 1
end;

procedure sort(var values: row);
var
  i, j, held: integer;
  moving: boolean;
begin
  for i := 1 to last do
  begin
    held := values[i];
    j := i;
    moving := true;
    while moving and (j > 0) do
      if values[j - 1] > held then
      begin
        values[j] := values[j - 1];
        j := j - 1
      end
      else moving := false;
    values[j] := held
  end
end;

begin
  read(rounds);
  seed := 1;
  for y := 0 to last do
    for x := 0 to last do
    begin
      seed := (seed * 21 + 17) mod 1499;
      front[y, x] := seed and 255;
      back[y, x] := front[y, x]
    end;
  check := 0;
  for round := 1 to rounds do
  begin
    smooth(front, back);
    smooth(back, front);
    tally(front);
    sort(front[round mod last]);
    check := (check * 3 + histogram[round and 255] + front[64, 64]) mod 1000003
  end;
  writeln('check ', check)
end.
