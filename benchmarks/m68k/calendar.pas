{ Walks through n days, and spells each date's year in Roman numerals. }
program calendar(input, output);
type
  date = record
    day: 1..31;
    month: 1..12;
    year: integer
  end;
var
  spelled: packed array [1..16] of char;
  used, n: integer;
  result: longint;

function leap(year: integer): boolean;
begin
  leap := (year mod 4 = 0) and ((year mod 100 <> 0) or (year mod 400 = 0))
end;

function days(month, year: integer): integer;
begin
  case month of
    1, 3, 5, 7, 8, 10, 12: days := 31;
    4, 6, 9, 11: days := 30;
    2: if leap(year) then days := 29 else days := 28
  end
end;

procedure advance(var d: date);
begin
  with d do
    if day < days(month, year) then
      day := day + 1
    else
    begin
      day := 1;
      if month < 12 then
        month := month + 1
      else
      begin
        month := 1;
        year := year + 1
      end
    end
end;

procedure roman(number: integer);

  procedure spend(amount: integer; letter: char);
  begin
    while number >= amount do
    begin
      used := used + 1;
      spelled[used] := letter;
      number := number - amount
    end
  end;

begin
  used := 0;
  spend(1000, 'M');
  spend(500, 'D');
  spend(100, 'C');
  spend(50, 'L');
  spend(10, 'X');
  spend(5, 'V');
  spend(1, 'I')
end;

function bench(n: integer): longint;
var
  r: integer;
  d: date;
  sum: longint;
begin
  d.day := 1;
  d.month := 1;
  d.year := 1896;
  sum := 0;
  for r := 1 to n do
  begin
    advance(d);
    roman(d.year - d.day);
    sum := sum + used + ord(spelled[used]) + d.month
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
