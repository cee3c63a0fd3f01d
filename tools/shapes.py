#!/usr/bin/env python3
"""Print an ISO Pascal program that is large in one way, for measuring how compile time grows with the source.

    tools/shapes.py SHAPE SIZE > shape.pas

The size counts the things that the shape is named for. Each program reads one integer, works it through all of its
parts and prints the result, so an optimiser can neither fold the parts away nor drop them.
"""

import sys
from collections.abc import Callable, Iterable

MODULUS = 10007
# Nests are repeated at this depth, since the compiler limits the depth of one.
NEST_DEPTH = 40


def _program(declarations: str = "", statements: Iterable[str] = (), variables: str = "", routines: str = "") -> str:
    """Return a program whose statements work on `total`, which is read before them and printed after."""
    body = "".join(f"  {statement};\n" for statement in statements)
    return (
        f"program shape(input, output);\n{declarations}var\n  total, turn: integer;\n{variables}{routines}"
        f"begin\n  read(total);\n  total := abs(total) mod {MODULUS};\n{body}  writeln(total:1)\nend.\n"
    )


def _routine(name: str, statements: Iterable[str]) -> str:
    """Return a procedure whose statements work on its parameter `total`."""
    body = ";\n".join(f"  {statement}" for statement in statements)
    return f"procedure {name}(var total: integer);\nbegin\n{body}\nend;\n"


def _step(number: int, operand: str = "") -> str:
    """Return an assignment that mixes an operand, or else the number, into `total`."""
    return f"total := (total * {number % 89 + 2} + {operand or number % MODULUS}) mod {MODULUS}"


def routines(size: int) -> str:
    """Return a program of many small procedures, each called once."""
    procedures = (
        _routine(
            f"step{n}", [f"if odd(total) then {_step(n)}", f"while total > {n % 500 + 9000} do total := total div 2"]
        )
        for n in range(size)
    )
    return _program(routines="".join(procedures), statements=(f"step{n}(total)" for n in range(size)))


def huge_routine(size: int) -> str:
    """Return a program with one procedure of many assignments."""
    return _program(routines=_routine("huge", map(_step, range(size))), statements=["huge(total)"])


def case_arms(size: int) -> str:
    """Return a program with one case statement of many arms, in a loop."""
    arms = ";\n".join(f"      {n}: {_step(n)}" for n in range(size))
    return _program(statements=[f"for turn := 1 to 100 do\n    case (total + turn) mod {size} of\n{arms}\n    end"])


def ifs(size: int) -> str:
    """Return a program with a long run of if statements."""
    return _program(statements=(f"if total mod {n % 13 + 2} = {n % 2} then {_step(n)}" for n in range(size)))


def else_ifs(size: int) -> str:
    """Return a program with one long chain of `else if`."""
    return _program(statements=["\n  else ".join(f"if total = {n} then {_step(n)}" for n in range(size))])


def constants(size: int) -> str:
    """Return a program that declares and uses many constants."""
    declarations = "".join(f"  c{n} = {n * 7 % MODULUS};\n" for n in range(size))
    return _program(f"const\n{declarations}", (_step(n, f"c{n}") for n in range(size)))


def variables(size: int) -> str:
    """Return a program that sets many variables, some of them conditionally, and then uses them."""
    setting = [f"v{n} := total + {n % MODULUS}; if odd(v{n}) then v{n} := turn" for n in range(size)]
    return _program(
        variables="".join(f"  v{n}: integer;\n" for n in range(size)),
        statements=["turn := total div 2", *setting, *(_step(n, f"v{n}") for n in range(size))],
    )


def fields(size: int) -> str:
    """Return a program that sets the many fields of one record and then uses them."""
    declarations = ";\n".join(f"    f{n}: integer" for n in range(size))
    setting = [f"wide.f{n} := total + {n % MODULUS}" for n in range(size)]
    return _program(
        variables=f"  wide: record\n{declarations}\n  end;\n",
        statements=[*setting, *(f"with wide do {_step(n, f'f{n}')}" for n in range(size))],
    )


def labels(size: int) -> str:
    """Return a program with many labels, each the target of a goto. ISO Pascal allows 9,999 of them."""
    declarations = ",\n".join(f"  {n + 1}" for n in range(size))
    jumps = (f"if odd(total) then goto {n + 1};\n  {_step(n)};\n  {n + 1}: total := total + 1" for n in range(size))
    return _program(f"label\n{declarations};\n", jumps)


def enumeration(size: int) -> str:
    """Return a program that declares one enumeration of many names and uses each."""
    names = ",\n".join(f"    e{n}" for n in range(size))
    return _program(f"type\n  many = (\n{names});\n", (_step(n, f"ord(e{n})") for n in range(size)))


def nesting(size: int) -> str:
    """Return a program of deeply nested statements: `size` levels in all, in nests of NEST_DEPTH."""
    nests = []
    for first in range(0, size, NEST_DEPTH):
        levels = range(first, min(first + NEST_DEPTH, size))
        openings = "".join(f"if total <> {n % MODULUS} then begin {_step(n)};\n  " for n in levels)
        nests.append(openings + "end " * len(levels))
    return _program(statements=nests)


SHAPES: dict[str, Callable[[int], str]] = {
    shape.__name__: shape
    for shape in (
        routines,
        huge_routine,
        case_arms,
        ifs,
        else_ifs,
        constants,
        variables,
        fields,
        labels,
        enumeration,
        nesting,
    )
}

if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in SHAPES or not sys.argv[2].isdecimal() or int(sys.argv[2]) < 1:
        sys.exit(f"usage: shapes.py {{{','.join(SHAPES)}}} SIZE")
    print(SHAPES[sys.argv[1]](int(sys.argv[2])), end="")
