unit shapes;
interface
type
  t = object procedure m; procedure _m; end;
  t_ = object procedure m; end;
procedure t__m;
implementation
procedure t.m; begin write('a') end;
procedure t__m; begin write('b') end;
procedure t._m; begin write('c') end;
procedure t_.m; begin write('d') end;
end.
