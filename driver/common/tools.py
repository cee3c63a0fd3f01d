"""Running other programs: the C compiler, assemblers and linkers."""

import os
import subprocess
from collections.abc import Sequence
from pathlib import Path

from pasc.driver.common.errors import DriverError


def run_tool(
    command: Sequence[str | Path], *, package: str, folder: Path | None = None, check: bool = True
) -> subprocess.CompletedProcess[str]:
    """Run a tool without a shell. `package` is what to install if it is missing."""
    try:
        result = subprocess.run(
            command,
            cwd=folder,
            env=os.environ | {"LC_ALL": "C"},  # callers read the messages
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
        )
    except FileNotFoundError:
        raise DriverError(f"'{command[0]}' was not found; install it (Debian package: {package})") from None
    except OSError as error:
        raise DriverError(f"cannot run '{command[0]}': {error.strerror}") from None
    if check and result.returncode:
        raise DriverError(f"'{command[0]}' failed:\n{result.stderr.rstrip()}")
    return result
