{ A desk calculator in standard Pascal:  pasc run --dialect iso examples/calculator.pas
  It shows nested routines, the input buffer, and a goto that leaves them all after a mistake. }
program calculator(input, output);
label 1;
var
  answer: real;
  started: boolean;

procedure complain(wanted: packed array [low..high: integer] of char);
var
  i: integer;
begin
  write('expected ');
  for i := low to high do write(wanted[i]);
  writeln;
  goto 1
end;

function next: char;
begin
  while (input^ = ' ') and not eoln do get(input);
  next := input^
end;

function sum: real;
var
  total: real;

  function product: real;
  var
    total, divisor: real;

    function factor: real;
    var
      number: real;
    begin
      if next = '(' then
      begin
        get(input);
        factor := sum;
        if next <> ')' then complain('a closing parenthesis');
        get(input)
      end
      else if next = '-' then
      begin
        get(input);
        factor := -factor
      end
      else
      begin
        if not (next in ['0'..'9']) then complain('a number');
        read(number);
        factor := number
      end
    end;

  begin
    total := factor;
    while next in ['*', '/'] do
      if next = '*' then
      begin
        get(input);
        total := total * factor
      end
      else
      begin
        get(input);
        divisor := factor;
        if divisor = 0 then complain('a divisor other than zero');
        total := total / divisor
      end;
    product := total
  end;

begin
  total := product;
  while next in ['+', '-'] do
    if next = '+' then
    begin
      get(input);
      total := total + product
    end
    else
    begin
      get(input);
      total := total - product
    end;
  sum := total
end;

begin
  started := false;
1:
  repeat
    if started then readln;
    started := true;
    write('> ');
    if not eof then
    begin
      answer := sum;
      if next <> ' ' then complain('an operator');
      writeln(answer:1:4)
    end
  until eof;
  writeln
end.
