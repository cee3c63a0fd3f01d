(* with: --environment env.pas -D Big one.pas two.pas env.pas *)
(* Hiding a name changes nothing that the environment built from it. Modules may share a name. *)
program part;
const size_of_row = 99;
var unused: char := 'u';
external procedure act(char);
begin
  rewrite(tty);
$IF only_here writeln(tty, 'a switch has leaked');
  writeln(tty, upperbound(row), size_of_row, limit, ord(fast), unused);
  writeln(tty, shade_of(first) = green);
  begin
    act('a')
  exception
    refused: writeln(tty, calls)
  end
end.
