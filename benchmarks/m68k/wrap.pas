{ Fills lines of changing width with words, in capitals, and counts the letters, n times. }
program wrap(input, output);
const
  size = 1500;
var
  source: packed array [1..size] of char;
  line: packed array [1..80] of char;
  counts: array ['A'..'Z'] of integer;
  used, n: integer;
  sum, result: longint;

function capital(c: char): char;
begin
  if (c >= 'a') and (c <= 'z') then capital := chr(ord(c) - 32) else capital := c
end;

procedure flush(width: integer);
var
  i: integer;
begin
  for i := used + 1 to width do
    line[i] := ' ';
  for i := 1 to width do
    if line[i] in ['A'..'Z'] then
      counts[line[i]] := counts[line[i]] + 1;
  sum := sum + width - used;
  used := 0
end;

procedure fill(width: integer);
var
  start, stop, i: integer;
begin
  used := 0;
  start := 1;
  while start < size do
    if source[start] = ' ' then
      start := start + 1
    else
    begin
      stop := start;
      repeat
        stop := stop + 1
      until source[stop] = ' ';
      if used + stop - start >= width then flush(width);
      for i := start to stop do
      begin
        used := used + 1;
        line[used] := capital(source[i])
      end;
      start := stop
    end
end;

function bench(n: integer): longint;
var
  i, seed: integer;
begin
  seed := 1;
  for i := 1 to size do
  begin
    seed := (seed * 5 + 1237) and 4095;
    if (seed > 3327) or ((i and 15) = 12) then source[i] := ' ' else source[i] := chr(ord('a') + seed div 128)
  end;
  sum := 0;
  for i := 1 to n do
    fill(40 + i);
  bench := sum + counts['E']
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
