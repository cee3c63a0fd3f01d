(* Forms that the original lacks, and that programs kept since then have; and words that are not reserved. *)
program Later; // it's a comment { that opens nothing
var
  far, near, virtual, absolute, private, public: integer;
  shadow: integer absolute far;
  s: string;
  c: comp;
  tag: array[1..4] of char;
begin
  far := 1; near := 2; virtual := 3; absolute := 4; private := 5; public := 6;
  far += near * virtual; near -= absolute; private *= public;
  s := 'a//b'; s += '!';
  c := 2.5; c := c + 1.4;
  tag := 'ab';
  writeln(shadow, ' ', near, ' ', private, ' ', s, ' ', trunc(c * 10), ' [', tag, '] ', copy(s, 4, 2)[2])
end.
