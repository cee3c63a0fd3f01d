(* with: -I lib -D p10 *)
(* name.inc in any folder comes before the bare name, and a long name may have been cut to six letters. *)
program names;
$SYS (library)limits[1,4] (* a comment *)
$INCLUDE messages.typ
$OPTIONS ENABLE (outer, inner), NOSOURCE
$DIS=inner
begin
  rewrite(tty);
  writeln(tty, origin, ', ', six);
$IF vax writeln(tty, 'two machines at once');
$IFA (vax, p10)
$IFNOT outer
$IF:inner writeln(tty, 'skipped');
$IFNON (inner)
  writeln(tty, 'skipped too');
$END
$ENDI
$IF outer $IFNOT inner writeln(tty, 'nested on one line');
$ENDIF
end.
