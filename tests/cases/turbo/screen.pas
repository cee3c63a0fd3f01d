(* manual: Turbo Pascal 3 Reference Manual, chapters 16 and 19 *)
program screen;
begin
  crtinit;
  clrscr;
  gotoxy(10, 5);
  write('here');
  write(wherex, ',', wherey);
  clreol;
  gotoxy(0, 99);
  insline;
  delline;
  lowvideo;
  write('dim');
  normvideo;
  textcolor(yellow + blink);
  textbackground(blue);
  writeln('bright');
  sound(440);
  delay(1);
  nosound
end.
