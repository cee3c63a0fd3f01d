{ Counts the words of its input:  pasc run words.pas < words.pas }
program Words;

uses Trees;

type
  PEntry = ^TEntry;
  TEntry = object(TNode)
    spelling: string[40];
    count: longint;
    constructor Init(const s: string);
    function Key: string; virtual;
  end;

constructor TEntry.Init(const s: string);
begin
  inherited Init;
  spelling := s;
  count := 1
end;

function TEntry.Key: string;
begin
  Key := spelling
end;

procedure Show(node: PNode); far;
begin
  with PEntry(node)^ do writeln(count:4, ' ', spelling)
end;

var
  root: PNode;

procedure Note(const s: string);
var
  found: PNode;
begin
  found := Find(root, s);
  if assigned(found) then inc(PEntry(found)^.count) else Add(root, new(PEntry, Init(s)))
end;

var
  current: string[40];
  c: char;
begin
  root := nil;
  current := '';
  repeat
    read(c);
    if upcase(c) in ['A'..'Z'] then
    begin
      current := current + upcase(c);
      continue
    end;
    if current <> '' then Note(current);
    current := ''
  until eof and (current = '');
  InOrder(root, Show);
  if assigned(root) then dispose(root, Done)
end.
