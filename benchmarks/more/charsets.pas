{ Sets of char: closes a relation, and scans text by character classes. Input: the rounds. }
program charsets(input, output);
type
  chars = set of char;
var
  follows: array [char] of chars;
  page: packed array [1..20000] of char;
  seed, rounds, round, check, i: integer;

function pick(n: integer): integer;
begin
  seed := (seed * 1103 + 12345) mod 1000003;
  pick := (seed div 16) mod n
end;

function closure: integer;
var
  c, via: char;
  total: integer;
begin
  for c := ' ' to '~' do follows[c] := [chr(32 + pick(95))];
  for via := ' ' to '~' do
    for c := ' ' to '~' do
      if via in follows[c] then follows[c] := follows[c] + follows[via];
  total := 0;
  for c := ' ' to '~' do
    for via := ' ' to '~' do
      if follows[c] * follows[via] <> [] then
        if follows[c] <= follows[via] then total := total + 2 else total := total + 1;
  closure := total
end;

function scan: integer;
var
  seen: chars;
  i, tokens: integer;
begin
  seen := [];
  tokens := 0;
  for i := 1 to 20000 do
    if page[i] in ['a'..'z', 'A'..'Z', '0'..'9', '_'] then seen := seen + [page[i]]
    else if page[i] in ['(', ')', ',', ';', '.'] then
    begin
      if seen >= ['a', 'e'] then tokens := tokens + 1;
      seen := seen - ['a'..'m']
    end;
  scan := tokens
end;

begin
  read(rounds);
  seed := 11;
  for i := 1 to 20000 do page[i] := chr(32 + pick(95));
  check := 0;
  for round := 1 to rounds do
  begin
    page[1 + pick(20000)] := ';';
    check := check * 7 + closure;
    check := check + scan;
    check := check mod 1000003
  end;
  writeln('check ', check:1)
end.
