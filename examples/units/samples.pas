unit Samples;

{ Counts how often each of a few values occurs. }

interface

const
  Highest = 12;

type
  Value = 0..Highest;
  Tally = record
    total: longint;
    counts: array [Value] of longint
  end;

procedure Clear(var t: Tally);
procedure Add(var t: Tally; v: Value);

implementation

procedure Clear;
begin
  fillchar(t, sizeof(t), chr(0))
end;

procedure Add;
begin
  t.total := t.total + 1;
  t.counts[v] := t.counts[v] + 1
end;

end.
