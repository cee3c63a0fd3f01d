(* expect: exit 9 *)
(* Each exit procedure sees the code of the error before it, and the variables as they were then. *)
{$R+,Q+}
program Recover;
var
  turn, zero, total, i: integer;
  small: 1..5;
  x: real;
  t: text;

procedure Next; far;
begin
  writeln(exitcode, ' ', erroraddr <> nil, ' ', total);
  exitproc := @Next;
  inc(turn);
  case turn of
    1: small := total;
    2: total := total * 1000;
    3: x := sqrt(zero - 1);
    4: total := trunc(1e10 + zero);
    5: begin assign(t, 'ABSENT.TXT'); reset(t) end;
    6: writeln(t, 'closed');
    7: runerror(77);
    8: begin {$I-} reset(t); {$I+} writeln('lost') end;
    9: halt(8);
    10: begin exitproc := nil; inc(exitcode) end
  end
end;

begin
  exitproc := @Next;
  turn := 0;
  total := 0;
  zero := paramcount;
  for i := 10 downto 0 do
    total := total + 100 div (i + zero);
  writeln('not reached')
end.
