"""How the back end fails. The fault is always the compiler's, not the program's."""


class UnsupportedError(Exception):
    """The module holds something that the back end cannot translate."""


class NeedsFramePointer(Exception):
    """Spilled values have put a slot beyond the reach of the stack pointer. The pipeline starts the function again."""


class BackEndError(Exception):
    """A pass failed. The message names the pass and the function."""
