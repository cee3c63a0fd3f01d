{ A chain of stream objects, which pack, scramble and sum what is written to them. Input: the rounds. }
program Streams;
type
  TBytes = array [0..32767] of byte;
  PStream = ^TStream;
  TStream = object
    next: PStream;
    constructor Init(into: PStream);
    destructor Done; virtual;
    procedure Put(b: byte); virtual;
    procedure PutBlock(var block; size: word);
    procedure PutString(s: string);
  end;
  PPacker = ^TPacker;
  TPacker = object(TStream)
    constructor Init(into: PStream);
    destructor Done; virtual;
    procedure Put(b: byte); virtual;
  private
    last, run: byte;
    procedure Flush;
  end;
  PScrambler = ^TScrambler;
  TScrambler = object(TStream)
    key: word;
    constructor Init(into: PStream; first: word);
    procedure Put(b: byte); virtual;
  end;
  PSummer = ^TSummer;
  TSummer = object(TStream)
    crc: word;
    size: longint;
    constructor Init;
    destructor Done; virtual;
    procedure Put(b: byte); virtual;
  end;

constructor TStream.Init(into: PStream);
begin
  next := into
end;

destructor TStream.Done;
begin
  if assigned(next) then dispose(next, Done)
end;

procedure TStream.Put(b: byte);
begin
  next^.Put(b)
end;

procedure TStream.PutBlock(var block; size: word);
var
  i: word;
begin
  for i := 1 to size do Put(TBytes(block)[i - 1])
end;

procedure TStream.PutString(s: string);
begin
  PutBlock(s, length(s) + 1)
end;

constructor TPacker.Init(into: PStream);
begin
  inherited Init(into);
  last := 0;
  run := 0
end;

procedure TPacker.Flush;
begin
  if (run > 1) or (last >= $C0) then inherited Put($C0 or run);
  if run > 0 then inherited Put(last);
  run := 0
end;

procedure TPacker.Put(b: byte);
begin
  if (b <> last) or (run = 63) then Flush;
  last := b;
  inc(run)
end;

destructor TPacker.Done;
begin
  Flush;
  inherited Done
end;

constructor TScrambler.Init(into: PStream; first: word);
begin
  inherited Init(into);
  key := first
end;

procedure TScrambler.Put(b: byte);
begin
  if odd(key) then key := key shr 1 xor $B400 else key := key shr 1;
  inherited Put(b xor lo(key))
end;

constructor TSummer.Init;
begin
  inherited Init(nil);
  crc := $FFFF;
  size := 0
end;

procedure TSummer.Put(b: byte);
var
  bit: byte;
begin
  crc := crc xor b;
  for bit := 1 to 8 do
    if odd(crc) then crc := crc shr 1 xor $A001 else crc := crc shr 1;
  inc(size)
end;

destructor TSummer.Done;
begin
  writeln(size, ' ', crc)
end;

var
  chain: PStream;
  row: array [1..80] of byte;
  rounds, pass: longint;
begin
  readln(rounds);
  chain := new(PPacker, Init(new(PScrambler, Init(new(PSummer, Init), 1234))));
  for pass := 1 to rounds do
  begin
    fillchar(row, sizeof(row), pass mod 251);
    fillchar(row[1 + pass mod 40], pass mod 37, 32);
    chain^.PutBlock(row, sizeof(row));
    chain^.PutString('a heading   for the next row' + copy('............', 1, pass mod 12))
  end;
  dispose(chain, Done)
end.
