{ The printer, which is the console. }
unit Printer;

interface

var
  Lst: text;

implementation

begin
  Assign(Lst, 'LPT1');
  Rewrite(Lst)
end.
