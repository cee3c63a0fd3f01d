(* manual: 9 *)
(* expect: trap line 16 *)
{$S+} {$F-} {$P-} {$Q+} {$G+} {$S overlay1}
program lists;
var digit: 0..9; n: integer; f: text;
begin
  n := 12;
  (*$i-,r-*) digit := n; reset(f, 'absent.txt'); n := ioresult; writeln(n, digit:3);
  { A list ends at its first fault, so range checks stay off. }
  {$I+, R+} digit := n; writeln(digit);
  { $R+} digit := n + 1; writeln(digit);
  if n < 0 then begin
    {$R+}
  end;
  { A switch follows the text, and not the flow of control. }
  digit := n
end.
