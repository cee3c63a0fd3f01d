(* manual: Turbo Pascal 3 Reference Manual, chapter 20, Directory procedures *)
(* targets: native *)
program folders;
var
  t: text;
  path: string[255];
begin
  mkdir('Work');
  assign(t, 'WORK\Notes.txt');
  rewrite(t);
  writeln(t, 'kept');
  close(t);
  chdir('work');
  getdir(0, path);
  writeln(copy(path, length(path) - 3, 4));
  assign(t, 'NOTES.TXT');
  reset(t);
  readln(t, path);
  writeln(path);
  erase(t);
  chdir('..');
  rmdir('work');
  {$I-} chdir('work'); {$I+}
  writeln(ioresult)
end.
