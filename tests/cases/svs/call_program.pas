(* manual: 8.8.3 8.8.2 *)
(* targets: native *)
(* expect: exit 3 *)
program caller;
type word = string[40];
var words: array [1..2] of ^word; source, result: text; line: word;
begin
  rewrite(source, 'source.txt'); writeln(source, 'quiet'); close(source, lock);
  reset(source, 'source.txt'); rewrite(result, 'result.txt');
  new(words[1]); new(words[2]); words[1]^ := 'a-z'; words[2]^ := 'A-Z';
  writeln(call('tr', source, result, words, 2));
  close(result, lock); reset(result, 'result.txt'); readln(result, line); writeln(line);
  write('said: '); words[1]^ := '$HOME; *';
  writeln(call('echo', input, output, words, 1):2);
  writeln(call('false', input, output, words, 0), call('no such program', input, output, words, 0):4);
  halt(3)
end.
