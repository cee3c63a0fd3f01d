"""Signals that end a simulation become an exception, so that files are flushed and the terminal is put back."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

ENDINGS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT)
SECONDS_TO_FLUSH = 2


class Stopped(KeyboardInterrupt):
    def __init__(self, signal_number: int) -> None:
        self.signal_number = signal_number


@contextmanager
def _stopping_on(numbers: list[int], received: list[int]) -> Iterator[None]:
    def stop(number: int, _: object) -> NoReturn:
        received.append(number)
        raise Stopped(number)

    earlier = {number: signal.signal(number, stop) for number in numbers}
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


@contextmanager
def stopping_on_signals() -> Iterator[None]:
    """Raise `Stopped` at a signal that ends a program. One that is ignored, as under nohup, stays so.

    At the end the process dies of the first signal that came, so that a shell or make stops too.
    """
    received: list[int] = []
    try:
        with _stopping_on([number for number in ENDINGS if signal.getsignal(number) != signal.SIG_IGN], received):
            yield
    finally:
        if received:
            signal.signal(received[0], signal.SIG_DFL)
            signal.raise_signal(received[0])


@contextmanager
def hurried() -> Iterator[None]:
    """Give up after a short time or another signal, since nobody may be reading the output."""
    with _stopping_on([signal.SIGALRM], []), suppress(Stopped):
        signal.alarm(SECONDS_TO_FLUSH)
        try:
            yield
        finally:
            signal.alarm(0)
