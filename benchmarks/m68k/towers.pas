{ Calls and global state: the towers of Hanoi with n discs on linked stacks, and all orders of six numbers. }
program towers(input, output);
type
  link = ^disc;
  disc = record
    width: integer;
    below: link
  end;
var
  discs: array [1..20] of disc;
  tops: array [1..3] of link;
  order: array [1..6] of integer;
  n: integer;
  sum, result: longint;

procedure push(moved: link; peg: integer);
begin
  moved^.below := tops[peg];
  tops[peg] := moved
end;

function pop(peg: integer): link;
begin
  pop := tops[peg];
  tops[peg] := tops[peg]^.below
end;

procedure carry(count, source, target, spare: integer);
begin
  if count > 0 then
  begin
    carry(count - 1, source, spare, target);
    push(pop(source), target);
    sum := sum + tops[target]^.width + target;
    carry(count - 1, spare, target, source)
  end
end;

procedure exchange(var a, b: integer);
var
  t: integer;
begin
  t := a;
  a := b;
  b := t
end;

procedure permute(last: integer);
var
  i: integer;
begin
  if last = 1 then
    sum := sum + order[1] - order[4] + 1
  else
    for i := last downto 1 do
    begin
      exchange(order[i], order[last]);
      permute(last - 1);
      exchange(order[i], order[last])
    end
end;

function bench(n: integer): longint;
var
  i: integer;
begin
  sum := 0;
  for i := 1 to 3 do
    tops[i] := nil;
  for i := n downto 1 do
  begin
    discs[i].width := i;
    push(@discs[i], 1)
  end;
  carry(n, 1, 2, 3);
  for i := 1 to 6 do
    order[i] := i;
  for i := 1 to n div 2 do
    permute(6);
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
