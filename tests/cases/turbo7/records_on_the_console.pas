(* A typed or untyped file with the empty name is standard input and output. *)
program Filter;
var
  source, target: file;
  letters: file of char;
  buffer: array[1..4] of char;
  c: char;
  count: word;
begin
  assign(letters, '');
  reset(letters);
  read(letters, c);
  write('first ');
  rewrite(letters);
  write(letters, c);
  writeln(' ', eof(letters));
  close(letters);
  assign(source, '');
  assign(target, '');
  reset(source, 1);
  rewrite(target, 1);
  repeat
    blockread(source, buffer, sizeof(buffer), count);
    blockwrite(target, buffer, count)
  until count = 0;
  {$I-}
  blockread(source, buffer, 1);
  count := ioresult;
  writeln(count, ' ', eof(source));
  close(target);
  blockwrite(target, buffer, 1);
  writeln(ioresult)
end.
