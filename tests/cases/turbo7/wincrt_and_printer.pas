(* Without a terminal, and with no screen routine, these units only pass text on. *)
program Window;
uses WinCrt, Printer, Overlay;
var
  buffer: array[0..5] of char;
  screen: text;
begin
  OvrInit('WINDOW.OVR');
  WindowTitle := 'Title';
  InitWinCrt;
  ReadKey;
  writeln(ReadBuf(buffer, sizeof(buffer)), ' ', ord(buffer[4]), ' ', OvrResult);
  WriteBuf(buffer, 4);
  WriteChar('!');
  writeln(Lst, ' printed');
  AssignCrt(screen);
  rewrite(screen);
  writeln(screen, ScreenSize.x, ' ', Blink + White, ' ', LastMode, ' ', TextAttr, ' ', lo(WindMax), ' ', CheckBreak);
  DoneWinCrt
end.
