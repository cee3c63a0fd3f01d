{ The sieve of Eratosthenes, with a set as the sieve. }
program primes;
const
  limit = 200;
var
  candidates: set of 2..limit;
  prime, multiple, count: integer;
begin
  candidates := [2..limit];
  count := 0;
  for prime := 2 to limit do
    if prime in candidates then
    begin
      write(prime:5);
      count := count + 1;
      if count mod 10 = 0 then writeln;
      for multiple := 2 to limit div prime do
        candidates := candidates - [multiple * prime]
    end;
  writeln;
  writeln(count, ' primes up to ', limit)
end.
