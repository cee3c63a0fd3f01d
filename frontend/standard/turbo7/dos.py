"""The runtime's functions as the unit Dos calls them. Each takes what it declares, and gives an integer."""

from functools import partial

from pasc.frontend.dialects.turbo7_library import DOS_SERVICES
from pasc.frontend.services import SERVICES
from pasc.frontend.standard.table import Invocation, function
from pasc.frontend.standard.turbo7.borrowing import allow_as_statement
from pasc.frontend.tree.services import Passed
from pasc.frontend.tree.typed import Expression


def _call_runtime(name: str, call: Invocation) -> Expression:
    readers = {Passed.INTEGER: call.integer, Passed.TEXT: call.text, Passed.POINTER: call.storage}
    arguments = [readers[passed](position) for position, passed in enumerate(SERVICES[name].parameters)]
    return call.service(name, *arguments, result=call.types.integer)


for _name in (f"dos_{each}" for each in DOS_SERVICES.split()):
    function(_name, len(SERVICES[_name].parameters))(partial(_call_runtime, _name))
    allow_as_statement(_name)
