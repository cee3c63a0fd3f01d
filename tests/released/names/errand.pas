program errand;
uses Shop_list, Clock;
begin
  size := 2;
  grow;
  writeln(size, ' ', gettime)
end.
