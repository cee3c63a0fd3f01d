(* manual: 6.6.2, 6.6.3.3 *)
(* expect: trap line 37 *)
program shapes(output);
type link = ^cell; cell = record item: integer; next: link end;
var list: link; i, total: integer;

function gcd(a, b: integer): integer;
begin
  if b = 0 then gcd := a else gcd := gcd(b, a mod b)
end;

procedure append(var tail: link; n: integer);
begin
  if tail <> nil then append(tail^.next, n)
  else begin new(tail); tail^.item := n; tail^.next := nil end
end;

procedure add(p: link; var sum: integer);
begin
  if p <> nil then
    with p^ do begin sum := sum + item; add(next, sum) end
end;

(* Each activation needs its own variable, since the next one refers to it. *)
procedure hand_on(depth: integer; var earlier: integer);
var own: integer;
begin
  own := depth * 10;
  write(earlier:3);
  if depth < 3 then hand_on(depth + 1, own)
end;

function last_even(n: integer): integer;
begin
  if n > 1 then last_even := last_even(n - 2)
  else if n = 0 then last_even := 0
end;

begin
  list := nil;
  for i := 1 to 10 do append(list, i);
  total := 0;
  add(list, total);
  writeln(gcd(1071, 462):3, total:3);
  hand_on(1, total);
  writeln(last_even(8):2);
  writeln(last_even(7):2)
end.
