import os
import pty
import select
import subprocess

from harness import PASC, ROOT

CALCULATOR = ["run", "--dialect=iso", ROOT / "examples" / "calculator.pas"]


def test_primes(here):
    lines = here.succeed("run", ROOT / "examples" / "primes.pas").stdout.splitlines()
    assert [int(word) for line in lines[:-1] for word in line.split()] == [
        n for n in range(2, 201) if all(n % d for d in range(2, n))
    ]


def test_calculator(here):
    result = here.succeed(*CALCULATOR, stdin="1 + 2 * (3 - -4)\n1/0\n(2\n7/2\n")
    assert (
        result.stdout
        == "> 15.0000\n> expected a divisor other than zero\n> expected a closing parenthesis\n> 3.5000\n> \n"
    )


def test_a_prompt_appears_at_a_terminal_before_anything_is_typed(here):
    ours, theirs = pty.openpty()
    with subprocess.Popen([*PASC, *CALCULATOR], stdin=theirs, stdout=theirs) as process:

        def expect(text):
            seen = b""
            while not seen.endswith(text):
                assert select.select([ours], [], [], 60)[0], seen
                seen += os.read(ours, 100)

        try:
            expect(b"> ")
            os.write(ours, b"6*7\n")
            expect(b"42.0000\r\n> ")
            os.write(ours, b"\x04")
            assert process.wait(60) == 0
        finally:
            process.kill()
