unit Shapes;
interface
type
  PShape = ^TShape;
  TShape = object
    tag: char;
    side: longint;
    constructor Init(size: longint);
    destructor Done; virtual;
    { In square units. }
    function Area: longint; virtual;
    function Share(parts: integer): longint;
    function Name: string;
  private
    asked: word;
  end;
  PCube = ^TCube;
  TCube = object(TShape)
    function Area: longint; virtual;
  end;
var
  Made: integer;
  Sample: TCube;
function Twice(const shape: TShape): longint;
function Total(const values: array of integer): longint;
implementation

constructor TShape.Init(size: longint);
begin
  if size < 0 then fail;
  tag := 's';
  side := size;
  asked := 0;
  inc(Made)
end;

destructor TShape.Done;
begin
  dec(Made)
end;

function TShape.Area: longint;
begin
  inc(asked);
  Area := side * side
end;

function TShape.Share(parts: integer): longint;
begin
  Share := Area div parts
end;

function TShape.Name: string;
begin
  Name := tag + 'hape'
end;

function TCube.Area: longint;
begin
  Area := 6 * inherited Area
end;

function Twice(const shape: TShape): longint;
begin
  Twice := 2 * shape.Area
end;

function Total(const values: array of integer): longint;
var
  i: integer;
  sum: longint;
begin
  sum := 0;
  for i := 0 to high(values) do inc(sum, values[i]);
  Total := sum
end;

begin
  Made := 100;
  Sample.Init(1)
end.
