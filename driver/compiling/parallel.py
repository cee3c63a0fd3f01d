"""Does many pieces of work in forked copies of this process, since llvmlite holds one lock around every call."""

import marshal
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NoReturn

_MOST_TURNS = 1024  # so that all their numbers fit into a pipe at once
_NUMBER_SIZE = 2


def usable_cores() -> int:
    return len(os.sched_getaffinity(0))


def results_of(tasks: Sequence[Callable[[], bytes]], processes: int) -> list[bytes]:
    """Do the tasks, the first ones first, and give their results in order.

    Each process takes its next turn from a shared pipe. Whatever a copy fails to do is done again here, so an error is
    raised just as it would be without them.
    """
    results: dict[int, bytes] = {}
    helpers: dict[int, int] = {}  # the file of each one's results, by its process
    turns, dealer = os.pipe()
    os.write(dealer, b"".join(turn.to_bytes(_NUMBER_SIZE) for turn in range(min(len(tasks), _MOST_TURNS))))
    os.close(dealer)
    try:
        with suppress(OSError):  # under a limit on processes or memory, do with fewer
            while len(helpers) + 1 < min(processes, len(tasks)):
                file = os.memfd_create("results")
                helpers[os.fork() or _help(tasks, turns, file)] = file
        results |= {number: tasks[number]() for number in _numbers(turns, len(tasks))}
        for process in list(helpers):
            with suppress(ChildProcessError):  # if children are ignored, the wait ends so
                os.waitpid(process, 0)
            results |= _results_in(helpers.pop(process))
    finally:
        os.close(turns)
        for process, file in helpers.items():
            end(process)
            os.close(file)
    return [results[number] if number in results else task() for number, task in enumerate(tasks)]


def _numbers(turns: int, count: int) -> Iterator[int]:
    while turn := os.read(turns, _NUMBER_SIZE):
        yield from range(int.from_bytes(turn), count, _MOST_TURNS)


def _help(tasks: Sequence[Callable[[], bytes]], turns: int, file: int) -> NoReturn:
    try:
        parent = os.getppid()
        fall_silent()
        results = {number: tasks[number]() for number in _numbers(turns, len(tasks)) if os.getppid() == parent}
        with open(file, "wb") as stream:
            marshal.dump(results, stream)
    finally:
        os._exit(0)


def _results_in(file: int) -> dict[int, bytes]:
    with open(file, "rb") as stream, suppress(EOFError, ValueError):
        stream.seek(0)
        return dict(marshal.loads(stream.read()))
    return {}


def fall_silent() -> None:
    """Make a forked copy let go of the standard streams, and die of Ctrl-C without a word."""
    nothing = os.open(os.devnull, os.O_RDWR)
    for stream in range(3):
        os.dup2(nothing, stream)
    if signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.SIG_DFL)


def end(process: int) -> None:
    """Kill a forked copy, and wait until it has gone."""
    with suppress(ProcessLookupError, ChildProcessError):
        os.kill(process, signal.SIGKILL)
        os.waitpid(process, 0)
