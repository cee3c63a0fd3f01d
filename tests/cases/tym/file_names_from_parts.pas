(* The last part of each kind counts, and any other name is the host's. *)
program parts;
var
  place: file_name;
  problem: image_error;
procedure show(name: string [*]);
var f: file of integer;
begin
  rewrite(f, name);
  writeln(tty, filename(f));
  scratch(f)
end;
begin
  rewrite(tty);
  show('.txt Notes');
  show('.txt notes.old');
  show('.txt notes.');
  show('a.pas.tmp[]');
  show('.lst dsk:(user)first[1,4] second<055>');
  show('a.tar.gz');
  show('my notes.txt');
  show('copy[2].txt');
  image_file_name(place, problem);
  show(substr(place, 1, search(place, [']'])) || 'help.msg');
  rewrite(output, '.lst tty:');
  writeln('on the terminal')
end.
