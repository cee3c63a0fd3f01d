(* manual: 7.3.1 7.3.1.1 *)
(* args: one -2 three *)
program arguments;
var i: integer; word: string[20];
begin
  writeln(argc);
  for i := 2 to argc do begin
    word := argv[i]^;
    writeln(word, length(argv[i]^):2, argv[i]^[1]:2)
  end
end.
