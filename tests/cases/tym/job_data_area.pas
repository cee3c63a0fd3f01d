(* targets: native *)
(* expect: trap *)
(* The PDP-10's words from 20B to 137B are there to be read and written, and no others. *)
program version;
var word: ^integer;
begin
  rewrite(tty);
  word := ptr(137b);
  write(tty, word^, ord(word));
  word^ := 7;
  writeln(tty, word^);
  word := ptr(140b);
  word^ := 1
end.
