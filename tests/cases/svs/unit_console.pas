(* manual: B.1 A.7 *)
(* targets: native *)
program console;
var bytes: packed array [1..3] of char; code: integer;
begin
  unitread(2, bytes, 3); unitclear(1);
  write('<'); unitwrite(1, bytes, 2); writeln('>', unitbusy(1):6);
  {$I-} unitread(0, bytes, 3, 0); code := ioresult; {$I+}
  writeln(code);
  gotoxy(9, 0); writeln
end.
