unit Shop_list;
interface
  var size: integer;
  procedure grow;
implementation
  procedure grow;
  begin size := size + 40 end;
end.
