"""The process that optimises points while the program runs. It is forked before the program starts, and ends with it.

It is a process because llvmlite has one lock, because the program may change its folder or damage its memory, and
because work that is no longer wanted can then be stopped at once.
"""

from __future__ import annotations

import marshal
import os

from pasc.driver.compiling import parallel

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import NoReturn

    FastCode = tuple[str, str, bytes, list[str]]  # its key, its symbol, its object and the symbols that this needs
    Optimise = Callable[[int], FastCode]

_NUMBER_SIZE = 4


class Optimiser:
    """The program's end of the pipes. It asks for one point at a time."""

    def __init__(self, optimise: Optimise) -> None:
        requests, self._requests = os.pipe()
        replies, replying = os.pipe()
        self._process = os.fork()
        if not self._process:
            os.close(self._requests)
            os.close(replies)
            _serve(optimise, requests, replying)
        os.close(replying)  # but not `requests`: a write to a pipe without a reader would raise a signal
        self.replies = open(replies, "rb")  # noqa: SIM115

    def ask(self, point: int) -> None:
        os.write(self._requests, point.to_bytes(_NUMBER_SIZE))

    def answer(self) -> FastCode | str:
        """Wait for the code that was asked for, or for the reason why there is none. Raises EOFError if it has died."""
        size = int.from_bytes(self.replies.read(_NUMBER_SIZE))
        reply: FastCode | str = marshal.loads(self.replies.read(size))
        return reply

    def end(self) -> None:
        parallel.end(self._process)


def _serve(optimise: Optimise, requests: int, replying: int) -> NoReturn:
    try:
        parallel.fall_silent()
        with open(replying, "wb") as replies:
            while request := os.read(requests, _NUMBER_SIZE):
                try:
                    reply = marshal.dumps(optimise(int.from_bytes(request)))
                except Exception as error:  # the program is right without it
                    reply = marshal.dumps(f"{type(error).__name__}: {error}")
                replies.write(len(reply).to_bytes(_NUMBER_SIZE) + reply)
                replies.flush()
    finally:
        os._exit(0)
