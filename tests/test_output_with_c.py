"""Pascal's output and C's come out in the order in which they were written, even into a file."""

import subprocess


def test_pascal_calls_the_c_library(here):
    result = here.run(
        """program p; function putchar(c: longint): longint; cexternal;
        begin write('a'); if putchar(ord('b')) = 0 then; write('c'); if putchar(ord('d')) = 0 then; writeln end."""
    )
    assert result.stdout == "abcd\n"


def test_c_calls_a_unit(here):
    here.write("u.pas", "unit u; interface procedure say; implementation procedure say; begin write('P') end; end.")
    here.write(
        "m.c",
        '#include <stdio.h>\nvoid u_say(void);\nint main(void) { puts("c"); u_say(); puts("c"); u_say(); }',
    )
    here.succeed("build", "u.pas", "m.c", "-o", "mixed")
    assert subprocess.run([here / "mixed"], capture_output=True, timeout=60).stdout == b"c\nPc\nP"
