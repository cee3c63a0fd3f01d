"""What the unit Crt has beyond version 3's screen routines."""

from pasc.frontend.semantics import strings
from pasc.frontend.standard.files import step, text_file
from pasc.frontend.standard.table import FUNCTIONS, Invocation, function, procedure
from pasc.frontend.standard.turbo.arguments import unsigned
from pasc.frontend.standard.turbo7.borrowing import allow_as_statement
from pasc.frontend.tree.typed import Statement

procedure("turbo7_delay", 1)(lambda call: call.perform("turbo_delay", unsigned(call, 0)))
procedure("turbo7_textmode", 1)(lambda call: call.perform("turbo7_textmode", call.integer(0)))
procedure("turbo7_highvideo", 0)(lambda call: call.perform("turbo7_brighten", 1))
procedure("turbo7_lowvideo", 0)(lambda call: call.perform("turbo7_brighten", 0))


@procedure("turbo7_assigncrt", 1)
def _assign_console(call: Invocation) -> Statement:
    no_name = strings.literal(call.checker, b"", call.at)
    return step(call, "turbo7_assign", call.checker.address(text_file(call)), no_name)


function("turbo7_readkey", 0)(lambda call: call.service("pc_read_key", result=call.types.char))
FUNCTIONS["turbo7_keypressed"] = FUNCTIONS["turbo_keypressed"]
allow_as_statement("turbo7_readkey")
allow_as_statement("turbo7_keypressed")
