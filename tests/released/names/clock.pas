unit Clock;
interface
  function gettime: integer;
implementation
  function gettime;
  begin gettime := 7 end;
end.
