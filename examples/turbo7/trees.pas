{ A binary search tree of anything that can be put in order. }
unit Trees;

interface

type
  PNode = ^TNode;
  TNode = object
    constructor Init;
    destructor Done; virtual;
    function Key: string; virtual;
  private
    left, right: PNode;
  end;
  TVisitor = procedure(node: PNode);

function Find(root: PNode; const wanted: string): PNode;
procedure Add(var root: PNode; node: PNode);
procedure InOrder(root: PNode; visit: TVisitor);

implementation

constructor TNode.Init;
begin
  left := nil;
  right := nil
end;

destructor TNode.Done;
begin
  if assigned(left) then dispose(left, Done);
  if assigned(right) then dispose(right, Done)
end;

function TNode.Key: string;
begin
  Key := ''
end;

function Find(root: PNode; const wanted: string): PNode;
begin
  while assigned(root) and (root^.Key <> wanted) do
    if wanted < root^.Key then root := root^.left else root := root^.right;
  Find := root
end;

procedure Add(var root: PNode; node: PNode);
begin
  if root = nil then root := node
  else if node^.Key < root^.Key then Add(root^.left, node)
  else Add(root^.right, node)
end;

procedure InOrder(root: PNode; visit: TVisitor);
begin
  if root = nil then exit;
  InOrder(root^.left, visit);
  visit(root);
  InOrder(root^.right, visit)
end;

end.
