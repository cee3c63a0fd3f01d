(* Forms that the vendor's first compiler took: no heading, 'options' as a name, and a bound after a colon. *)
$OPTIONS special, main
type options = (quiet, loud);
var
  chosen: options := loud;
  list: ^array [1..*] of integer;
  line: ^record count: integer; text: packed array [1..80] of char end;
  first, second: integer;
procedure overrun options *nocheck;
var small: 0..9;
begin
  small := second * 10;
  write(tty, small)
end;
begin
  rewrite(tty);
  new(list: 3);
  new(line: 10);
  first := getchannel;
  second := getchannel;
  freechannel(first);
  overrun;
  writeln(tty, ord(chosen), upperbound(list^), second - getchannel)
end.
