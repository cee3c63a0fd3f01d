{ Strings: fills in form letters, wraps them and justifies the lines. Input: the rounds. }
program Letters;
const
  Width = 38;
  Forms: array [0..2] of string = (
    'Dear <name>, your order of <count> <item> left our depot in <town> today and should reach you within the week.',
    'We regret, <name>, that only <count> <item> remain in <town>; the rest of the <item> will follow at no charge.',
    'To <name> of <town>: this is a reminder that the invoice for <count> <item> is now overdue, so please pay it.');
  Names: array [0..3] of string[12] = ('customer', 'madam', 'shareholder', 'sir');
  Items: array [0..3] of string[12] = ('brass hinges', 'lamps', 'oak planks', 'ropes');
  Towns: array [0..3] of string[12] = ('Northgate', 'Eastmoor', 'the harbour', 'Wells');
var
  seed, check: longint;

function Pick(n: integer): integer;
begin
  seed := (seed * 1103 + 12345) mod 1000003;
  Pick := (seed div 16) mod n
end;

function Replaced(s: string; const old, by: string): string;
var
  at: byte;
begin
  repeat
    at := pos(old, s);
    if at = 0 then break;
    delete(s, at, length(old));
    insert(by, s, at)
  until false;
  Replaced := s
end;

function Trimmed(s: string): string;
begin
  while (s <> '') and (s[1] = ' ') do delete(s, 1, 1);
  while (s <> '') and (s[length(s)] = ' ') do dec(s[0]);
  Trimmed := s
end;

function Justified(line: string): string;
var
  i: integer;
begin
  i := 1;
  while (length(line) < Width) and (pos(' ', line) > 0) do
  begin
    if i >= length(line) then i := 1;
    if (line[i] = ' ') and (line[i + 1] <> ' ') then
    begin
      insert(' ', line, i);
      inc(i)
    end;
    inc(i)
  end;
  Justified := line
end;

procedure Print(const line: string);
var
  i: integer;
  sum: longint;
begin
  sum := 0;
  for i := 1 to length(line) do inc(sum, ord(line[i]) xor i);
  check := (check * 5 + sum) mod 1000003
end;

procedure Wrap(rest: string);
var
  line, next: string;
  at: byte;
begin
  line := '';
  while rest <> '' do
  begin
    at := pos(' ', rest + ' ');
    next := copy(rest, 1, at - 1);
    rest := Trimmed(copy(rest, at, 255));
    if length(line) + length(next) > Width then
    begin
      Print(Justified(Trimmed(line)));
      line := ''
    end;
    line := line + next + ' '
  end;
  Print(line)
end;

var
  rounds, pass: longint;
  letter, count: string;
begin
  readln(rounds);
  seed := 3;
  check := 0;
  for pass := 1 to rounds do
  begin
    str(Pick(5000), count);
    letter := Replaced(Forms[Pick(3)], '<count>', count);
    letter := Replaced(letter, '<name>', Names[Pick(4)]);
    letter := Replaced(letter, '<item>', Items[Pick(4)]);
    letter := Replaced(letter, '<town>', Towns[Pick(4)]);
    Wrap(letter)
  end;
  writeln(check)
end.
