"""The run-time library: its C sources, and the two builds of it for the host that installing makes."""

import os

FOLDER = os.path.dirname(os.path.abspath(__file__))

SHARED_LIBRARY = os.path.join(FOLDER, "libpasc.so")
"""For the JIT, which calls `pasc_main`."""

STATIC_LIBRARY = os.path.join(FOLDER, "libpasc.a")
"""For executables. It supplies `main` unless an earlier input does."""

SYSTEM_LIBRARIES = ["-lm", "-lpthread"]
"""What must follow the static library on a link line."""

BOARD_CALL_TABLE = ".pasc.calls.1"
"""The section from which the 68000's call stack is read. The number is its format."""
