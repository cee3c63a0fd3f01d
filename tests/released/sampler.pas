(* Calls a spread of the run-time library, as code that was compiled once and is only linked from now on. *)
unit sampler;
interface
  type
    name = string[20];
    entry = record id: integer; total: longint; ratio: real; title: string[7]; seen: boolean end;
  var
    calls: longint;
    greeting: name;
  function factorial(n: longint): longint;
  procedure endless(n: longint);
  procedure show;
  procedure pick(i: integer);
  function through(address: longint): longint;
implementation
  type link = ^node; node = record value: integer; next: link end;
  var table: array [1..3] of integer;

  function factorial;
  begin
    calls := calls + 1;
    if n <= 1 then factorial := 1 else factorial := n * factorial(n - 1)
  end;

  procedure endless;
  begin endless(n + 1); write(n) end;

  procedure pick;
  begin table[i] := i end;

  function through;
  var p: ^longint;
  begin p := pointer(address); through := p^ end;

  procedure strings;
  var s: name; raw: packed array [1..4] of char;
  begin
    s := concat(greeting, ' world'); insert(',', s, 6); delete(s, 1, 1);
    fillchar(raw, 4, '-'); moveleft(greeting[1], raw, 2);
    writeln(s, pos('w', s):3, s < greeting:6, raw:5, scaneq(4, '-', raw):2)
  end;

  procedure heap;
  var list, p: link; i: integer;
  begin
    list := nil;
    for i := 1 to 3 do begin new(p); p^.value := i; p^.next := list; list := p end;
    while list <> nil do begin p := list; list := p^.next; write(p^.value:2); dispose(p) end;
    writeln
  end;

  procedure sets;
  var a, b: set of 0..999;
  begin a := [1..calls, 900]; b := a * [2..950] - [3]; writeln(b <= a, 3 in b:6, 900 in b:6) end;

  procedure files;
  var t: text; f: file of longint; n: longint; x: real;
  begin
    rewrite(t, 'lines'); writeln(t, 12, ' ', 2.5:3:1); close(t, lock); reset(t, 'lines'); readln(t, n, x);
    rewrite(f, 'numbers'); f^ := n; put(f); seek(f, 0); get(f);
    writeln(f^, x:5:2, eof(t):5, sin(x):7:3, exp(x):7:2, ' ', calls hex)
  end;

  procedure jumps;
  label 1;
    procedure leave; begin goto 1 end;
  begin leave; writeln('not reached'); 1: writeln('landed') end;

  procedure show;
  begin strings; heap; sets; files; jumps end;
end.
