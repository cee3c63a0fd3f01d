(* manual: 13 *)
program handlers;
label 9;
exception empty_stack;
var
  depth, i, zero: integer;
  table: array [1..3] of integer;

procedure pop;
begin
  if depth = 0 then signal(empty_stack);
  depth := depth - 1
end;

procedure pass_on;
begin
  pop
exception
  math_error: writeln(tty, 'wrong handler');
  others: begin write(tty, 'inner, '); signal() end
end;

function guarded(n: integer): integer;
begin
  guarded := -1;
  if n = 3 then return;
  guarded := 60 div n
exception
  math_error: if mathstatus = math_zero_divide then guarded := 0
end;

procedure escape;
begin
  goto 9
exception
  allconditions: writeln(tty, 'a handler outlived its routine')
end;

begin
  rewrite(tty);
  depth := 1;
  zero := 0;
  begin
    pass_on;
    pass_on;
    writeln(tty, 'not reached')
  exception
    empty_stack: writeln(tty, 'outer at depth', depth)
  end;
  writeln(tty, guarded(4), guarded(0), guarded(3));
  for i := 2 to 5 do
    begin
      depth := i;
      table[i] := i;
      write(tty, ' stored')
    exception
      program_error: write(tty, depth, programstatus = program_subscript:5)
    end;
  writeln(tty);
  begin
    escape
  exception
    io_error: writeln(tty, 'wrong handler')
  end;
9:
  begin
    assert(depth < 5)
  exception
    program_error: writeln(tty, exception_message)
  end;
  begin
    depth := maximum(integer);
    depth := depth + i
  exception
    math_error: writeln(tty, mathstatus = math_int_ovf, depth)
  end
end.
