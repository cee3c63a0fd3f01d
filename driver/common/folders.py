"""Where pasc keeps what it can rebuild."""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from pathlib import Path


def cache_folder_name() -> str:
    """The user's cache folder, which may not exist yet."""
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return os.environ.get("PASC_CACHE") or os.path.join(home, "pasc")


def cache_folder() -> Path:
    from pathlib import Path  # a cached run does without it

    return Path(cache_folder_name())
