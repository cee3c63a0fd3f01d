{ Books n entries to accounts, which are records that are found by halving. }
program ledger(input, output);
const
  accounts = 120;
type
  kinds = (deposit, withdrawal, interest, fee);
  account = record
    number: integer;
    balance: longint;
    entries: integer;
    frozen: boolean
  end;
var
  book: array [1..accounts] of account;
  refused, n: integer;
  result: longint;

function place(number: integer): integer;
var
  low, high, middle: integer;
begin
  low := 1;
  high := accounts;
  repeat
    middle := (low + high) div 2;
    if number <= book[middle].number then high := middle - 1;
    if number >= book[middle].number then low := middle + 1
  until low > high;
  if low - 1 > high then place := middle else place := 0
end;

procedure post(var a: account; kind: kinds; amount: integer);
begin
  with a do
    if frozen and (kind <> deposit) then
      refused := refused + 1
    else
    begin
      case kind of
        deposit: balance := balance + amount;
        withdrawal: balance := balance - amount;
        interest: balance := balance + balance div 32;
        fee: balance := balance - 25
      end;
      frozen := balance < 0;
      entries := entries + 1
    end
end;

function bench(n: integer): longint;
var
  i, at, seed: integer;
  kind: kinds;
  sum: longint;
begin
  for i := 1 to accounts do
    with book[i] do
    begin
      number := 2 * i + i div 8;
      balance := 1000;
      entries := 0;
      frozen := false
    end;
  seed := 1;
  refused := 0;
  kind := deposit;
  for i := 1 to n do
  begin
    seed := (seed * 5 + 1237) and 4095;
    at := place(seed div 16);
    if at > 0 then post(book[at], kind, seed);
    if kind = fee then kind := deposit else kind := succ(kind)
  end;
  sum := refused;
  for i := 1 to accounts do
    sum := sum + book[i].balance + book[i].entries;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
