module part;
var own: integer := 40;
public var calls: integer := 100;
public function shade_of(p: pair): colour; begin shade_of := p.shade; calls := calls + own end.
