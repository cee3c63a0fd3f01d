unit Charts;

{ Draws a tally as bars. }

interface

uses Samples;

procedure Draw(var t: Tally);

implementation

{$I style.inc}

procedure Draw;
var
  v: Value;
  i: longint;
begin
  for v := 0 to Highest do
    if t.counts[v] > 0 then begin
      write(v:2, ' ');
      for i := 1 to t.counts[v] * FullWidth div t.total do
        write(Ink);
      writeln(' ', t.counts[v])
    end
end;

end.
