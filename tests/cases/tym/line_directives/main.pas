(* manual: 4, 5.1.1 *)
$TITLE A program with directives
program directives options nocheck (values), dump;
$INCLUDE (library)limits
$ENABLE wide
const
$IF wide  width = 8;
$IFNOT wide  width = 2;
var digit: 0..9;

procedure checked options check;
begin
  digit := digit + 20
exception
  program_error: writeln(tty, 'checked here')
end;

$PAGE main
begin (* comments (* nest *) here *)
  rewrite(tty);
  digit := limit;
  checked;
$IFANY (p10, narrow)
  writeln(tty, 'never');
$IF wide
  this is not compiled
$ENDIF
$ENDIF
  writeln(tty, digit:width, 17b, #o17, #hFF, #b101, 5. + .25:6:2)
end.
