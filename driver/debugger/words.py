"""Telling pasc's words from gdb's on one command line. click cannot, since it reads `-ex` as `-e -x`."""

from collections.abc import Mapping
from typing import NamedTuple

# gdb's options that take the next word. Each may have one dash or two.
_WITH_VALUE = {
    *("x", "command", "ex", "eval-command", "ix", "init-command", "iex", "init-eval-command"),
    *("eix", "early-init-command", "eiex", "early-init-eval-command", "d", "directory", "cd", "data-directory"),
    *(
        "t",
        "tty",
        "i",
        "interpreter",
        "ui",
        "annotate",
        "s",
        "symbols",
        "e",
        "exec",
        "se",
        "c",
        "core",
        "p",
        "pid",
        "b",
    ),
}


class Words(NamedTuple):
    own: list[str]
    for_gdb: list[str]
    for_program: list[str]


def sort_out(line: list[str], own_options: Mapping[str, bool]) -> Words:
    """`own_options` says of each of pasc's options whether it takes a value. The program's arguments follow `--`."""
    words, rest = Words([], [], []), iter(line)
    for word in rest:
        if word == "--":
            words.for_program.extend(rest)
            break
        name = word.partition("=")[0] if word.startswith("--") else word[:2]
        is_own = not word.startswith("-") or word in own_options or own_options.get(name, False)
        takes_next = own_options.get(word, False) if is_own else word.lstrip("-") in _WITH_VALUE
        value = next(rest, None) if takes_next else None
        (words.own if is_own else words.for_gdb).extend([word] if value is None else [word, value])
    return words
