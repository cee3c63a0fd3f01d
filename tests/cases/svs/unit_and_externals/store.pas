unit Keeper;
interface
  var shown: integer;
  procedure keep(value: real);
  procedure show;
  procedure fetchvalue(var into: longint);
implementation
  var hidden: real;
  procedure callback; external;
  procedure keep; begin hidden := value end;
  procedure show; begin writeln(hidden); callback end;
  procedure fetchvalue; begin into := round(hidden * 10000) end;
end.
