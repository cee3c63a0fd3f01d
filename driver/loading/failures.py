"""A run-time error in a loaded unit, as a Python exception."""

import ctypes
import os
from pathlib import Path


class RunError(RuntimeError):
    """Pascal stopped with a run-time error, or by `halt`. The unit can still be used.

    `path` and `line` are None if it has no one place. `status` is what a program would have exited with.
    """

    def __init__(self, message: str, path: Path | None = None, line: int | None = None, status: int = 70) -> None:
        super().__init__(message, path, line, status)
        self.message, self.path, self.line, self.status = message, path, line, status

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: run-time error: {self.message}" if self.path else self.message


class Report(ctypes.Structure):
    """Where runtime/guest/guarded.c describes a call that failed."""

    _fields_ = (
        ("file", ctypes.c_char_p),
        ("line", ctypes.c_int32),
        ("status", ctypes.c_int32),
        ("has_halted", ctypes.c_int32),
        ("length", ctypes.c_int32),
        ("message", ctypes.c_char * 1024),
    )


def failure_at(address: int) -> RunError:
    """Make the exception for the report that an entry has given, and free that."""
    report = Report.from_buffer_copy(ctypes.string_at(address, ctypes.sizeof(Report)))
    ctypes.CDLL(None).free(ctypes.c_void_p(address))
    if report.has_halted:
        return RunError(f"the unit halted with status {report.status}", status=report.status)
    path = Path(os.fsdecode(report.file)) if report.file else None
    message = report.message[: report.length].decode(errors="replace")
    return RunError(message, path, report.line if path else None, report.status)
