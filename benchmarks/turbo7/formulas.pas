{ Trees of objects: builds formulas, differentiates them and evaluates the results. Input: the rounds. }
program Formulas;
const
  Prime = 32749;
type
  PNode = ^TNode;
  TNode = object
    constructor Init;
    destructor Done; virtual;
    function Value(x: longint): longint; virtual;
    function Clone: PNode; virtual;
    function Slope: PNode; virtual;
  end;
  PNumber = ^TNumber;
  TNumber = object(TNode)
    number: longint;
    constructor Init(n: longint);
    function Value(x: longint): longint; virtual;
    function Clone: PNode; virtual;
    function Slope: PNode; virtual;
  end;
  PSum = ^TSum;
  TSum = object(TNode)
    left, right: PNode;
    constructor Init(a, b: PNode);
    destructor Done; virtual;
    function Value(x: longint): longint; virtual;
    function Clone: PNode; virtual;
    function Slope: PNode; virtual;
  end;
  PProduct = ^TProduct;
  TProduct = object(TSum)
    function Value(x: longint): longint; virtual;
    function Clone: PNode; virtual;
    function Slope: PNode; virtual;
  end;
var
  seed: longint;

function Pick(n: integer): integer;
begin
  seed := (seed * 1103 + 12345) mod 1000003;
  Pick := (seed div 16) mod n
end;

{ A plain node is the variable. }
constructor TNode.Init;
begin
end;

destructor TNode.Done;
begin
end;

function TNode.Value(x: longint): longint;
begin
  Value := x
end;

function TNode.Clone: PNode;
begin
  Clone := new(PNode, Init)
end;

function TNode.Slope: PNode;
begin
  Slope := new(PNumber, Init(1))
end;

constructor TNumber.Init(n: longint);
begin
  number := n
end;

function TNumber.Value(x: longint): longint;
begin
  Value := number
end;

function TNumber.Clone: PNode;
begin
  Clone := new(PNumber, Init(number))
end;

function TNumber.Slope: PNode;
begin
  Slope := new(PNumber, Init(0))
end;

constructor TSum.Init(a, b: PNode);
begin
  left := a;
  right := b
end;

destructor TSum.Done;
begin
  dispose(left, Done);
  dispose(right, Done);
  inherited Done
end;

function TSum.Value(x: longint): longint;
begin
  Value := (left^.Value(x) + right^.Value(x)) mod Prime
end;

function TSum.Clone: PNode;
begin
  Clone := new(PSum, Init(left^.Clone, right^.Clone))
end;

function TSum.Slope: PNode;
begin
  Slope := new(PSum, Init(left^.Slope, right^.Slope))
end;

function TProduct.Value(x: longint): longint;
begin
  Value := left^.Value(x) * right^.Value(x) mod Prime
end;

function TProduct.Clone: PNode;
begin
  Clone := new(PProduct, Init(left^.Clone, right^.Clone))
end;

function TProduct.Slope: PNode;
begin
  Slope := new(PSum, Init(new(PProduct, Init(left^.Slope, right^.Clone)), new(PProduct, Init(left^.Clone, right^.Slope))))
end;

function Formula(depth: integer): PNode;
var
  a, b: PNode;
begin
  if depth = 0 then
    if Pick(2) = 0 then Formula := new(PNode, Init) else Formula := new(PNumber, Init(Pick(100)))
  else
  begin
    a := Formula(depth - 1);
    b := Formula(Pick(depth));
    if Pick(2) = 0 then Formula := new(PSum, Init(a, b)) else Formula := new(PProduct, Init(a, b))
  end
end;

var
  rounds, pass, check: longint;
  f, slope: PNode;
  x: integer;
begin
  readln(rounds);
  seed := 7;
  check := 0;
  for pass := 1 to rounds do
  begin
    f := Formula(8);
    slope := f^.Slope;
    for x := 1 to 8 do check := (check * 3 + slope^.Value(x)) mod 1000003;
    dispose(f, Done);
    dispose(slope, Done)
  end;
  writeln(check)
end.
