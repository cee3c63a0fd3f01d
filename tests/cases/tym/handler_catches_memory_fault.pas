(* targets: native *)
program faults options nocheck;
var
  wild: ^integer;

procedure attempt;
begin
  wild^ := 1;
  writeln(tty, 'stored')
exception
  allconditions: writeln(tty, 'caught')
end;

begin
  rewrite(tty);
  wild := ptr(8);
  attempt;
  attempt;
  attempt
end.
