"""How the back end fails. The fault is never the Pascal program's."""


class UnsupportedError(Exception):
    """The module holds something that the back end cannot translate."""


class NeedsFramePointer(Exception):
    """Spilled values have put a slot beyond the reach of the stack pointer. The pipeline starts the function again."""


class InvalidIRError(Exception):
    """A verifier found a function malformed, or without a property that should hold."""


class BackEndError(Exception):
    """A pass failed. The message names the pass and the function."""


class ScheduleError(Exception):
    """The list of passes breaks a contract or a rule of order."""


class NoSuchPassError(ValueError):
    """A dump was asked for after a pass that does not exist, or does not run at that level."""
