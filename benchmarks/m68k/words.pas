{ Strings and character sets: n times, cuts a text into words and keeps them in a sorted table. }
program words(input, output);
const
  size = 2000;
  room = 100;
type
  word = string[11];
  entry = record
    name: word;
    count: integer
  end;
var
  source: packed array [1..size] of char;
  table: array [1..room] of entry;
  entries, n: integer;
  result: longint;

procedure fill;
var
  menu: packed array [1..8] of char;
  i, seed: integer;
begin
  menu := 'aeb aeb.';
  seed := 1;
  for i := 1 to size do
  begin
    seed := (seed * 5 + 1237) and 4095;
    source[i] := menu[1 + seed div 512]
  end
end;

procedure note(var name: word);
var
  low, high, middle, i: integer;
begin
  low := 1;
  high := entries + 1;
  while low < high do
  begin
    middle := (low + high) div 2;
    if table[middle].name < name then low := middle + 1 else high := middle
  end;
  if low <= entries then
    if table[low].name = name then
    begin
      table[low].count := table[low].count + 1;
      exit(note)
    end;
  if entries < room then
  begin
    for i := entries downto low do
      table[i + 1] := table[i];
    entries := entries + 1;
    table[low].name := name;
    table[low].count := 1
  end
end;

function bench(n: integer): longint;
var
  r, i: integer;
  letter: string[1];
  name: word;
  sum: longint;
begin
  fill;
  sum := 0;
  letter := ' ';
  for r := 1 to n do
  begin
    entries := 0;
    name := '';
    for i := r to size do
      if source[i] in ['a'..'z', 'A'..'Z', '_'] then
      begin
        letter[1] := source[i];
        if length(name) < 11 then
          name := concat(name, letter)
      end
      else if length(name) > 0 then
      begin
        note(name);
        name := ''
      end;
    for i := 1 to entries do
      sum := sum + table[i].count * i + length(table[i].name)
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
