{ An interpreter: a stack machine with packed instructions sums squares, n times. }
program stack(input, output);
type
  operation = (constant, fetch, store, plus, minus, times, less, unless, jump, stop);
  instruction = packed record
    action: operation;
    operand: 0..4095
  end;
var
  code: array [0..31] of instruction;
  cells: array [0..7] of integer;
  pile: array [0..15] of integer;
  size, top, n: integer;
  result: longint;

procedure emit(a: operation; x: integer);
begin
  code[size].action := a;
  code[size].operand := x;
  size := size + 1
end;

procedure push(x: integer);
begin
  top := top + 1;
  pile[top] := x
end;

function pop: integer;
begin
  pop := pile[top];
  top := top - 1
end;

procedure run;
var
  next, right: integer;
  running: boolean;
begin
  next := 0;
  top := 0;
  running := true;
  while running do
    with code[next] do
    begin
      next := next + 1;
      case action of
        constant: push(operand);
        fetch: push(cells[operand]);
        store: cells[operand] := pop;
        plus: begin right := pop; pile[top] := pile[top] + right end;
        minus: begin right := pop; pile[top] := pile[top] - right end;
        times: begin right := pop; pile[top] := pile[top] * right end;
        less: begin right := pop; pile[top] := ord(pile[top] < right) end;
        unless: if pop = 0 then next := operand;
        jump: next := operand;
        stop: running := false
      end
    end
end;

function bench(n: integer): longint;
var
  r: integer;
  sum: longint;
begin
  size := 0;
  emit(constant, 0); emit(fetch, 0); emit(less, 0); emit(unless, 15);
  emit(fetch, 0); emit(fetch, 0); emit(times, 0); emit(fetch, 1); emit(plus, 0); emit(store, 1);
  emit(fetch, 0); emit(constant, 1); emit(minus, 0); emit(store, 0); emit(jump, 0);
  emit(stop, 0);
  sum := 0;
  for r := 1 to n do
  begin
    cells[0] := 40;
    cells[1] := r;
    run;
    sum := sum + cells[1]
  end;
  bench := sum
end;

begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
