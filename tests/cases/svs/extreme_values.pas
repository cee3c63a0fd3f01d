(* manual: 4.8 6.2.4.2 8.4.4 8.5.1 E.4 *)
program extremes;
var zero, one, inf, nan: real; d: double;
  bits: record case boolean of true: (r: real); false: (l: longint) end;

procedure kind(x: double);
begin
  if isnan(x) then write(' nan') else if isinf(x) then write(' inf') else if x = 0 then write(' 0')
  else if isnum(x) then write(' num')
end;

procedure pattern(x: real);
begin bits.r := x; write(bits.l:9 hex) end;

begin
  zero := 0; one := 1; inf := one / zero; nan := zero / zero;
  pattern(zero); pattern(-zero); pattern(one); pattern(-one); pattern(3); pattern(inf); pattern(-inf); writeln;
  kind(inf + inf); kind(inf - inf); kind(one + nan); kind(zero * inf); kind(one * inf); writeln;
  kind(one / inf); kind(inf / inf); kind(inf / zero); kind(1e38 * (one + 9)); kind(1e-30 * one * 1e-30); writeln;
  writeln(nan = nan:6, nan <> nan:6, nan < one:6, nan >= one:6, inf > 1e38:6, zero = -zero:6);
  d := inf;
  writeln(inf, '|', -inf:8, '|', nan:6:2, '|', d:10);
  writeln(trunc(inf), ' ', round(nan), ' ', trunc(40000.5), ' ', round(-2.5))
end.
