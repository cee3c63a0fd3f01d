{ Text that ends with #0, as in C. }
unit Strings;

interface

function StrLen(Str: PChar): word;
function StrEnd(Str: PChar): PChar;
function StrMove(Dest, Source: PChar; Count: word): PChar;
function StrCopy(Dest, Source: PChar): PChar;
function StrECopy(Dest, Source: PChar): PChar;
function StrLCopy(Dest, Source: PChar; MaxLen: word): PChar;
function StrPCopy(Dest: PChar; Source: string): PChar;
function StrCat(Dest, Source: PChar): PChar;
function StrLCat(Dest, Source: PChar; MaxLen: word): PChar;
function StrComp(Str1, Str2: PChar): integer;
function StrIComp(Str1, Str2: PChar): integer;
function StrLComp(Str1, Str2: PChar; MaxLen: word): integer;
function StrLIComp(Str1, Str2: PChar; MaxLen: word): integer;
function StrScan(Str: PChar; Chr: char): PChar;
function StrRScan(Str: PChar; Chr: char): PChar;
function StrPos(Str1, Str2: PChar): PChar;
function StrUpper(Str: PChar): PChar;
function StrLower(Str: PChar): PChar;
function StrPas(Str: PChar): string;
function StrNew(Str: PChar): PChar;
procedure StrDispose(Str: PChar);

implementation

const
  NoLimit = 65535;

{ Nil counts as empty text. }
function LengthUpTo(Str: PChar; Limit: word): word;
var
  Count: word;
begin
  Count := 0;
  if Str <> nil then
    while (Count < Limit) and (Str[Count] <> #0) do
      Inc(Count);
  LengthUpTo := Count
end;

function StrLen(Str: PChar): word;
begin
  StrLen := LengthUpTo(Str, NoLimit)
end;

function StrEnd(Str: PChar): PChar;
begin
  StrEnd := Str + StrLen(Str)
end;

{ ---- Copying ---- }

function StrMove(Dest, Source: PChar; Count: word): PChar;
begin
  if Count > 0 then
    Move(Source^, Dest^, Count);
  StrMove := Dest
end;

{ Copies Count characters, adds #0, and gives its place. }
function Put(Dest, Source: PChar; Count: word): PChar;
begin
  StrMove(Dest, Source, Count);
  Dest[Count] := #0;
  Put := Dest + Count
end;

function StrECopy(Dest, Source: PChar): PChar;
begin
  StrECopy := Put(Dest, Source, StrLen(Source))
end;

function StrLCopy(Dest, Source: PChar; MaxLen: word): PChar;
begin
  Put(Dest, Source, LengthUpTo(Source, MaxLen));
  StrLCopy := Dest
end;

function StrCopy(Dest, Source: PChar): PChar;
begin
  StrCopy := StrLCopy(Dest, Source, NoLimit)
end;

function StrPCopy(Dest: PChar; Source: string): PChar;
begin
  Put(Dest, @Source[1], Length(Source));
  StrPCopy := Dest
end;

function StrLCat(Dest, Source: PChar; MaxLen: word): PChar;
var
  Used: word;
begin
  Used := StrLen(Dest);
  if Used < MaxLen then
    StrLCopy(Dest + Used, Source, MaxLen - Used);
  StrLCat := Dest
end;

function StrCat(Dest, Source: PChar): PChar;
begin
  StrCat := StrLCat(Dest, Source, NoLimit)
end;

function StrPas(Str: PChar): string;
var
  Copied: string;
begin
  Copied[0] := Chr(LengthUpTo(Str, 255));
  StrMove(@Copied[1], Str, Length(Copied));
  StrPas := Copied
end;

{ ---- Comparing and searching ---- }

{ Gives the difference of the first characters that differ. }
function Compare(Left, Right: PChar; Limit: word; IgnoresCase: boolean): integer;
var
  Difference: integer;
begin
  Compare := 0;
  while Limit > 0 do
  begin
    if IgnoresCase then
      Difference := Ord(UpCase(Left^)) - Ord(UpCase(Right^))
    else
      Difference := Ord(Left^) - Ord(Right^);
    if (Difference <> 0) or (Left^ = #0) then
    begin
      Compare := Difference;
      Exit
    end;
    Inc(Left);
    Inc(Right);
    Dec(Limit)
  end
end;

function StrComp(Str1, Str2: PChar): integer;
begin
  StrComp := Compare(Str1, Str2, NoLimit, false)
end;

function StrIComp(Str1, Str2: PChar): integer;
begin
  StrIComp := Compare(Str1, Str2, NoLimit, true)
end;

function StrLComp(Str1, Str2: PChar; MaxLen: word): integer;
begin
  StrLComp := Compare(Str1, Str2, MaxLen, false)
end;

function StrLIComp(Str1, Str2: PChar; MaxLen: word): integer;
begin
  StrLIComp := Compare(Str1, Str2, MaxLen, true)
end;

function StrScan(Str: PChar; Chr: char): PChar;
begin
  while (Str^ <> Chr) and (Str^ <> #0) do
    Inc(Str);
  if Str^ = Chr then
    StrScan := Str
  else
    StrScan := nil
end;

function StrRScan(Str: PChar; Chr: char): PChar;
var
  Place: PChar;
begin
  Place := StrEnd(Str);
  while (Place^ <> Chr) and (Place <> Str) do
    Dec(Place);
  if Place^ = Chr then
    StrRScan := Place
  else
    StrRScan := nil
end;

{ Empty text is found nowhere. }
function StrPos(Str1, Str2: PChar): PChar;
var
  Count: word;
begin
  Count := StrLen(Str2);
  while (Str1^ <> #0) and (StrLComp(Str1, Str2, Count) <> 0) do
    Inc(Str1);
  if (Str1^ <> #0) and (Count > 0) then
    StrPos := Str1
  else
    StrPos := nil
end;

{ ---- Letter case ---- }

function Shift(Str: PChar; First, Last: char; Distance: integer): PChar;
begin
  Shift := Str;
  while Str^ <> #0 do
  begin
    if (Str^ >= First) and (Str^ <= Last) then
      Str^ := Chr(Ord(Str^) + Distance);
    Inc(Str)
  end
end;

function StrUpper(Str: PChar): PChar;
begin
  StrUpper := Shift(Str, 'a', 'z', Ord('A') - Ord('a'))
end;

function StrLower(Str: PChar): PChar;
begin
  StrLower := Shift(Str, 'A', 'Z', Ord('a') - Ord('A'))
end;

{ ---- The heap ---- }

function StrNew(Str: PChar): PChar;
var
  Block: PChar;
begin
  Block := nil;
  if StrLen(Str) > 0 then
    GetMem(Block, StrLen(Str) + 1);
  if Block <> nil then
    StrCopy(Block, Str);
  StrNew := Block
end;

procedure StrDispose(Str: PChar);
begin
  if Str <> nil then
    FreeMem(Str, StrLen(Str) + 1)
end;

end.
