(* manual: 5.1.3, 6.2, 6.4 *)
(* with: tables.pas errors.pas *)
program user;
external const primes: array [1..4] of integer;
external var tally: counter;
external exception refused;
external procedure refuse(counter);
type counter = 0..99;
var i: integer;
begin
  rewrite(tty);
  for i := 1 to 4 do tally := tally + primes[i];
  refuse(tally)
exception
  refused: writeln(tty, 'refused', tally)
end.
