{ Crt as it was for Windows. The compiler adds Crt's names. The window is the terminal, so nothing here changes it. }
unit WinCrt;

interface

type
  TPoint = record
    X, Y: integer
  end;

const
  WindowOrg: TPoint = (X: -32768; Y: -32768);
  WindowSize: TPoint = (X: -32768; Y: -32768);
  ScreenSize: TPoint = (X: 80; Y: 25);
  Cursor: TPoint = (X: 0; Y: 0);
  Origin: TPoint = (X: 0; Y: 0);
  InactiveTitle: PChar = '(Inactive %s)';
  AutoTracking: boolean = true;
  WindowTitle: array[0..79] of char = '';

procedure InitWinCrt;
procedure DoneWinCrt;
procedure CursorTo(X, Y: integer);
procedure ScrollTo(X, Y: integer);
procedure TrackCursor;
function ReadBuf(Buffer: PChar; Count: word): word;
procedure WriteBuf(Buffer: PChar; Count: word);
procedure WriteChar(Ch: char);

implementation

var
  Console: text;

procedure InitWinCrt;
begin
end;

procedure DoneWinCrt;
begin
end;

procedure CursorTo(X, Y: integer);
begin
  GotoXY(X + 1, Y + 1)
end;

procedure ScrollTo(X, Y: integer);
begin
end;

procedure TrackCursor;
begin
end;

{ Reads a line, keeps as much as leaves room for CR and LF, and adds those. }
function ReadBuf(Buffer: PChar; Count: word): word;
var
  Line: string;
begin
  ReadLn(Console, Line);
  if Count < Length(Line) + 2 then
    Line := Copy(Line, 1, integer(Count) - 2);
  Line := Copy(Line + #13#10, 1, Count);
  Move(Line[1], Buffer^, Length(Line));
  ReadBuf := Length(Line)
end;

procedure WriteBuf(Buffer: PChar; Count: word);
var
  I: word;
begin
  for I := 1 to Count do
    WriteChar(Buffer[I - 1])
end;

procedure WriteChar(Ch: char);
begin
  Write(Console, Ch)
end;

begin
  AssignCrt(Console)
end.
