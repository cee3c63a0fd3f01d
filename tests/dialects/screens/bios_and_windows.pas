{ The BIOS, a window and write act on one screen, which wraps at column 80. }
program mixed;
var
  r: record ax, bx, cx, dx, bp, si, di, ds, es, flags: integer end;
  screen: array[0..1999] of integer absolute $B800:0;
  saved: array[0..1999] of integer;
  i: integer;

procedure video(ax, bx, cx, dx: integer);
begin
  r.ax := ax; r.bx := bx; r.cx := cx; r.dx := dx;
  intr($10, r)
end;

begin
  clrscr;
  for i := 1 to 4 do writeln('row ', i, ' stays here');
  video($0601, $0700, $0004, $0304);
  move(screen, saved, sizeof(saved));
  textbackground(blue); clrscr; write('gone'); normvideo;
  move(saved, screen, sizeof(saved));
  video($0200, 0, 0, $054B);
  write('wraps round');
  video($0900 + ord('*'), $000E, 3, 0);
  window(11, 9, 14, 10);
  write('abcdefghij');
  window(1, 1, 80, 25);
  gotoxy(1, 12)
end.
