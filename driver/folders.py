"""Where pasc keeps what it can rebuild."""

import os
from pathlib import Path


def cache_folder() -> Path:
    """The user's cache folder, which may not exist yet."""
    if named := os.environ.get("PASC_CACHE"):
        return Path(named)
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "pasc")
