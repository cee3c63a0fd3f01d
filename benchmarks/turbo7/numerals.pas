{ Strings as numbers: long arithmetic digit by digit, hexadecimal and Roman numerals, str and val. Input: the rounds. }
program Numerals;
const
  HexDigits: string[16] = '0123456789ABCDEF';
  Worths: array [1..13] of word = (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1);
  Signs: array [1..13] of string[2] = ('M', 'CM', 'D', 'CD', 'C', 'XC', 'L', 'XL', 'X', 'IX', 'V', 'IV', 'I');
var
  check: longint;

procedure Note(n: longint);
begin
  check := (check * 3 + n) mod 1000003
end;

function Sum(a, b: string): string;
var
  total: string;
  i, carry: integer;
begin
  while length(a) < length(b) do a := '0' + a;
  while length(b) < length(a) do b := '0' + b;
  total := '';
  carry := 0;
  for i := length(a) downto 1 do
  begin
    inc(carry, ord(a[i]) + ord(b[i]) - 2 * ord('0'));
    total := chr(ord('0') + carry mod 10) + total;
    carry := carry div 10
  end;
  if carry > 0 then total := '1' + total;
  Sum := total
end;

function Grouped(digits: string): string;
var
  i: integer;
begin
  i := length(digits) - 2;
  while i > 1 do
  begin
    insert(',', digits, i);
    dec(i, 3)
  end;
  Grouped := digits
end;

function Hex(w: word): string;
begin
  Hex := HexDigits[hi(w) shr 4 + 1] + HexDigits[hi(w) and 15 + 1] + HexDigits[lo(w) shr 4 + 1] + HexDigits[w and 15 + 1]
end;

function Roman(n: word): string;
var
  s: string;
  i: byte;
begin
  s := '';
  for i := low(Worths) to high(Worths) do
    while n >= Worths[i] do
    begin
      s := s + Signs[i];
      dec(n, Worths[i])
    end;
  Roman := s
end;

function FromRoman(s: string): word;
var
  n: word;
  i: byte;
begin
  n := 0;
  for i := low(Worths) to high(Worths) do
    while copy(s, 1, length(Signs[i])) = Signs[i] do
    begin
      inc(n, Worths[i]);
      delete(s, 1, length(Signs[i]))
    end;
  FromRoman := n
end;

var
  rounds, pass, n: longint;
  a, b, c: string;
  i, code: integer;
begin
  readln(rounds);
  check := 0;
  for pass := 1 to rounds do
  begin
    str(pass, a);
    b := '1';
    for i := 1 to 150 do
    begin
      c := Sum(a, b);
      a := b;
      b := c;
      val(copy(c, 1, 6), n, code);
      Note(n + code + pos('7,', Grouped(c)));
      val('$' + Hex(n mod 65536), n, code);
      Note(FromRoman(Roman(n mod 4000)))
    end
  end;
  writeln(check)
end.
