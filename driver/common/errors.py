"""The failure of a command for a reason that has no place in the source."""

FAILED = 1
USAGE_ERROR = 2
PIPE_CLOSED = 141


class DriverError(Exception):
    """Its text is the whole message to the user; the exit status is 1."""


class Reported(Exception):
    """The errors have been shown, so only the exit status, 1, is left to give."""
