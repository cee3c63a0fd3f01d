{ Fixed-point signal processing: a filter of 16 taps over 400 samples and a histogram of its output, n times. }
program filter(input, output);
const
  count = 400;
  taps = 16;
var
  samples, smooth: array [1..count] of integer;
  factor: array [0..15] of integer;
  bins: array [0..31] of integer;
  n: integer;
  result: longint;

function clamp(x, low, high: integer): integer;
begin
  if x < low then clamp := low else if x > high then clamp := high else clamp := x
end;

procedure apply(length: integer);
var
  i, k, sum: integer;
begin
  for i := length to count do
  begin
    sum := 0;
    for k := 0 to length - 1 do
      sum := sum + factor[k] * samples[i - k];
    smooth[i] := clamp(sum div 16, -500, 500)
  end
end;

function bench(n: integer): longint;
var
  r, i, seed, peak: integer;
  sum: longint;
begin
  seed := 3;
  sum := 0;
  for i := 0 to taps - 1 do
    factor[i] := 8 - abs(i - 8);
  for r := 1 to n do
  begin
    for i := 1 to count do
    begin
      seed := (seed * 5 + 1237) and 4095;
      samples[i] := seed div 8 - 256
    end;
    apply(taps - r);
    peak := 0;
    for i := taps to count do
    begin
      bins[(smooth[i] + 512) div 32] := bins[(smooth[i] + 512) div 32] + 1;
      if abs(smooth[i]) > peak then peak := abs(smooth[i])
    end;
    sum := sum + peak + bins[16]
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
