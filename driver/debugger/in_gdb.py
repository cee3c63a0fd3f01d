"""What gdb is taught about pasc's programs. It runs in gdb's own Python, and can import nothing of pasc.

Its breakpoints are internal, so the user's are numbered from 1.
"""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

import gdb

MAIN_SYMBOLS = ("pasc_program", "main")
ERROR_SYMBOL = "pasc_error_was_reported"


def has_symbol(name: str) -> bool:
    try:
        gdb.execute(f"info address {name}", to_string=True)
    except gdb.error:
        return False
    return True


def is_pascal(frame: Any) -> bool:
    source = frame.find_sal().symtab
    return source is not None and source.producer == "pasc"


def show_failure(event: Any) -> None:
    """After a run-time error or a fault, choose the innermost routine that is the user's."""
    frame = gdb.newest_frame()
    is_fault = isinstance(event, gdb.SignalEvent) and not is_pascal(frame) and not frame.find_sal().symtab
    if frame.name() == ERROR_SYMBOL or is_fault:
        while frame is not None and not is_pascal(frame):
            frame = frame.older()
        if frame is not None:
            frame.select()
            gdb.execute("frame")


class Unbuffering(gdb.Breakpoint):  # type: ignore[misc]
    """Has the host's runtime write out each piece of output at once."""

    def stop(self) -> bool:
        address = gdb.execute("info address pasc_output_is_watched", to_string=True).partition("0x")[2]
        gdb.selected_inferior().write_memory(int(address.split()[0].rstrip("."), 16), b"\1")
        return False


class SetPrinter:
    """Shows a set in Pascal's notation. On the 68000 it is described as a record with a flag for each member."""

    def __init__(self, value: Any) -> None:
        self._value = value

    def to_string(self) -> str:
        # A field cannot be asked for by its name, since 'a' and 'A' are one to a gdb that ignores case.
        type_ = self._value.type.strip_typedefs()
        byte = gdb.selected_inferior().architecture().integer_type(8, False)
        contents = self._value.cast(byte.array(type_.sizeof - 1))

        def is_member(field: Any) -> bool:
            return bool(int(contents[field.bitpos // 8]) << field.bitpos % 8 & 0x80)

        runs = [[each.name for each in run] for is_in, run in groupby(type_.fields(), is_member) if is_in]
        return "[" + ", ".join(f"{run[0]}..{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs) + "]"


class BitsPrinter:
    """Shows a packed array as any other. On the 68000 it is described as bytes with a field for each element."""

    def __init__(self, value: Any) -> None:
        self._value = value

    def display_hint(self) -> str:
        return "array"

    def children(self) -> Iterator[tuple[str, Any]]:
        for part in (self._value[each] for each in self._value.type.strip_typedefs().fields()):
            is_array = part.type.code == gdb.TYPE_CODE_ARRAY
            for byte in (part[number + 1] for number in range(part.type.sizeof)) if is_array else [part]:
                yield from ((field.name, byte[field]) for field in byte.type.fields())


def printer_for(value: Any) -> object:
    type_ = value.type.strip_typedefs()
    name = (type_.name or "") if type_.code == gdb.TYPE_CODE_STRUCT else ""
    printers = {"set of ": SetPrinter, "packed array of ": BitsPrinter}
    return next((printer(value) for start, printer in printers.items() if name.startswith(start)), None)


class Start(gdb.Command):  # type: ignore[misc]
    """Go to the main program's first instruction, by the command that is given: run or continue."""

    def invoke(self, command: str, _from_terminal: bool) -> None:
        gdb.execute("set case-sensitive off", to_string=True)
        if command == "run":
            # The runtime answers these, with a run-time error or by letting a stray read go on.
            gdb.execute("handle SIGSEGV SIGBUS SIGFPE SIGILL nostop noprint pass", to_string=True)
            if has_symbol("pasc_output_is_watched"):
                Unbuffering("*main", internal=True)
        else:
            gdb.execute("set may-call-functions off")  # gdb would pass the arguments as C does
        if has_symbol(ERROR_SYMBOL):
            gdb.Breakpoint(f"*{ERROR_SYMBOL}", internal=True).silent = True
        first = gdb.Breakpoint(f"*{next(filter(has_symbol, MAIN_SYMBOLS))}", internal=True)
        first.silent = True
        try:
            gdb.execute(command)
        finally:
            first.delete()
        gdb.execute("frame")


gdb.events.stop.connect(show_failure)
gdb.pretty_printers.append(printer_for)
Start("pasc-start", gdb.COMMAND_RUNNING)
