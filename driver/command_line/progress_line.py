"""Keeps a long compile answerable: a line on a terminal says what it is doing, and Ctrl-C ends it at once."""

import os
import select
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from pasc.driver.command_line import interrupts

QUIET_SECONDS = 2.0
_TICK_SECONDS = 0.5
_ERASE_LINE = "\r\x1b[K"

_started = time.monotonic()


@contextmanager
def watching(activity: str) -> Iterator[None]:
    """Watch one stage from another thread."""
    signals, signalled = os.pipe()
    os.set_blocking(signalled, False)
    earlier = signal.set_wakeup_fd(signalled)
    watcher = threading.Thread(target=_watch, args=(activity, signals), daemon=True)
    with suppress(RuntimeError):  # under a tight limit on threads or memory, do without
        watcher.start()
    try:
        yield
    finally:
        signal.set_wakeup_fd(earlier)
        os.close(signalled)
        if watcher.is_alive():
            watcher.join()
        os.close(signals)


def _watch(activity: str, signals: int) -> None:
    """Show the line until the pipe `signals`, which has the number of each signal, closes.

    Python cannot raise KeyboardInterrupt inside LLVM, so an interrupt that goes unanswered ends the process here.
    """
    is_terminal = os.isatty(2) and os.environ.get("TERM") != "dumb"
    is_shown = is_interrupted = False
    while True:
        if select.select([signals], [], [], _TICK_SECONDS)[0]:
            if not (numbers := os.read(signals, 64)):
                break
            is_interrupted |= signal.SIGINT in numbers
        elif is_interrupted:
            _show("", is_shown)
            interrupts.die()
        elif is_terminal and (seconds := time.monotonic() - _started) >= QUIET_SECONDS:
            is_shown = True
            _show(f"pasc: {activity} ({seconds:.0f} s)", is_shown)
    _show("", is_shown)


def _show(line: str, is_shown: bool) -> None:
    if is_shown:
        with suppress(OSError):
            print(_ERASE_LINE + line, end="", file=sys.stderr, flush=True)
