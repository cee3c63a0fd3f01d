#!/usr/bin/env python3
"""Damage the project's own cases, a unit's object and the board files, and see that pasc only ever refuses them.

A fault is an internal error, invalid IR (which is one), an unexpected exit status or a hang.
"""

import contextlib
import io
import os
import random
import re
import shutil
import signal
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import click

from pasc.driver.main import main as pasc
from pasc.frontend.dialects import DIALECTS

ROOT = Path(__file__).resolve().parent.parent
CPU_SECONDS = 30
TOKEN = re.compile(rb"\(\*.*?\*\)|\{.*?\}|'[^'\n]*'|\w+|:=|\.\.|<>|<=|>=|\S", re.DOTALL)
EXTREMES = b"0 1 255 256 32767 32768 2147483647 maxint 1.5 nil [] '' 'ab'".split()
OUTPUTS = {  # what a damaged source is compiled to, and how often
    "--emit=llvm -O0": 76,
    "--emit=llvm -O2": 5,
    "--emit=llvm -O0 --listing=list": 2,
    "--emit=header": 2,
    "--emit=obj -g": 8,
    "--emit=asm --target=m68k": 7,
}
UNIT = b"""unit u; interface type r = record a: integer end; var v: r; procedure q(n: integer);
implementation procedure q; begin v.a := n end; end."""
USER = b"program p; uses u; begin q(3); writeln(v.a) end."


class Hang(BaseException):
    pass


@dataclass(frozen=True)
class Outcome:
    seed: int
    kind: str
    status: int | None
    fault: str | None = None


def damage_bytes(data: bytes, chance: random.Random) -> bytes:
    result = bytearray(data)
    for _ in range(chance.choice((1, 1, 2, 8))):
        at = chance.randrange(len(result) or 1)
        new = chance.choice(
            (chance.randbytes(1), chance.randbytes(4), b"", b"\0", b"\xff\xff", bytes(result[at : at + 9]))
        )
        result[at : at + chance.choice((0, len(new), len(new), 5))] = new
    return bytes(result[: chance.randrange(len(result) + 1)] if chance.random() < 0.1 else result)


def damage_tokens(text: bytes, chance: random.Random) -> bytes:
    """Make a few edits to the tokens. Most put a like token in another's place, to get past the parser."""
    for _ in range(chance.choice((1, 1, 1, 2, 4))):
        spans = [match.span() for match in TOKEN.finditer(text) if not match[0].startswith((b"(*", b"{"))]
        if len(spans) < 3:
            break
        position = chance.randrange(len(spans) - 1)
        (start, end), (next_start, next_end) = spans[position : position + 2]
        token, other = text[start:end], text[slice(*chance.choice(spans))]
        alike = [
            text[a:b]
            for a, b in spans
            if text[a:b].isalnum() == token.isalnum() and _is_word(text[a:b]) == _is_word(token)
        ]
        match chance.randrange(10):
            case 0:
                new = b""
            case 1:
                new = token + b" " + token
            case 2:
                new, end = text[next_start:next_end] + b" " + token, next_end
            case 3:
                new = other
            case 4 | 5 if token.isalnum() and not _is_word(token):
                new = chance.choice(EXTREMES)
            case _:
                new = chance.choice(alike)
        text = text[:start] + new + text[end:]
    return text


@cache
def _is_word(token: bytes) -> bool:
    return any(token.decode("latin-1").lower() in dialect.reserved_words for dialect in DIALECTS.values())


@cache
def _cases() -> list[Path]:
    """The sources to choose from. A case that compiles stands thrice, because it can reach every pass."""
    sources = sorted((ROOT / "tests" / "cases").rglob("*.pas"))
    return sources + [each for each in sources if b"expect: error" not in each.read_bytes()] * 2


def _damaged_source(chance: random.Random) -> tuple[str, list[str]]:
    case = chance.choice(_cases())
    dialect, *rest = case.relative_to(ROOT / "tests" / "cases").parts
    if len(rest) > 1:
        shutil.copytree(ROOT / "tests" / "cases" / dialect / rest[0], ".", dirs_exist_ok=True)
    Path(case.name).write_bytes((damage_bytes if chance.random() < 0.15 else damage_tokens)(case.read_bytes(), chance))
    if chance.random() < 0.05:
        dialect = chance.choice(list(DIALECTS))
    (output,) = chance.choices(list(OUTPUTS), list(OUTPUTS.values()))
    checks = chance.choice(("--checks", "--no-checks"))
    return dialect, ["build", f"--dialect={dialect}", *output.split(), checks, case.name, "-o", "out"]


@cache
def _unit_object(target: str) -> bytes:
    Path("u.pas").write_bytes(UNIT)
    assert pasc(["build", "--emit=obj", target, "u.pas"]) == 0
    os.remove("u.pas")
    return Path("u.o").read_bytes()


def _damaged_object(chance: random.Random) -> tuple[str, list[str]]:
    target = chance.choice(("--target=native", "--target=m68k"))
    Path("u.o").write_bytes(damage_bytes(_unit_object(target), chance))
    Path("p.pas").write_bytes(USER)
    return "object", ["build", "-O0", target, "p.pas", "-o", "out"]


def _damaged_board(chance: random.Random) -> tuple[str, list[str]]:
    board = chance.choice(sorted([*(ROOT / "runtime").rglob("*.toml"), *(ROOT / "examples").rglob("*.toml")]))
    shutil.copytree(board.parent, ".", dirs_exist_ok=True)
    Path("b.toml").write_bytes(chance.choice((damage_bytes, damage_tokens))(board.read_bytes(), chance))
    Path("p.pas").write_text("program p; begin writeln(1) end.")
    return "board", ["build", "-O0", "--board=b.toml", "p.pas", "-o", "out"]


def _raise_hang(*_: object) -> None:
    raise Hang


def try_seed(seed: int, keep: Path | None = None) -> Outcome:
    """Damage one input as the seed decides, and see what pasc makes of it."""
    chance = random.Random(seed)
    prepare = chance.choices((_damaged_source, _damaged_object, _damaged_board), (94, 4, 2))[0]
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        kind, command = prepare(chance)
        signal.signal(signal.SIGVTALRM, _raise_hang)
        signal.setitimer(signal.ITIMER_VIRTUAL, CPU_SECONDS)
        status, fault = None, None
        try:
            with contextlib.redirect_stderr(io.StringIO()) as messages:
                status = pasc(command)
            if status not in (0, 1) or (status == 1 and "error" not in messages.getvalue()):
                fault = f"status {status} with the message {messages.getvalue()[:200]!r}"
        except (Exception, Hang) as error:
            frames = [f"{Path(each.filename).name}:{each.lineno}" for each in traceback.extract_tb(error.__traceback__)]
            fault = f"{' '.join(frames[-3:])}: {error!r}"[:400]
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        if fault and keep:
            shutil.copytree(folder, keep / str(seed), dirs_exist_ok=True)
            (keep / str(seed) / "command").write_text(" ".join(["pasc", *command]) + "\n")
    return Outcome(seed, kind, status, fault)


def try_seeds(seeds: Iterable[int], keep: Path | None = None) -> Iterator[Outcome]:
    os.environ["PASC_TRACEBACK"] = "1"
    try:
        for seed in seeds:
            yield try_seed(seed, keep)
    finally:
        del os.environ["PASC_TRACEBACK"]


@click.command(help=__doc__)
@click.argument("first", type=int)
@click.argument("count", type=int)
@click.option("--keep", type=click.Path(path_type=Path, resolve_path=True), help="Copy each faulty input here.")
def main(first: int, count: int, keep: Path | None) -> None:
    tally: Counter[str] = Counter()
    for outcome in try_seeds(range(first, first + count), keep):
        tally.update([outcome.kind, "faults" if outcome.fault else "refused" if outcome.status else "accepted"])
        if outcome.fault:
            click.echo(f"{outcome.seed} {outcome.kind} {outcome.fault}")
    click.echo(", ".join(f"{number} {name}" for name, number in sorted(tally.items())))
    raise SystemExit(bool(tally["faults"]))


if __name__ == "__main__":
    main()
