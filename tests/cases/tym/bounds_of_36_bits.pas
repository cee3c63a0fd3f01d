(* Bounds that were written for the PDP-10 become the nearest that fit. *)
program wide options special (word);
const largest = 377777777777b;
type
  word = 400000000000b..377777777777b;
  natural = 0..largest;
  four_bytes = 0..2 ** 32 - 1;
  packed_name = 0..37777777777b;
var
  memory: ^array [1..maximum(integer)] of integer;
  three: array [1..3] of integer := (4, 5, 6);
begin
  rewrite(tty);
  writeln(tty, minimum(word), maximum(word), maximum(natural), maximum(four_bytes), maximum(packed_name));
  memory := address(three);
  writeln(tty, memory^[3], 777777777777b, #d12)
end.
