"""How the back end fails. Either way the fault is the compiler's, not the program's."""


class UnsupportedError(Exception):
    """The module holds something that the back end cannot translate."""


class BackEndError(Exception):
    """A pass failed. The message names the pass and the function."""
