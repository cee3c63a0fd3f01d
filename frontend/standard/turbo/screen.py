"""The screen, the keyboard and the speaker."""

from functools import partial

from pasc.frontend.dialects.turbo import SCREEN_CONSTANTS
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import NAMES, Invocation, function, procedure
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Constant, Symbol
from pasc.frontend.tree.typed import Statement

# Procedures that only pass on their integers, and how many each takes.
_DIRECT = {
    "clrscr": 0,
    "clreol": 0,
    "insline": 0,
    "delline": 0,
    "gotoxy": 2,
    "window": 4,
    "textcolor": 1,
    "textbackground": 1,
    "sound": 1,
    "delay": 1,
}
# Procedures without arguments that are a service with a fixed one.
_FIXED = {
    "lowvideo": ("turbo_video", -1),
    "normvideo": ("turbo_video", 0),
    "highvideo": ("turbo_video", 1),
    "crtinit": ("turbo_video", 0),
    "crtexit": ("turbo_video", 0),
    "nosound": ("turbo_sound", 0),
}


def _constant(checker: Checker, name: str, at: Token) -> Symbol:
    return Constant(name, at, checker.integer(SCREEN_CONSTANTS[name], at))


def _direct(service: str, call: Invocation) -> Statement:
    return call.perform(service, *map(call.integer, range(len(call.nodes))))


def _fixed(service: str, argument: int, call: Invocation) -> Statement:
    return call.perform(service, argument)


NAMES.update(dict.fromkeys(SCREEN_CONSTANTS, _constant))
for _name, _count in _DIRECT.items():
    procedure(f"turbo_{_name}", _count)(partial(_direct, f"turbo_{_name}"))
for _name, _call in _FIXED.items():
    procedure(f"turbo_{_name}", 0)(partial(_fixed, *_call))

function("turbo_wherex", 0)(lambda call: call.service("turbo_wherex", result=call.types.integer))
function("turbo_wherey", 0)(lambda call: call.service("turbo_wherey", result=call.types.integer))
function("turbo_keypressed", 0)(lambda call: call.service("turbo_keypressed", result=call.types.boolean))


@procedure("turbo_textmode", 0, 1)
def _text_mode(call: Invocation) -> Statement:
    """Call the runtime's textmode. The argument is evaluated and dropped, since a terminal has one mode."""
    mode = [typed.Evaluate(call.at, call.integer(0))] if call.has(0) else []
    return call.sequence(*mode, call.perform("turbo_textmode"))
