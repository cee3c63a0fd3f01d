{ A sorted collection with a virtual comparison, of objects that hold strings. Input: the rounds. }
program Catalogue;
const
  Most = 1500;
  Syllables: array [0..11] of string[4] = ('ka', 'lom', 'ber', 'ti', 'sun', 'o', 'mar', 'ne', 'dris', 'fa', 'ul', 'po');
type
  PEntry = ^TEntry;
  TEntry = object
    title: ^string;
    copies: word;
    constructor Init(const s: string);
    destructor Done; virtual;
  end;
  TCollection = object
    items: array [0..Most - 1] of PEntry;
    count: integer;
    constructor Init;
    destructor Done; virtual;
    function Compare(const a, b: string): integer; virtual;
    function Search(const key: string; var index: integer): boolean;
    procedure Add(const key: string);
  end;
  TCaseBlind = object(TCollection)
    function Compare(const a, b: string): integer; virtual;
  end;
var
  seed, check: longint;

function Pick(n: integer): integer;
begin
  seed := (seed * 1103 + 12345) mod 1000003;
  Pick := (seed div 16) mod n
end;

function Upper(s: string): string;
var
  i: integer;
begin
  for i := 1 to length(s) do s[i] := upcase(s[i]);
  Upper := s
end;

constructor TEntry.Init(const s: string);
begin
  getmem(title, length(s) + 1);
  title^ := s;
  copies := 1
end;

destructor TEntry.Done;
begin
  freemem(title, length(title^) + 1)
end;

constructor TCollection.Init;
begin
  count := 0
end;

destructor TCollection.Done;
var
  i: integer;
begin
  for i := 0 to count - 1 do
  begin
    check := (check * 7 + items[i]^.copies + length(items[i]^.title^)) mod 1000003;
    dispose(items[i], Done)
  end
end;

function TCollection.Compare(const a, b: string): integer;
begin
  if a < b then Compare := -1 else if a > b then Compare := 1 else Compare := 0
end;

function TCollection.Search(const key: string; var index: integer): boolean;
var
  first, last, middle, order: integer;
begin
  Search := false;
  first := 0;
  last := count - 1;
  while first <= last do
  begin
    middle := (first + last) shr 1;
    order := Compare(items[middle]^.title^, key);
    if order < 0 then first := middle + 1 else last := middle - 1;
    if order = 0 then Search := true
  end;
  index := first
end;

procedure TCollection.Add(const key: string);
var
  index: integer;
begin
  if Search(key, index) then inc(items[index]^.copies)
  else if count < Most then
  begin
    if index < count then move(items[index], items[index + 1], (count - index) * sizeof(PEntry));
    items[index] := new(PEntry, Init(key));
    inc(count)
  end
end;

function TCaseBlind.Compare(const a, b: string): integer;
begin
  Compare := inherited Compare(Upper(a), Upper(b))
end;

procedure Fill(var shelf: TCollection);
var
  i, k: integer;
  title: string;
begin
  for i := 1 to 4000 do
  begin
    title := '';
    for k := 0 to 1 + Pick(3) do title := title + Syllables[Pick(12)];
    if Pick(3) = 0 then title[1] := upcase(title[1]);
    shelf.Add(title)
  end;
  shelf.Done
end;

var
  exact: TCollection;
  blind: TCaseBlind;
  rounds, pass: longint;
begin
  readln(rounds);
  seed := 11;
  check := 0;
  for pass := 1 to rounds do
  begin
    exact.Init;
    Fill(exact);
    blind.Init;
    Fill(blind)
  end;
  writeln(check)
end.
