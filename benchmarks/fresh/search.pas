{ Looks for patterns in a made-up text: plainly, by Knuth, Morris and Pratt, and by Horspool.
  Input: the length of the text, and the number of patterns. }
program search(input, output);
const maxtext = 300000; maxpattern = 16;
var
  story: packed array [1..maxtext] of char;
  pattern: packed array [1..maxpattern] of char;
  n, m, patterns, p, i, start, seed, byplain, bykmp, byhorspool: integer;

function random(limit: integer): integer;
begin
  seed := (seed * 1861 + 49297) mod 1000003;
  random := seed mod limit
end;

function plain: integer;
var i, j, found: integer;
begin
  found := 0;
  for i := 0 to n - m do
  begin
    j := 1;
    while (j < m) and (story[i + j] = pattern[j]) do j := j + 1;
    if (j = m) and (story[i + j] = pattern[j]) then found := found + 1
  end;
  plain := found
end;

function kmp: integer;
var border: array [1..maxpattern] of integer; i, k, found: integer;
begin
  border[1] := 0; k := 0;
  for i := 2 to m do
  begin
    while (k > 0) and (pattern[k + 1] <> pattern[i]) do k := border[k];
    if pattern[k + 1] = pattern[i] then k := k + 1;
    border[i] := k
  end;
  found := 0; k := 0;
  for i := 1 to n do
  begin
    while (k > 0) and (pattern[k + 1] <> story[i]) do k := border[k];
    if pattern[k + 1] = story[i] then k := k + 1;
    if k = m then begin found := found + 1; k := border[k] end
  end;
  kmp := found
end;

function horspool: integer;
var shift: array [char] of integer; c: char; i, j, found: integer;
begin
  for c := ' ' to 'z' do shift[c] := m;
  for j := 1 to m - 1 do shift[pattern[j]] := m - j;
  found := 0; i := m;
  while i <= n do
  begin
    j := m;
    while (j > 1) and (story[i - m + j] = pattern[j]) do j := j - 1;
    if (j = 1) and (story[i - m + 1] = pattern[1]) then found := found + 1;
    i := i + shift[story[i]]
  end;
  horspool := found
end;

begin
  read(n, patterns);
  seed := 5; byplain := 0; bykmp := 0; byhorspool := 0;
  for i := 1 to n do
    if random(6) = 0 then story[i] := ' ' else story[i] := chr(ord('a') + random(1 + random(26)));
  for p := 1 to patterns do
  begin
    m := 2 + random(10); start := random(n - m);
    for i := 1 to m do pattern[i] := story[start + i];
    byplain := byplain + plain; bykmp := bykmp + kmp; byhorspool := byhorspool + horspool
  end;
  writeln(byplain:1, ' ', bykmp:1, ' ', byhorspool:1, ' matches')
end.
