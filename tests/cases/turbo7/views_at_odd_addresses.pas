(* A cast may view bytes as words wherever they lie. Each value reads the same in either byte order. *)
program OddViews;
type
  Two = array[0..1] of byte;
  Pair = record a, b: word end;
var
  bytes: array[0..9] of byte;
  tagged: record tag: byte; value: Two end;
  copied: Pair;
  i: integer;

procedure Work(var x);
begin
  longint(x) := $01010101;
  inc(word(x), $0101);
  with Pair(x) do
    b := a + b;
  copied := Pair(x);
  write(word(x), ' ', Pair(x).b, ' ', copied.b, ' ');
  copied.a := $0404;
  Pair(x) := copied;
  writeln(word(x))
end;

begin
  for i := 0 to 3 do
    Work(bytes[i]);
  word(tagged.value) := $0505;
  writeln(word(tagged.value), ' ', tagged.value[1])
end.
