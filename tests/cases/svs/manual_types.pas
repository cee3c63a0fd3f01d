(* manual: 1.3.2 1.3.3 1.3.4 2.1 2.4 2.5 2.6 2.7 3.5 *)
(* The kinds of definition that chapters 1 to 3 illustrate. *)
program kinds(input, output, unused);
const
  Per_Jug = 0.750; Crate = +12; Owed = -Crate; Vowel = 'a'; Return = '\0d'; Nothing = '';
  Mask = $3e8; Large = 1.23D10;
type
  meal = (Breakfast, Elevenses, Lunch, Tea, Dinner);
  early = Breakfast .. Lunch;
  angle = -180 .. +180;
  shorthand = array [1..2, 11..12, 21..23] of integer;
  longhand = array [1..2] of array [11..12] of array [21..23] of integer;
  shelves = packed array [1..3] of array [1..4] of meal;
  card = packed string[Crate];
  shape = (box, wedge, disc);
  figure = record
    x, y: real;
    case form: shape of
      box: (width, height: real);
      wedge: (side: real; skew: angle);
      disc: ()
  end;
  unnamed = record case integer of 0: (c: char;); 1: (r: real); end;
  ring = record next: ^ring; previous: ^ring; stuff: array [0..10] of integer end;
  letters = set of 'a' .. 'z';
  same = letters;
  blocks = file; numbers = file of integer; terminal = interactive;
var
  _X25, UPanddown: integer; m: early; a: shorthand; b: longhand; s: shelves; c: card; f: figure; r: ring;
  far: array [100000..100003] of char; l: same;

procedure add(var into: letters);
begin into := into + [Vowel] end;

begin
  upANDdown := Owed; _x25 := Mask;
  writeln(upandDOWN, ' ', _X25, ' ', Per_Jug:5:3, ' ', ord(Return), ' ', length(Nothing), Large);
  writeln('\Y\\', '\'', '\27', '''', ' ', '\3X' = '\03X', ' ', ord('\0'));
  m := Lunch; s[3][4] := succ(m); writeln(ord(s[3, 4]));
  a[2][12, 23] := 5; a[1] := a[2]; b[2, 11][21] := a[1, 12, 23]; writeln(b[2][11][21], ' ', sizeof(a) = sizeof(b));
  c := 'abcdef'; c[0] := chr(3); writeln(c, c[length(c)], sizeof(card):3);
  with f do begin form := wedge; skew := -180 end;
  writeln(f.skew, sizeof(figure):3, sizeof(unnamed):2);
  new(r.next); r.next^.stuff[10] := 7; r.next^.previous := nil; writeln(r.next^.stuff[10]);
  far[100002] := 'q'; l := [far[100002]]; add(l); writeln(l = ['a', 'q']:1)
end.
