(* TextRec and FileRec tell a file's name, mode, handle and size of record. *)
program Records;
uses Dos, Strings;
var
  t: text;
  f: file;
  n: file of longint;

function IsOpen(var any): boolean;
begin
  IsOpen := FileRec(any).Mode <> fmClosed
end;

begin
  writeln(TextRec(input).Handle, ' ', TextRec(output).Handle, ' ', TextRec(output).Mode = fmOutput);
  assign(t, 'NOTES.TXT');
  writeln(StrPas(TextRec(t).Name), ' ', TextRec(t).Mode = fmClosed, ' ', IsOpen(t));
  rewrite(t);
  writeln(TextRec(t).Mode = fmOutput, ' ', TextRec(t).Handle > 4, ' ', IsOpen(t));
  reset(t);
  with TextRec(t) do
    writeln(Mode = fmInput, ' ', BufSize, ' ', Name[0]);
  close(t);
  assign(f, 'NOTES.TXT');
  reset(f, 7);
  writeln(FileRec(f).RecSize, ' ', FileRec(f).Mode = fmInOut);
  close(f);
  assign(n, 'NOTES.TXT');
  reset(n);
  writeln(FileRec(n).RecSize, ' ', FileRec(n).Name);
  close(n);
  writeln(IsOpen(n));
  erase(n)
end.
