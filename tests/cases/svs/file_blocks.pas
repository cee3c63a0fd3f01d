(* manual: 6.3 6.4 8.4.3 8.7.2 *)
program blocks;
var f: file; data: array [1..2] of packed array [1..512] of char; code: integer;
begin
  {$I-} reset(f, 'blocks.dat'); code := ioresult; {$I+}
  writeln(code, eof(f):5);
  rewrite(f, 'blocks.dat', unbuffered);
  fillchar(data[1], 512, 'a'); fillchar(data[2], 512, 'b');
  write(blockwrite(f, data, 2):2); write(blockwrite(f, data, 1):2); writeln(blockwrite(f, data[2], 1, 0):2);
  close(f, lock);
  reset(f, 'blocks.dat', buffered);
  write(blockread(f, data, 1):2); writeln(data[1, 1]:2, eof(f):6);
  write(blockread(f, data, 2, 2):2); writeln(data[1, 512]:2, eof(f):6);
  write(blockread(f, data, 1):2); write(blockread(f, data, 0, 0):2);
  write(blockread(f, data, 1, 1):2); writeln(data[1, 1]:2);
  close(f, purge)
end.
