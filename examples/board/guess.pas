{ Finds the number that you think of, by halving. It needs only a console, so it runs on every board:

    pasc run guess.pas --board ecb
    pasc build guess.pas --board homebrew.toml }
program guess;

var
  low, high, middle, questions: longint;

function isabove(limit: longint): boolean;
var
  answer: char;
begin
  repeat
    write('Is it more than ', limit, '? (y/n) ');
    if eof then halt;
    read(answer);
    readln
  until answer in ['y', 'Y', 'n', 'N'];
  isabove := answer in ['y', 'Y']
end;

begin
  low := 1;
  high := 100;
  questions := 0;
  writeln('Think of a number from ', low, ' to ', high, '.');
  while low < high do
  begin
    middle := (low + high) div 2;
    if isabove(middle) then low := middle + 1 else high := middle;
    questions := questions + 1
  end;
  writeln('It is ', low, ', found in ', questions, ' questions.')
end.
