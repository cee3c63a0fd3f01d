(* manual: 7.1 7.5.1 9 E.11 *)
program host;
{$U store.obj}
uses Keeper, {$U limits.obj} Limits;
var n: longint;

{ The unit's 'fetchvalue', by the eight characters of its link name. }
procedure fetchvalue_again(var into: longint); external;

procedure callback;
begin writeln('called back') end;

begin
  shown := Highest; keep(17.3); show;
  fetchvalue_again(n); writeln(n, ' ', shown)
end.
