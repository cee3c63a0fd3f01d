{ A caret is a character wherever an operand may start, and a real may end at its point. }
type
  link = ^node;
  node = record next: link; case c: char of ^A: (n: integer); ^B, ^C: () end;
  controls = ^A..^Z;
const
  none: ^node = nil;
  pair: record a, b: char end = (a: ^M; b: ^[);
var
  p: ^ node;
  a: array(.1..2.) of real;
begin
  new(p); p^.next := p; p^.next^.c := ^!;
  if p^.c=^!then write(p^.c, ord(pair.a):3, ord(pair.b):3, length(^M'a'^J#1):2, none = nil);
  a(.1.) := sqr(3.); a(.(2).) := 10./4;
  writeln(a[1]:4:1, a[2]:4:1)
end.
