{ A recursive-descent calculator, with its state in variables, works out one formula for n values of x. }
program formula(input, output);
type
  symbols = (number, plus, minus, times, left, right, done);
var
  line: packed array [1..48] of char;
  at, x, amount, n: integer;
  symbol: symbols;
  result: longint;

procedure scan;
var
  c: char;
begin
  while line[at] = ' ' do
    at := at + 1;
  c := line[at];
  at := at + 1;
  if (c >= '0') and (c <= '9') then
  begin
    symbol := number;
    amount := ord(c) - ord('0');
    while (line[at] >= '0') and (line[at] <= '9') do
    begin
      amount := amount * 10 + ord(line[at]) - ord('0');
      at := at + 1
    end
  end
  else
    case c of
      'x': begin symbol := number; amount := x end;
      '+': symbol := plus;
      '-': symbol := minus;
      '*': symbol := times;
      '(': symbol := left;
      ')': symbol := right;
      '.': symbol := done
    end
end;

function expression: integer;
var
  sum: integer;

  function factor: integer;
  begin
    if symbol = left then
    begin
      scan;
      factor := expression
    end
    else
      factor := amount;
    scan
  end;

  function term: integer;
  var
    product: integer;
  begin
    product := factor;
    while symbol = times do
    begin
      scan;
      product := product * factor
    end;
    term := product
  end;

begin
  sum := term;
  while symbol in [plus, minus] do
    if symbol = plus then
    begin
      scan;
      sum := sum + term
    end
    else
    begin
      scan;
      sum := sum - term
    end;
  expression := sum
end;

function bench(n: integer): longint;
var
  r: integer;
  total: longint;
begin
  line := '12 * (x + 3) - (x - 140) * (2 + (7 - 4) * 5)+x. ';
  total := 0;
  for r := 1 to n do
  begin
    x := r;
    at := 1;
    scan;
    total := total + expression
  end;
  bench := total
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
