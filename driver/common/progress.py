"""Names the stages of a compile, for whoever wants to watch. By default nobody does."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from contextvars import ContextVar

watcher: ContextVar[Callable[[str], AbstractContextManager[object]]] = ContextVar("watcher", default=nullcontext)


def stage(activity: str) -> AbstractContextManager[object]:
    """Mark the time that an activity takes. Nothing may write to the terminal meanwhile."""
    return watcher.get()(activity)
