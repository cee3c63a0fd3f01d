(* A function builds its string by characters. A pointer in parentheses is followed, and `file` is a cast. *)
program Selectors;
type
  Two = string[2];
  Speller = object
    function Pair(c: char): Two;
  end;
var
  p: PChar;
  n: word;
  f: file of byte;
  s: Speller;

function Hex(b: byte): Two;
const
  Digits: array[0..15] of char = '0123456789ABCDEF';
begin
  Hex[0] := #2;
  Hex[1] := Digits[b shr 4];
  Hex[2] := Digits[b and 15]
end;

function Speller.Pair(c: char): Two;
begin
  Pair := '..';
  Pair[2] := c
end;

function Same(var g: file): boolean;
begin
  Same := @g = @f
end;

begin
  p := 'abc';
  n := 7;
  writeln(Hex(171), ' ', s.Pair('x'), ' ', (p + 2)^, ' ', word((@n)^), ' ', Same(file(f)))
end.
