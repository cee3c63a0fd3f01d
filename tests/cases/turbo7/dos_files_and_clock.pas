(* targets: native *)
program Services;
uses Dos;
var
  f: text;
  when: DateTime;
  stamp: longint;
  a, b, c, d: word;
  found: SearchRec;
  r: Registers;
  vector: pointer;
begin
  mkdir('SUB');
  assign(f, 'SUB\NOTE.TXT');
  rewrite(f);
  write(f, 'note');
  UnpackTime(461147567, when);
  PackTime(when, stamp);
  SetFTime(f, stamp);
  close(f);
  GetFTime(f, stamp);
  FindFirst('sub\n*.*', 0, found);
  writeln(stamp, ' ', found.time, ' ', found.name, ' ', found.size);
  SetFAttr(f, ReadOnly);
  GetFAttr(f, a);
  SetFAttr(f, Archive);
  GetFAttr(f, b);
  writeln(a, ' ', b, ' ', DosError);
  writeln(FSearch('NOTE.TXT', 'OTHER;SUB'), '[', FSearch('SUB', '.'), ']');
  erase(f);
  GetFAttr(f, a);
  writeln(DosError);
  FindFirst('OTHER\*.*', AnyFile, found);
  writeln(DosError, ' ', DiskFree(0) <= DiskSize(0), ' ', DiskSize(26));
  SetDate(2000, 2, 29);
  SetTime(13, 5, 0, 0);
  GetDate(a, b, c, d);
  writeln(a, ' ', b, ' ', c, ' ', d);
  GetTime(a, b, c, d);
  r.ah := $2A;
  MsDos(r);
  writeln(a, ' ', b, ' ', r.cx);
  writeln(EnvCount > 0, ' ', GetEnv('path') = GetEnv('PATH'), ' ', pos('=', EnvStr(1)) > 1, ' [', EnvStr(0), ']');
  Exec('\bin\echo.exe', ' two   words');
  writeln(DosError, ' ', DosExitCode);
  Exec('/bin/false', '');
  writeln(DosError, ' ', DosExitCode);
  Exec('echo', 'not along the path');
  writeln(DosError);
  SetIntVec($1C, @r);
  GetIntVec($1C, vector);
  memw[seg(stamp):ofs(stamp)] := 65535;
  writeln(vector = @r, ' ', meml[seg(stamp):ofs(stamp)] and $FFFF, ' ', mem[prefixseg:$80])
end.
