(* Const parameters take any value of their type. Open ones are passed on, and follow {$P+}. *)
program Passing;
type
  Short = string[3];
  Point = record x, y: integer end;
  Row = array[1..3] of Point;
  Letters = set of char;
  Visit = procedure(const s: string; const p: Point);
  PA = ^A;
  A = array[0..1] of byte;
const
  Hex: string[16] = '0123456789ABCDEF';
  Corners: Row = ((x: 1; y: 2), (x: 3; y: 4), (x: 5));
var
  s: string[6];
  v: Visit;
  odd3: array[5..7] of char;
  f: file;

function Twice(const s: string): string;
begin
  Twice := s + s
end;

procedure Show(const s: string; const p: Point); far;
begin
  with p do writeln(s, length(s):2, x:2, y:2)
end;

procedure Cut(const s: Short; const n: longint; const l: Letters);
begin
  writeln(s, ' ', n, ' ', s[1] in l)
end;

function Sum(const points: array of Point): integer;
var i, n: integer;
begin
  n := 0;
  for i := 0 to high(points) do inc(n, points[i].x + points[i].y);
  Sum := n
end;

procedure Spoil(points: array of Point);
begin
  points[0].x := 100;
  writeln(Sum(points), ' ', sizeof(points))
end;

procedure Spell(letters: array of char);
begin
  letters[0] := '*';
  writeln(letters[0], letters[high(letters)], sizeof(letters))
end;

procedure Fill(var s: openstring);
begin
  s := 'abcdefghijkl';
  insert('--', s, 2);
  writeln(s, ' ', high(s), ' ', sizeof(s))
end;

{$P+}
procedure PassOn(var s: string);
begin
  Fill(s)
end;
{$P-}

procedure Untouched(var f: file);
begin
end;

function Later(n: integer): integer; forward;
function Later(n: integer): integer;
begin
  Later := n + 1
end;

begin
  s := 'xy';
  v := Show;
  v(s, Corners[2]);
  Show('q', Corners[3]);
  Show(Twice(Twice(s)) + '!', Corners[1]);
  Show('', Corners[1]);
  Cut('abcdef', 100000, ['a'..'c']);
  Cut(Twice(s), -1, []);
  Spoil(Corners);
  writeln(Sum(Corners), ' ', Sum(Corners[2]));
  odd3 := 'abc';
  Spell(odd3);
  writeln(odd3);
  PassOn(s);
  Untouched(f);
  Later(1);
  writeln(Later(1), Hex[11])
end.
