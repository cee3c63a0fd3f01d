{ A simulation in which a list of objects of several types move, eat, breed and die. Input: the steps. }
program Pond;
const
  Size = 64;
type
  PLife = ^TLife;
  TPoint = object
    x, y: shortint;
    procedure Shift(dx, dy: integer);
    function Distance(const other: TPoint): integer;
  end;
  TLife = object
    next: PLife;
    place: TPoint;
    energy: integer;
    constructor Init(at: TPoint; strength: integer);
    destructor Done; virtual;
    procedure Act; virtual;
    function Child: PLife; virtual;
    procedure Live;
  end;
  PSnail = ^TSnail;
  TSnail = object(TLife)
    procedure Act; virtual;
    function Child: PLife; virtual;
  end;
  PFish = ^TFish;
  TFish = object(TSnail)
    home: TPoint;
    constructor Init(at: TPoint; strength: integer);
    procedure Act; virtual;
    function Child: PLife; virtual;
  end;
var
  food: array [0..Size - 1, 0..Size - 1] of byte;
  first: PLife;
  seed, deaths: longint;
  living: word;

function Pick(n: integer): integer;
begin
  seed := (seed * 1103 + 12345) mod 1000003;
  Pick := (seed div 16) mod n
end;

procedure TPoint.Shift(dx, dy: integer);
begin
  x := (x + dx) and (Size - 1);
  y := (y + dy) and (Size - 1)
end;

function TPoint.Distance(const other: TPoint): integer;
begin
  Distance := abs(x - other.x) + abs(y - other.y)
end;

constructor TLife.Init(at: TPoint; strength: integer);
begin
  if living >= 2000 then fail;
  inc(living);
  place := at;
  energy := strength
end;

destructor TLife.Done;
begin
  dec(living);
  inc(deaths)
end;

{ Plain life is a weed, which feeds the rest. }
procedure TLife.Act;
begin
  place.Shift(1, Pick(2));
  with place do
    if food[x, y] < 200 then inc(food[x, y], 9)
end;

function TLife.Child: PLife;
begin
  Child := nil
end;

procedure TLife.Live;
var
  young: PLife;
begin
  Act;
  if energy < 100 then exit;
  energy := energy div 2;
  young := Child;
  if young = nil then exit;
  young^.next := next;
  next := young
end;

procedure TSnail.Act;
begin
  place.Shift(Pick(3) - 1, 1);
  with place do
  begin
    inc(energy, food[x, y] div 2 - 2);
    food[x, y] := food[x, y] div 2
  end
end;

function TSnail.Child: PLife;
begin
  Child := new(PSnail, Init(place, energy))
end;

constructor TFish.Init(at: TPoint; strength: integer);
begin
  if not inherited Init(at, strength) then fail;
  home := at
end;

procedure TFish.Act;
begin
  inherited Act;
  if place.Distance(home) > 40 then place := home
end;

function TFish.Child: PLife;
begin
  Child := new(PFish, Init(place, energy))
end;

procedure Step;
var
  link: ^PLife;
  life: PLife;
begin
  link := @first;
  while link^ <> nil do
  begin
    life := link^;
    life^.Live;
    if life^.energy > 0 then link := @life^.next
    else
    begin
      link^ := life^.next;
      dispose(life, Done)
    end
  end
end;

var
  steps, i: longint;
  at: TPoint;
  life: PLife;
begin
  readln(steps);
  seed := 5;
  for i := 1 to 600 do
  begin
    at.x := Pick(Size);
    at.y := Pick(Size);
    case Pick(3) of
      0: new(life, Init(at, 50));
      1: life := new(PSnail, Init(at, 50));
      2: life := new(PFish, Init(at, 50))
    end;
    life^.next := first;
    first := life
  end;
  for i := 1 to steps do Step;
  writeln(living, ' ', deaths)
end.
