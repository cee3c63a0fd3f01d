(* Writes entries.dat. *)
program entries;
uses sampler;
var f: file of entry; e: entry; i: integer;
begin
  rewrite(f, 'entries.dat');
  fillchar(e, sizeof(e), 0);
  for i := 1 to 3 do
    with e do
    begin
      id := -i; total := 100000 * i; ratio := i / 4; title := copy('abcdefg', 1, 2 * i); seen := odd(i);
      f^ := e; put(f)
    end;
  close(f, lock)
end.
