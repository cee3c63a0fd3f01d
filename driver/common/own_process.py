"""The settings of a process that does nothing but compile: the command line's, or one that the library started."""

import gc
import sys

# Python frames, which cost no C stack. The limits in frontend/parse/limits.py keep every pass below this.
_RECURSION_LIMIT = 1_000_000


def prepare() -> None:
    """Make room for deep trees, and pause the collector, which would only find them all alive."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION_LIMIT))
    gc.disable()


def resume_collecting() -> None:
    """Collect garbage again, for work that may go on for long. What has been made so far is never looked at."""
    gc.freeze()
    gc.enable()
