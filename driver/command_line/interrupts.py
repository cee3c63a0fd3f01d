"""Ctrl-C. pasc tidies up and then dies of the signal, since only that stops the shell or make that ran it."""

from __future__ import annotations

import os
import signal
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn

_has_come = False


def watch() -> None:
    """Remember an interrupt, since Python may drop its exception or turn it into another. An ignored one stays so."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _interrupt)
        sys.unraisablehook = _on_dropped_exception


def has_come() -> bool:
    return _has_come


def stop_watching() -> None:
    """Let the signal end the process by itself, once there is nothing to tidy up."""
    if signal.getsignal(signal.SIGINT) is _interrupt:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    if _has_come:
        die()


def die() -> NoReturn:
    """End the process by SIGINT. Any thread may call this, which is not so of `signal.signal`."""
    import ctypes

    ctypes.CDLL(None).signal(signal.SIGINT, None)
    signal.raise_signal(signal.SIGINT)
    os._exit(128 + signal.SIGINT)  # the signal is blocked, or this is a container's first process


def _interrupt(number: int, frame: object) -> None:
    global _has_come
    _has_come = True
    raise KeyboardInterrupt


def _on_dropped_exception(dropped: sys.UnraisableHookArgs) -> None:
    """Obey an interrupt that came in a finaliser, which no exception can leave. LLVM's objects have them."""
    if _has_come:
        die()
    sys.__unraisablehook__(dropped)
