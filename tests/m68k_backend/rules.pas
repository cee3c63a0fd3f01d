{ One routine for each rule of the back end. Under its title, a line with + is a regular expression that its assembly
  must match, and one with - must not. Instructions are joined by "; ", and registers lose their %.
  Each routine is kept by its link name, so the first eight letters differ. }
program rules;
type
  link = ^node;
  node = record key: integer; next: link end;
  vector = array [0..99] of integer;
  phrase = string[20];
  alfa = packed array [1..8] of char;
var
  i, j, k: integer;
  l, m: longint;
  r, s: real;
  flag: boolean;
  bits: set of 0..31;
  a, b: vector;
  grid: array [0..9, 0..20] of integer;
  wide: array [0..20, 0..127] of integer;
  names: array [1..20] of alfa;

procedure keep(p: link); external;
procedure other; external;

{ ---- Operands }

{ Small constants use the quick forms
  + addq\.w #3, }
procedure quickadd; begin i := i + 3 end;

{ A small long goes through moveq
  + moveq #100,(d\d); move\.l \1,rules\.l }
procedure quicklng; begin l := 100 end;

{ Zero is stored by clr
  + clr\.w rules\.i }
procedure clear; begin i := 0 end;

{ Memory is changed in place
  + or\.w d\d,\S*\(a\d\)
  - move\.w d\d,\S*\(a\d\) }
procedure inplace(p: link; y: integer); begin with p^ do key := key or y end;

{ Memory moves straight to memory
  + move\.w rules\.j,rules\.i }
procedure straight; begin i := j end;

{ An index is a word, with the constant as a displacement
  + 6\(a\d,d\d\.w\)
  - ext\.l }
function indexed: integer; begin indexed := a[i + 3] end;

{ Many variables are reached from one base
  + lea rules\.\w+,(a\d);.*\d+\(\1\).*\d+\(\1\)
  - rules\..*rules\. }
procedure pooled; begin i := j; k := a[3]; l := m; r := s; a[5] := b[7]; a[9] := b[1] end;

{ A register that holds one address leads to the next
  + lea rules\.\S+,(a\d); lea -?\d+\(\1\),a\d }
procedure nearby; begin a := b end;

{ A record is copied by longs
  + move\.l \(a1\)\+,\(a0\)\+; dbra
  - jsr }
procedure copies; begin a := b end;

{ ---- Arithmetic }

{ Words multiply by muls
  + muls\.w
  - jsr }
procedure wordmul; begin i := j * k end;

{ So do longs that hold words
  + muls\.w
  - jsr }
procedure widemul; begin l := j; m := k; l := l * m end;

{ A small factor is shifts and additions
  + add\.w
  - mul|jsr }
procedure constmul; begin i := j * 10 end;

{ Other longs use the helper, with arguments in registers
  + jsr __pasc_multiply
  - -\(sp\) }
procedure longmul; begin l := l * m end;

{ Words divide by divs
  + divs\.w
  - jsr __|#-1 }
procedure worddiv; begin i := j div k end;

{ Their remainder too
  + divs\.w.*swap
  - jsr __ }
procedure wordmod; begin i := j mod k end;

{ A power of two divides by a shift
  + asr\.w #3
  - div[su] }
procedure shiftdiv; begin i := j div 8 end;

{ Another constant divides by its reciprocal
  + muls\.w #
  - div[su] }
procedure reciproc; begin i := j div 10 end;

{ One call gives both quotient and remainder
  + jsr __pasc_divide
  - jsr.*jsr }
procedure divmod(x: longint); begin l := x div 1000; m := x mod 1000 end;

{ A long division needs no guard against -1
  + jsr __pasc_divide
  - -1|jsr __.*jsr __ }
procedure longdiv; begin l := l div m end;

{ A long shift by 16 is a swap
  + swap
  - lsl|jsr }
procedure swapped; begin l := m * 65536 end;

{ A real is compared with a constant by its bits
  + cmp\.l #
  - jsr }
procedure ordered; begin flag := r > 100.0 end;

{ Real arithmetic that is not chosen is not done
  + j(eq|ne) .*jsr __pasc_multiply_single }
function unchosen(x: real; y: boolean): real; begin if y then x := x * 3.5; unchosen := x end;

{ ---- Conditions }

{ The condition codes of a subtraction are used again
  + sub\.w \S+; j(pl|mi)
  - tst|cmp }
procedure reuse(x, y: integer); begin x := x - y; if x < 0 then other; i := x end;

{ A member of a small set is one btst
  + btst d\d,d\d
  - lsr|lsl }
procedure member(x: integer); begin if x in bits then other end;

{ An added member is one bset
  + bset d\d,d\d }
procedure include(x: integer); begin bits := bits + [x] end;

{ A bit in memory is tested there
  + btst #0,rules\.i\+1 }
procedure oddbit; begin if odd(i) then other end;

{ A conditional update is a branch around it
  + j\w+ (\.L\d+); addq\.w #5,d\d; \1: }
function update(x: integer): integer; begin if i > j then x := x + 5; update := x end;

{ A dense case is a table of words
  + jmp \.L\d+\(pc,d\d\.w\) }
procedure table;
begin case i of 1: j := 4; 2: k := 5; 3: other; 4: l := 1; 5: m := 2; 6: flag := true end end;

{ ---- Loops }

{ A counted loop ends in dbra, and its pointer steps
  + \(a\d\)\+,d\d; dbra
  - cmp }
function counted(n: integer): integer;
var x, sum: integer;
begin sum := 0; for x := 0 to n do sum := sum + a[x]; counted := sum end;

{ The pointer steps between any two bounds, since the variable cannot wrap
  + \(a\d\)\+,d\d; dbra
  + -\(a\d\),d\d }
function between(m, n: integer): integer;
var x, sum: integer;
begin sum := 0; for x := m to n do sum := sum + a[x]; for x := m downto n do sum := sum - a[x]; between := sum end;

{ A search steps its pointer, though nothing bounds the variable
  + \(a\d\)\+ }
function search(x, wanted: integer): integer;
begin while a[x] < wanted do x := x + 1; search := x end;

{ Downwards too
  + -\(a\d\),d\d; dbra }
function downward(n: integer): integer;
var x, sum: integer;
begin sum := 0; for x := n downto 0 do sum := sum + a[x]; downward := sum end;

{ A column is walked by a constant stride
  + lea 42\((a\d)\),\1
  - mul }
function column(n: integer): integer;
var x, sum: integer;
begin sum := 0; for x := 0 to n do sum := sum + grid[x, 3]; column := sum end;

{ An access after the step reaches back, so the pointer needs no copy
  + \((a\d)\)\+.*,-2\(\1\)
  - move\.l a\d,a\d }
procedure reaching(n: integer);
var x: integer;
begin for x := 0 to n do if a[x] < 0 then a[x] := 7 end;

{ A product with the loop's variable is kept up by addition
  + dbra
  - mul }
procedure products(n, factor: integer);
var x: integer;
begin for x := 1 to n do a[x] := x * factor end;

{ Constants wait in registers
  + move\.w #1237,(d\d).*add\.w \1, }
procedure hoisted(n: integer);
var x: integer;
begin for x := 0 to n do a[x] := b[x] + 1237 end;

{ A short loop of many rounds is repeated between its branches
  + moveq #24,.*(add\.w \(a\d\)\+,d\d; )\1\1\1dbra }
function repeated: integer;
var x, sum: integer;
begin sum := 0; for x := 0 to 99 do sum := sum + a[x]; repeated := sum end;

{ A loop of a few rounds is no loop
  - \.L }
function unrolled: integer;
var x, sum: integer;
begin sum := 0; for x := 1 to 3 do sum := sum + a[x]; unrolled := sum end;

{ Each arm of a choice gets its own copy of the loop's test
  + dbra.*dbra }
procedure bothways(n: integer);
var x: integer;
begin for x := 0 to n do if a[x] > 0 then other else keep(nil) end;

{ ---- Calls and frames }

{ An internal routine takes arguments in registers, and returns early without a frame
  + ^move\.l a0,d\d; jeq
  - link|\d\(sp\) }
function depth(p: link; weight, bias: integer): integer;
begin
  depth := 0;
  if p <> nil then begin depth := depth(p^.next, weight, bias) * weight + bias; other end
end;

{ A small recursive function holds a copy of itself
  + bsr.*bsr.*bsr.*bsr
  - bsr.*bsr.*bsr.*bsr.*bsr }
function twofold(n: integer): integer;
begin twofold := n; if n >= 2 then twofold := twofold(n - 1) - twofold(n - 2) end;

{ Several registers are saved by movem
  + movem\.l \S+,-\(sp\).*movem\.l \(sp\)\+ }
procedure saving;
var x, y, z: integer;
begin x := i; y := j; z := k; other; i := x; j := y; k := z end;

{ The arguments of several C calls are dropped together
  + jsr.*jsr.*lea \d+\(sp\),sp
  - ,sp.*,sp }
procedure dropping; begin write(i, j) end;

{ A last call that may fail keeps its frame, for the call stack
  + jsr OTHER; rts
  - jmp OTHER }
procedure lastcall; begin i := 1; other end;

{ Strings are compared by a helper with arguments in registers
  + jsr __pasc_compare
  - pea }
function compares(var x, y: phrase): boolean; begin compares := x < y end;

{ Short arrays of char are compared by longs
  + cmpm\.l .*jne .*cmpm\.l
  - jsr }
function alfafind(n: integer): integer;
begin while (n > 0) and (names[1] <> names[n]) do n := n - 1; alfafind := n end;

{ A case that only chooses constants is a table of them
  + move\.w \(a\d,d\d\.w\),d\d
  - jmp \.L }
function monthlen(n: integer): integer;
begin
  case n of
    1, 3, 5, 7, 8, 10, 12: monthlen := 31;
    4, 6: monthlen := 30;
    9: monthlen := 29;
    20: monthlen := 28
    otherwise monthlen := 0
  end
end;

{ A maximum and its place share one branch
  + dbra
  - cmp.*cmp }
function highest(n: integer): integer;
var x, best, where: integer;
begin
  best := 0; where := 0;
  for x := 0 to n do if a[x] > best then begin best := a[x]; where := x end;
  highest := where
end;

{ Two comparisons that must differ are two branches
  - s(lt|gt|ge|le) }
procedure differs; begin if (i < j) <> (k > 5) then other end;

{ The start of a row is kept up, though the row does not change on every round
  + lsl\.w #8,.*dbra
  - \.L\d+:;.*lsl }
procedure rowwalk(n, step: integer);
var x, y: integer;
begin y := 0; for x := 0 to n do begin wide[y, x] := n; if a[x] > 5 then y := y + step end end;

{ A loop of any count is halved
  + lsr\.w #1,d\d; jcc .*add\.w \(a\d\)\+.*add\.w \(a\d\)\+.*dbra }
function halving(n, rounds: integer): integer;
var x, y, sum: integer;
begin sum := 0; for y := 1 to rounds do for x := y to n do sum := sum + a[x]; halving := sum end;

{ A fill of a known length goes by longs, whatever its word
  + move\.l #458759,d1.*move\.l d1,\(a0\)\+ }
procedure sevens; var x: integer; begin for x := 0 to 99 do a[x] := 7 end;

{ A fill of any length calls a helper only if it is long
  + cmp\.w #48,.*j(sr|mp) __pasc_fill }
procedure zeroing(n: integer); var x: integer; begin for x := 0 to n do a[x] := 0 end;

{ A loop tests the value that it has just made
  + (add\.w \S+,(d\d)); cmp\.w \S+,\2; j
  - #1399 }
function spending(n: integer): integer;
begin while (n >= 700) and (i <> 0) do begin other; n := n - 700 end; spending := n end;

begin
  keep(@names); keep(@wide);
  keep(@i); keep(@j); keep(@k); keep(@l); keep(@m); keep(@r); keep(@s); keep(@flag);
  keep(@bits); keep(@a); keep(@b); keep(@grid)
end.
