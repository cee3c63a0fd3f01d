{ SVS strings: builds sentences, edits them and counts their words in a sorted table. Input: the rounds. }
program words;
const
  slots = 400;
type
  word15 = string[15];
  line = string[120];
var
  syllables: array [0..15] of word15;
  table: array [1..slots] of record text: word15; count: longint end;
  used, i: integer;
  seed, rounds, round, check: longint;
  sentence: line;

function pick(n: integer): integer;
begin
  seed := (seed * 1103 + 12345) mod 1000003;
  pick := (seed div 16) mod n
end;

procedure count(w: word15);
var
  low, high, middle, k: integer;
begin
  low := 1;
  high := used;
  while low <= high do
  begin
    middle := (low + high) div 2;
    if table[middle].text < w then low := middle + 1 else high := middle - 1
  end;
  if low <= used then
    if table[low].text = w then
    begin
      table[low].count := table[low].count + 1;
      low := 0
    end;
  if (low > 0) and (used < slots) then
  begin
    for k := used downto low do table[k + 1] := table[k];
    used := used + 1;
    table[low].text := w;
    table[low].count := 1
  end
end;

procedure digest(s: line);
var
  gap: integer;
begin
  gap := pos('ta', s);
  if gap > 0 then
  begin
    delete(s, gap, 2);
    insert('to', s, gap)
  end;
  while length(s) > 0 do
  begin
    gap := pos(' ', s);
    count(copy(s, 1, gap - 1));
    delete(s, 1, gap)
  end
end;

begin
  read(rounds);
  for i := 0 to 15 do syllables[i] := concat(copy('ktmr', i div 4 + 1, 1), copy('aeio', i mod 4 + 1, 1));
  seed := 7;
  used := 0;
  for round := 1 to rounds do
  begin
    sentence := '';
    for i := 1 to 12 do
    begin
      sentence := concat(sentence, syllables[pick(16)]);
      sentence := concat(sentence, syllables[pick(16)], ' ')
    end;
    digest(sentence)
  end;
  check := 0;
  for i := 1 to used do check := (check * 31 + table[i].count + ord(table[i].text[2])) mod 1000003;
  writeln(used, ' words, check ', check)
end.
