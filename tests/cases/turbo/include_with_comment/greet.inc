procedure greet(var t: text);
begin
  writeln(t, 'included')
end;
