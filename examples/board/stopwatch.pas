program stopwatch;
{ For stopwatch.toml. A timer counts hundredths of a second, and the serial port's interrupt queues the keys.
  S starts and stops the watch, L shows a lap, W waits for a second, and Q quits. }
const
  acia = $800001;
  queuesize = 16;
type
  byte = -128..127;
var
  control, data: ^byte;
  now, elapsed: longint;
  running: boolean;
  queue: array [0..15] of char;
  head, tail: integer;
  key: char;

procedure tick; interrupt 30; { the autovector of level 6 }
begin
  now := now + 1;
  if running then
    elapsed := elapsed + 1
end;

procedure received; interrupt 28; { and of level 4 }
var
  following: integer;
begin
  queue[head] := chr(data^ and 127); { reading the byte ends the request }
  following := (head + 1) mod queuesize;
  if following <> tail then
    head := following
end;

function nextkey: char;
begin
  while tail = head do;
  nextkey := queue[tail];
  tail := (tail + 1) mod queuesize
end;

procedure wait(hundredths: integer);
var
  due: longint;
begin
  due := now + hundredths;
  while now < due do
end;

procedure showlap;
var
  time: longint;
begin
  time := elapsed; { read once, or a tick might come between the seconds and the tenths }
  writeln(time div 100:1, '.', time div 10 mod 10:1, ' s')
end;

begin
  control := pointer(acia);
  data := pointer(acia + 2);
  now := 0;
  elapsed := 0;
  running := false;
  head := 0;
  tail := 0;
  control^ := $95 - 256; { 8 bits, no parity, and an interrupt for each byte received }
  interruptmask(0);
  repeat
    key := nextkey;
    case key of
      's', 'S': running := not running;
      'l', 'L': showlap;
      'w', 'W': wait(100);
      otherwise
    end
  until key in ['q', 'Q'];
  interruptmask(7)
end.
