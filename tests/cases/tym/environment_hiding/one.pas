module part;
type colour = (green, blue);
var own: integer := 3;
public const limit: integer = 7;
public exception refused;
procedure early; begin note end;
public procedure note; begin calls := calls + own + ord(green) end;
public procedure act(c: char); begin early; signal(refused) end.
