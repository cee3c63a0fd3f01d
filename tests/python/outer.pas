unit my_outer;
interface var calls: integer; function sum(n: longint): longint;
implementation
function twice(n: longint): longint; cexternal;
function sum; begin calls := calls + 1; sum := 1 div n + twice(n) end;
end.
