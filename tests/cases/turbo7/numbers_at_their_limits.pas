program Limits;
var
  x: real;
  s: string;

procedure Whole(s: string);
var
  n: longint;
  code: integer;
begin
  val(s, n, code);
  writeln('[', s, '] ', n, ' ', code)
end;

procedure Decimal(s: string);
var
  code: integer;
begin
  val(s, x, code);
  writeln('[', s, ']', x:12, ' ', code)
end;

begin
  Whole('2147483648'); Whole('-2147483648'); Whole('-2147483649'); Whole('4294967295');
  Whole('21474836480'); Whole('$FFFFFFFF'); Whole('$1FFFFFFFF'); Whole('-$10'); Whole('$');
  Whole('   '); Whole('+ 1'); Whole('1A'); Whole('$G');
  Decimal(''); Decimal('.'); Decimal('1.'); Decimal('-'); Decimal('e5'); Decimal('1e+');
  Decimal('1.e2'); Decimal('1.2.3'); Decimal('1e999'); Decimal('-0'); Decimal('$10');
  x := 123.456;
  writeln('[', x:0, '][', x:-5, '][', x:10:-1, '][', x:20:15, '][', x:-12:2, ']');
  writeln(123456789012345.0:0:2, ' ', 1000 / 3:0:11, ' ', -0.0001:0:2, ' ', 9.9999:0:2, 9.9999:9);
  str(1e30:0:1, s);
  writeln(s, ' ', round(x * 0 - 2147483646.6), ' ', maxlongint)
end.
