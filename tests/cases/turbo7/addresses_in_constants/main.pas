(* A typed constant may hold addresses, in a unit or a routine too. Module names qualify, unless a variable hides them. *)
program Main;
uses Tables;
type
  Holder = record Cells: integer end;
  Same = Tables.Node;
  PNode = ^Same;
var
  n: PNode;
  p: PChar;
  length: integer;

function Next: char;
const
  at: PChar = 'xyz';
begin
  Next := at^;
  inc(at)
end;

procedure Hiding(Tables: Holder);
begin
  writeln(Tables.Cells)
end;

var
  h: Holder;
const
  room: array[0..Tables.Size - 1] of char = 'ab';
begin
  n := @Last;
  while n <> nil do
  begin
    Tables.Steps[n^.step](Tables.Cells);
    writeln(n^.name, ' ', Cells);
    n := n^.link
  end;
  writeln(Next, Next, Next, ' ', assigned(Steps[3]));
  h.Cells := 9;
  Hiding(h);
  Main.length := System.Length('four');
  System.Inc(Main.length, sizeof(Tables.Cells));
  p := room;
  p[1] := 'Z';
  writeln(length, ' ', p, ' ', ord(room[2]), ' ', (p + 2) - room)
end.
