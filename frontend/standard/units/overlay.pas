{ The overlay manager. All of a program's code is always in memory, so each request succeeds and has no effect. }
unit Overlay;

interface

const
  ovrOk = 0;
  ovrError = -1;
  ovrNotFound = -2;
  ovrNoMemory = -3;
  ovrIOError = -4;
  ovrNoEMSDriver = -5;
  ovrNoEMSMemory = -6;

  OvrResult: integer = ovrOk;
  OvrTrapCount: word = 0;
  OvrLoadCount: word = 0;
  OvrFileMode: byte = 0;

procedure OvrInit(FileName: string);
procedure OvrInitEMS;
procedure OvrSetBuf(Size: longint);
function OvrGetBuf: longint;
procedure OvrSetRetry(Size: longint);
function OvrGetRetry: longint;
procedure OvrClearBuf;

implementation

const
  BufferSize: longint = 0;
  RetrySize: longint = 0;

procedure OvrInit(FileName: string);
begin
end;

procedure OvrInitEMS;
begin
end;

procedure OvrSetBuf(Size: longint);
begin
  BufferSize := Size
end;

function OvrGetBuf: longint;
begin
  OvrGetBuf := BufferSize
end;

procedure OvrSetRetry(Size: longint);
begin
  RetrySize := Size
end;

function OvrGetRetry: longint;
begin
  OvrGetRetry := RetrySize
end;

procedure OvrClearBuf;
begin
end;

end.
