(* Casts, constants and the standard functions each have a range, which chooses the width of what they meet. *)
program Mixed;
type
  Small = 0..100;
  Large = 0..40000;
  Colour = (Red, Green, Blue);
const
  One = longint(1);
  Limit = $8000;
var
  b: byte;
  s: shortint;
  i: integer;
  w: word;
  l: longint;
  m: Small;
  g: Large;
  c: char;
  t: string;
  k: Colour;
  wb: wordbool;
begin
  b := 255; s := -128; i := 20; w := 65535; l := 70000; m := 100; g := 40000; c := #200; t := 'abc'; k := Blue;
  writeln(longint(1) shl i, ' ', One shl i, ' ', sizeof(g), ' ', g + g, ' ', g + m, ' ', w + ord(c), ' ', w + length(t));
  writeln(succ(w), ' ', pred(i), ' ', not s, ' ', not i, ' ', not 0, ' ', abs(s), ' ', abs(w), ' ', sqr(b), ' ', -b);
  writeln(w and $FF00, ' ', i or Limit, ' ', w xor i, ' ', w div 256, ' ', w mod 256, ' ', w shr 15, ' ', s shr 1);
  writeln(w * 2 / 4:0:1, ' ', i * 2000 / 4:0:1, ' ', w > -1, ' ', i < Limit, ' ', l * l);
  writeln(lo(l), ' ', hi(l), ' ', swap(i), ' ', hi(w) + w, ' ', lo(-2), ' ', hi(-2), ' ', ord(k) + w);
  writeln(byte(-1), ' ', word(-1), ' ', shortint(255), ' ', integer(w), ' ', longint(s), ' ', word(s), ' ', char(i + 45));
  i := 2;
  wb := wordbool(i);
  writeln(boolean(i), ' ', wb and true, ' ', sizeof(wb), ' ', sizeof(longbool));
  l := 0;
  for w := 65533 to 65535 do inc(l, w);
  for b := 2 downto 0 do inc(l, b);
  writeln(l);
  w := 50000;
  case w of
    0..32767: writeln('low');
    32768..65535: writeln('high')
  end;
  inc(c); dec(k, 2); inc(l, -196605);
  writeln(ord(c), ' ', ord(k), ' ', l)
end.
