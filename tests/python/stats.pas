unit Stats;
interface
  const Limit = 4; Title = 'Statistics'; Initial = 'S'; Pi = 3.25; Verbose = true;
  type
    Colour = (Red, Green, Blue);
    Palette = set of Colour;
    Letters = set of char;
    Percent = 0..100;
    Row = array [1..Limit] of double;
    Grid = array [1..2, 1..3] of integer;
    Name = string[8];
    Code = packed array [1..4] of char;
    Bits = packed array [0..9] of boolean;
    Point = record X, Y: integer end;
    Path = array [1..2] of Point;
    Tight = packed record Small: -4..3; Tint: Colour; Keys: boolean end;
    Figure = record case Round: boolean of true: (Radius: real); false: (Corner: Point) end;
    Link = ^Node;
    Node = record Value: longint; Next: Link end;
  var
    Count: longint; Origin: Point; Table: Row; Greeting: Name; Log: text;

  function Add(a, b: integer): integer;
  function Split(n: integer; var rest: integer): integer;
  procedure Swap(var a, b: longint);
  function Half(x: real): real;
  function Passes(mark: Percent): boolean;
  function Upper(c: char): char;
  function After(c: Colour): Colour;
  procedure Invert(var p: Palette; var l: Letters);
  procedure Greet(who: Name; var reply: Name);
  function Mean(values: Row): double;
  procedure Scale(var values: Row; factor: double);
  procedure Number(var g: Grid);
  procedure Reverse(var c: Code; var b: Bits);
  procedure Shift(var p: Point; by: Point);
  procedure Turn(var p: Path);
  procedure Step(var t: Tight);
  function Area(f: Figure): real;
  function Push(value: longint; rest: Link): Link;
  function Total(list: Link): longint;
  function Pick(i: integer): double;
  function Deep(n: longint): longint;
  function Through_Number(n: longint): longint;
  procedure Stop(status: integer);
  procedure Say(n: integer);
  procedure Note(first: boolean; n: integer);
  procedure Copy(var f: text);
implementation
  var hidden: integer;
  function Add; begin Count := Count + 1; Add := a + b end;
  function Split; begin Split := n div 10; rest := n mod 10 end;
  procedure Swap; var kept: longint; begin kept := a; a := b; b := kept end;
  function Half; begin Half := x / 2 end;
  function Passes; begin Count := Count + 1; Passes := mark >= 50 end;
  function Upper; begin Upper := chr(ord(c) - 32) end;
  function After; begin if c = Blue then After := Red else After := succ(c) end;
  procedure Invert; begin p := [Red..Blue] - p; l := ['a'..'c'] - l end;
  procedure Greet; begin Count := Count + 1; reply := concat(who, '!') end;
  function Mean; begin Mean := (values[1] + values[2] + values[3] + values[4]) / Limit end;
  procedure Scale; var i: integer; begin Count := Count + 1; for i := 1 to Limit do values[i] := values[i] * factor end;
  procedure Number; var i, j: integer; begin for i := 1 to 2 do for j := 1 to 3 do g[i, j] := 10 * i + j end;
  procedure Reverse; var kept: char; begin kept := c[1]; c[1] := c[4]; c[4] := kept; b[9] := not b[0] end;
  procedure Shift; begin p.X := p.X + by.X + Origin.X; p.Y := p.Y + by.Y end;
  procedure Turn; var kept: Point; begin kept := p[1]; p[1] := p[2]; p[2] := kept end;
  procedure Step; begin t.Small := t.Small - 1; t.Tint := After(t.Tint); t.Keys := not t.Keys end;
  function Area; begin if f.Round then Area := Pi * sqr(f.Radius) else Area := f.Corner.X * f.Corner.Y end;
  function Push; var made: Link; begin new(made); made^.Value := value; made^.Next := rest; Push := made end;
  function Total; begin Total := list^.Value + list^.Next^.Value end;
  function Pick;
  var scratch: text;
  begin
    rewrite(scratch, '/dev/null');
    Pick := Table[i]
  end;
  function Deep; begin if n = 0 then Deep := 0 else begin hidden := Deep(n + 1); Deep := hidden + 1 end end;
  function Through_Number; var p: ^longint; begin Count := n; p := pointer(ord4(@Count)); Through_Number := p^ end;
  procedure Stop; begin halt(status) end;
  procedure Say; begin write(n:1) end;
  procedure Note; begin if first then rewrite(Log, 'log.txt'); writeln(Log, n:1) end;
  procedure Copy; begin end;
end.
