"""The failure of a command for a reason that has no place in the source."""

FAILED = 1
USAGE_ERROR = 2
PIPE_CLOSED = 141


class DriverError(Exception):
    """Its text is the whole message to the user; the exit status is 1."""

    def __init__(self, message: str, number: int | None = None) -> None:
        super().__init__(f"{message} [{number}]" if number else message)
        self.message = message
        self.number = number


class UsageError(ValueError):
    """An option has a value that it cannot take, or options do not go together."""


class InternalError(RuntimeError):
    """A fault of pasc's own."""


def as_driver_error(error: DriverError | MemoryError | OSError) -> DriverError:
    """Word a failure of the system for the user."""
    if isinstance(error, DriverError):
        return error
    if isinstance(error, MemoryError):
        return DriverError("there is not enough memory to compile this")
    cause = str(error.strerror or error).lower()
    return DriverError(f"{error.filename}: {cause}" if error.filename else cause)


def describe_internal_error(error: Exception) -> str:
    """Name the pass and the source line, by the innermost frames that show them."""
    if isinstance(error, InternalError):
        return str(error)
    stage, place = "the driver", ""
    traceback = error.__traceback__
    while traceback:
        frame, traceback = traceback.tb_frame, traceback.tb_next
        if (module := frame.f_globals.get("__name__", "")).startswith("pasc."):
            stage = module.removeprefix("pasc.")
        if at := getattr(frame.f_locals.get("node"), "at", None):
            place = f" at {at.source.name}:{at.line}"
    cause = f"{type(error).__name__}: {str(error)[:300]}"
    return f"internal error in {stage}{place} ({cause}); this is a bug in pasc, and PASC_TRACEBACK=1 shows more"
