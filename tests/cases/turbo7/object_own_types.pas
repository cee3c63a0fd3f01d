(* Which type an object has after constructors, copies and calls, and in which order a call is evaluated. *)
program Kinds;
type
  PA = ^A;
  A = object
    x, y, z: integer;
    constructor Init(n: integer);
    constructor Again;
    destructor Done; virtual;
    function Letter: char; virtual 7;
    function Twice(const other: A): string;
    procedure Reset;
    procedure Keep;
    procedure Count(n: integer);
  end;
  PB = ^B;
  B = object(A)
    mark: char;
    more: array [1..40] of longint;
    function Letter: char; virtual 7;
    destructor Done; virtual;
  end;
  Plain = object
    low, high: byte;
    function Sum: integer;
  end;
  Wider = object(Plain)
    third: byte;
  end;
  Empty = object
  end;
const
  Fixed: B = (x: 1; y: 2; z: 3; mark: 'm');
  Pair: array [1..2] of A = ((x: 4), (x: 5; y: 6));
  Small: Wider = (low: 1; high: 2; third: 3);
var
  p: PA;

constructor A.Init(n: integer);
begin
  write(Letter);
  x := n
end;

constructor A.Again;
begin
  Init(0)
end;

destructor A.Done;
begin
  write('-')
end;

function A.Letter: char;
begin
  Letter := 'A'
end;

function A.Twice;
  function Own: char;
  begin
    inc(x);
    Own := Letter
  end;
begin
  Twice := Own + other.Letter
end;

procedure A.Reset;
begin
  self.Init(0)
end;

procedure A.Keep;
begin
  A.Init(0)
end;

procedure A.Count(n: integer);
begin
  write(Letter, n);
  if n > 0 then Count(n - 1)
end;

function B.Letter: char;
begin
  Letter := succ(inherited Letter)
end;

destructor B.Done;
begin
  A.Done;
  fillchar(more, sizeof(more), 0)
end;

function Plain.Sum: integer;
begin
  Sum := low + high
end;

procedure ByValue(copy: A);
begin
  write(copy.Letter, sizeof(copy) = sizeof(A))
end;

procedure ByVariable(var it: A);
begin
  write(it.Letter, sizeof(it) = sizeof(B), typeof(it) = typeof(B))
end;

function Moved: integer;
begin
  p := @Fixed;
  Moved := 1
end;

var
  one: A;
  two: B;
  flat: Plain;
  box: record tag: char; held: B end;
  free: longint;
begin
  one.Init(1);
  two.Init(2);
  writeln(' ', one.Twice(two), two.Twice(one), one.x, two.x);
  ByValue(two);
  ByVariable(two);
  writeln;
  two.Keep;
  write(two.Letter);
  two.Reset;
  write(two.Letter);
  two.Again;
  writeln(two.Letter);
  box.held.Init(7);
  with box, held do
  begin
    tag := Letter;
    one := held
  end;
  writeln(box.tag, one.Letter, one.x);
  writeln(Fixed.Letter, Fixed.mark, Fixed.z, Pair[2].Letter, Pair[2].y);
  flat := Small;
  writeln(flat.Sum, ' ', sizeof(Plain), sizeof(Wider), sizeof(Empty), ' ', @A.Letter <> @B.Letter);
  p := @one;
  p^.Count(Moved);
  writeln;
  free := memavail;
  p := new(PB, Init(3));
  dispose(p, Done);
  writeln(memavail = free)
end.
