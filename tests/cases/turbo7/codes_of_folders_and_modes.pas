(* targets: native *)
(* The codes are those that MS-DOS documents. *)
{$I-}
program Codes;
var
  t: text;
  f: file of byte;
  b: byte;
  start, here: string;

procedure Tell(what: string);
var
  code: integer;
begin
  code := ioresult;
  writeln(what, ': ', code)
end;

begin
  assign(t, 'NOWHERE\A.TXT');
  reset(t); Tell('reset in a missing folder');
  rewrite(t); Tell('rewrite in a missing folder');
  chdir('NOWHERE'); Tell('chdir');
  rmdir('NOWHERE'); Tell('rmdir');
  mkdir('Box');
  mkdir('BOX'); Tell('second mkdir');
  assign(t, 'box');
  reset(t); Tell('reset of a folder');
  getdir(0, start);
  chdir('box');
  getdir(0, here);
  writeln(copy(start, 1, 3), ' ', copy(here, length(start) + 1, 9));
  assign(f, 'A.DAT');
  rewrite(f);
  filemode := 0;
  reset(f);
  b := 1;
  write(f, b); Tell('write under filemode 0');
  close(f);
  chdir(start); Tell('back');
  rmdir('box'); Tell('rmdir of a full folder');
  assign(t, 'nul');
  rewrite(t);
  writeln(t, 'gone');
  reset(t);
  writeln(eof(t))
end.
