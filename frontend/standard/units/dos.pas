{ The services of MS-DOS. A name that starts with an underscore is a function of the runtime: see dos_ in turbo7.h. }
unit Dos;

interface

const
  FCarry = $0001;
  FParity = $0004;
  FAuxiliary = $0010;
  FZero = $0040;
  FSign = $0080;
  FOverflow = $0800;

  fmClosed = $D7B0;
  fmInput = $D7B1;
  fmOutput = $D7B2;
  fmInOut = $D7B3;

  ReadOnly = $01;
  Hidden = $02;
  SysFile = $04;
  VolumeID = $08;
  Directory = $10;
  Archive = $20;
  AnyFile = $3F;

type
  ComStr = string[127];
  PathStr = string[79];
  DirStr = string[67];
  NameStr = string[8];
  ExtStr = string[4];

  Registers = record
    case integer of
      0: (AX, BX, CX, DX, BP, SI, DI, DS, ES, Flags: word);
      1: (AL, AH, BL, BH, CL, CH, DL, DH: byte)
  end;

  FileRec = record
    Handle, Mode, RecSize: word;
    Private: array[1..26] of byte;
    UserData: array[1..16] of byte;
    Name: array[0..79] of char
  end;

  TextBuf = array[0..127] of char;
  TextRec = record
    Handle, Mode, BufSize, Private, BufPos, BufEnd: word;
    BufPtr: ^TextBuf;
    OpenFunc, InOutFunc, FlushFunc, CloseFunc: pointer;
    UserData: array[1..16] of byte;
    Name: array[0..79] of char;
    Buffer: TextBuf
  end;

  SearchRec = record
    Fill: array[1..21] of byte;
    Attr: byte;
    Time, Size: longint;
    Name: string[12]
  end;

  DateTime = record
    Year, Month, Day, Hour, Min, Sec: word
  end;

const
  DosError: integer = 0;

procedure GetDate(var Year, Month, Day, DayOfWeek: word);
procedure SetDate(Year, Month, Day: word);
procedure GetTime(var Hour, Minute, Second, Sec100: word);
procedure SetTime(Hour, Minute, Second, Sec100: word);
procedure PackTime(var T: DateTime; var P: longint);
procedure UnpackTime(P: longint; var T: DateTime);

procedure FindFirst(Path: PathStr; Attr: word; var F: SearchRec);
procedure FindNext(var F: SearchRec);
procedure GetFAttr(var F; var Attr: word);
procedure SetFAttr(var F; Attr: word);
procedure GetFTime(var F; var Time: longint);
procedure SetFTime(var F; Time: longint);
function DiskFree(Drive: byte): longint;
function DiskSize(Drive: byte): longint;

procedure FSplit(Path: PathStr; var Dir: DirStr; var Name: NameStr; var Ext: ExtStr);
function FExpand(Path: PathStr): PathStr;
function FSearch(Path: PathStr; DirList: string): PathStr;

function EnvCount: integer;
function EnvStr(Index: integer): string;
function GetEnv(EnvVar: string): string;
procedure Exec(Path: PathStr; ComLine: ComStr);
function DosExitCode: word;
procedure Keep(ExitCode: word);

function DosVersion: word;
procedure GetCBreak(var Break: boolean);
procedure SetCBreak(Break: boolean);
procedure GetVerify(var Verify: boolean);
procedure SetVerify(Verify: boolean);
procedure GetIntVec(IntNo: byte; var Vector: pointer);
procedure SetIntVec(IntNo: byte; Vector: pointer);
procedure SwapVectors;

implementation

const
  ChecksBreak: boolean = false;
  Verifies: boolean = false;
  ChildStatus: word = 0;

var
  Vectors: array[byte] of pointer; { kept for the program to read back; no interrupt calls them }

{ ---- The date and the time ---- }

type
  Moment = record
    Year, Month, Day, Milliseconds: longint
  end;

procedure GetDate(var Year, Month, Day, DayOfWeek: word);
var
  Now: Moment;
begin
  DayOfWeek := _now(Now);
  Year := Now.Year;
  Month := Now.Month;
  Day := Now.Day
end;

procedure GetTime(var Hour, Minute, Second, Sec100: word);
var
  Now: Moment;
begin
  _now(Now);
  Hour := Now.Milliseconds div 3600000;
  Minute := Now.Milliseconds div 60000 mod 60;
  Second := Now.Milliseconds div 1000 mod 60;
  Sec100 := Now.Milliseconds div 10 mod 100
end;

procedure SetDate(Year, Month, Day: word);
begin
  _set_date(Year, Month, Day)
end;

procedure SetTime(Hour, Minute, Second, Sec100: word);
begin
  _set_time(Hour, Minute, Second, Sec100)
end;

procedure PackTime(var T: DateTime; var P: longint);
begin
  with T do
    P := (longint(Year) - 1980) shl 25 + longint(Month) shl 21 + longint(Day) shl 16
      + longint(Hour) shl 11 + longint(Min) shl 5 + Sec div 2
end;

procedure UnpackTime(P: longint; var T: DateTime);
begin
  T.Year := P shr 25 + 1980;
  T.Month := P shr 21 and 15;
  T.Day := P shr 16 and 31;
  T.Hour := P shr 11 and 31;
  T.Min := P shr 5 and 63;
  T.Sec := P and 31 * 2
end;

{ ---- Files ---- }

procedure FindFirst(Path: PathStr; Attr: word; var F: SearchRec);
begin
  DosError := _find_first(Path, Attr, F)
end;

procedure FindNext(var F: SearchRec);
begin
  DosError := _find_next(F)
end;

function NameOf(var F): string;
var
  Name: string;
begin
  _file_name(F, Name);
  NameOf := Name
end;

{ A file that cannot be found has no attributes and no time. }
procedure Describe(var F; var Found: SearchRec);
begin
  FillChar(Found, SizeOf(Found), 0);
  DosError := _describe(NameOf(F), Found)
end;

procedure GetFAttr(var F; var Attr: word);
var
  Found: SearchRec;
begin
  Describe(F, Found);
  Attr := Found.Attr
end;

procedure GetFTime(var F; var Time: longint);
var
  Found: SearchRec;
begin
  Describe(F, Found);
  Time := Found.Time
end;

procedure SetFAttr(var F; Attr: word);
begin
  DosError := _protect(NameOf(F), Attr and ReadOnly)
end;

procedure SetFTime(var F; Time: longint);
var
  T: DateTime;
  When: Moment;
begin
  UnpackTime(Time, T);
  When.Year := T.Year;
  When.Month := T.Month;
  When.Day := T.Day;
  When.Milliseconds := ((longint(T.Hour) * 60 + T.Min) * 60 + T.Sec) * 1000;
  DosError := _set_file_time(NameOf(F), When)
end;

function DiskFree(Drive: byte): longint;
var
  Free, Size: longint;
begin
  _disk_space(Drive, Free, Size);
  DiskFree := Free
end;

function DiskSize(Drive: byte): longint;
var
  Free, Size: longint;
begin
  _disk_space(Drive, Free, Size);
  DiskSize := Size
end;

{ ---- Names ---- }

const
  Slashes = ['\', '/'];

function Capitals(Text: string): string;
var
  I: integer;
begin
  for I := 1 to Length(Text) do
    Text[I] := UpCase(Text[I]);
  Capitals := Text
end;

{ The count of characters up to the last backslash or colon. }
function FolderLength(Path: string): integer;
var
  Count: integer;
begin
  Count := Length(Path);
  while (Count > 0) and not (Path[Count] in Slashes + [':']) do
    Dec(Count);
  FolderLength := Count
end;

procedure FSplit(Path: PathStr; var Dir: DirStr; var Name: NameStr; var Ext: ExtStr);
var
  Point: integer;
begin
  Dir := Copy(Path, 1, FolderLength(Path));
  Delete(Path, 1, FolderLength(Path));
  Point := Pos('.', Path + '.');
  Name := Copy(Path, 1, Point - 1);
  Ext := Copy(Path, Point, 4)
end;

function FExpand(Path: PathStr): PathStr;
var
  Whole, Part: string;
  Count: integer;
begin
  _current_folder(Whole);
  if Copy(Path, 2, 1) = ':' then
  begin
    Whole[1] := Path[1];
    Delete(Path, 1, 2)
  end;
  if (Length(Whole) = 3) or ((Path <> '') and (Path[1] in Slashes)) then
    Whole := Copy(Whole, 1, 2);
  repeat
    Count := 0;
    while (Count < Length(Path)) and not (Path[Count + 1] in Slashes) do
      Inc(Count);
    Part := Copy(Path, 1, Count);
    Delete(Path, 1, Count);
    if (Part = '..') and (Length(Whole) > 2) then
      Whole := Copy(Whole, 1, FolderLength(Whole) - 1)
    else if (Part <> '.') and (Part <> '..') and ((Part <> '') or (Path = '')) then
      Whole := Whole + '\' + Part;
    Count := Length(Path);
    Delete(Path, 1, 1)
  until Count = 0;
  if Length(Whole) = 2 then
    Whole := Whole + '\';
  FExpand := Capitals(Whole)
end;

{ Looks in the current folder, and then in each of a list. That may be the host's PATH, with colons between them. }
function FSearch(Path: PathStr; DirList: string): PathStr;
var
  Folder: string;
  Found: SearchRec;
  Separator: char;
begin
  Separator := ';';
  if (Copy(DirList, 1, 1) = '/') and (Pos(';', DirList) = 0) then
    Separator := ':';
  Folder := '';
  while (_describe(Folder + Path, Found) <> 0) or (Found.Attr and Directory <> 0) do
  begin
    if DirList = '' then
    begin
      FSearch := '';
      Exit
    end;
    Folder := DirList;
    if Pos(Separator, DirList) > 0 then
      Folder := Copy(DirList, 1, Pos(Separator, DirList) - 1);
    Delete(DirList, 1, Length(Folder) + 1);
    if FolderLength(Folder) < Length(Folder) then
      Folder := Folder + '\'
  end;
  FSearch := Folder + Path
end;

{ ---- The environment, and other programs ---- }

function EnvStr(Index: integer): string;
var
  Entry: string;
begin
  _environment(Index - 1, Entry);
  EnvStr := Entry
end;

function EnvCount: integer;
var
  Entry: string;
begin
  EnvCount := _environment(0, Entry)
end;

function GetEnv(EnvVar: string): string;
var
  Entry: string;
  Index: integer;
begin
  GetEnv := '';
  for Index := EnvCount downto 1 do
  begin
    Entry := EnvStr(Index);
    if Capitals(Copy(Entry, 1, Length(EnvVar) + 1)) = Capitals(EnvVar) + '=' then
      GetEnv := Copy(Entry, Length(EnvVar) + 2, 255)
  end
end;

procedure Exec(Path: PathStr; ComLine: ComStr);
var
  Status: longint;
begin
  DosError := _exec(Path, ComLine, Status);
  if DosError = 0 then
    ChildStatus := Status
end;

function DosExitCode: word;
begin
  DosExitCode := ChildStatus
end;

{ Nothing can stay resident, so this only ends the program. }
procedure Keep(ExitCode: word);
begin
  Halt(ExitCode)
end;

{ ---- Settings that are only remembered ---- }

function DosVersion: word;
begin
  DosVersion := 30 shl 8 + 3
end;

procedure GetCBreak(var Break: boolean);
begin
  Break := ChecksBreak
end;

procedure SetCBreak(Break: boolean);
begin
  ChecksBreak := Break
end;

procedure GetVerify(var Verify: boolean);
begin
  Verify := Verifies
end;

procedure SetVerify(Verify: boolean);
begin
  Verifies := Verify
end;

procedure GetIntVec(IntNo: byte; var Vector: pointer);
begin
  Vector := Vectors[IntNo]
end;

procedure SetIntVec(IntNo: byte; Vector: pointer);
begin
  Vectors[IntNo] := Vector
end;

procedure SwapVectors;
begin
end;

begin
  FillChar(Vectors, SizeOf(Vectors), 0)
end.
