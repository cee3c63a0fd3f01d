(* manual: 2.5.3 E.1 E.7 *)
program variantsizes;
type
  flag = record b: boolean end;
  nested = record a: boolean; f: flag; c: boolean end;
  order = packed record
    size: 0..3;
    case long: boolean of
      false: (register: 0..7; delta: -8..7);
      true: (case direct: boolean of true: (address: 0..4095); false: ())
  end;
  spilling = packed record case tagged: boolean of true: (c: char); false: (i: integer) end;
var o: order; w: record case boolean of true: (o: order); false: (i: integer) end;
begin
  writeln(sizeof(flag):2, sizeof(nested):2, sizeof(order):2, sizeof(spilling):2);
  o.size := 2; o.long := false; o.register := 5; o.delta := -3;
  writeln(o.size:2, o.long:6, o.register:2, o.delta:3);
  o.long := true; o.direct := true; o.address := $abc;
  w.o := o;
  writeln(o.size:2, o.address:5, ' ', w.i:4 hex)
end.
