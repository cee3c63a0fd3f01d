program Histogram;

uses Samples, Charts;

var
  sums: Tally;

{ In noise.c. C receives these arguments last first. }
procedure throw_dice(var t: Tally; times: longint); cexternal;

begin
  Clear(sums);
  throw_dice(sums, 3600);
  Draw(sums)
end.
