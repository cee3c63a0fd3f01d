(* with: --allow pascal-h *)
program overlay(output);
{ Without a tag, the variants that are no larger than an integer share the half of a real that holds its exponent. }
type
  view = 1..3;
var
  cell: record
    case view of
      1: (whole: integer);
      2: (ratio: real);
      3: (low, high: 0..255)
  end;
begin
  cell.ratio := 1952.0;
  writeln(cell.whole:1);
  cell.whole := 0;
  writeln(cell.low + cell.high:1)
end.
