(* expect: trap line 29 *)
(* A virtual call needs a constructor to have run, even in memory that a constructed object had before. *)
program Unborn;
type
  Lamp = object
    constructor Init;
    procedure Shine; virtual;
  end;

constructor Lamp.Init;
begin
end;

procedure Lamp.Shine;
begin
  writeln('shining')
end;

var
  p: ^Lamp;
  spare: Lamp;
begin
  spare.Init;
  new(p);
  p^ := spare;
  p^.Shine;
  dispose(p);
  new(p);
  p^.Shine
end.
