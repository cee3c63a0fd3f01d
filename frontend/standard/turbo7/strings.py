"""Parts of strings. No position is an error."""

from pasc.frontend.semantics import build, strings
from pasc.frontend.standard.table import Invocation, function
from pasc.frontend.standard.turbo7.borrowing import without_check
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression

without_check("copy", Switch.DOMAIN)
without_check("insert", Switch.DOMAIN)


@function("turbo7_pos", 2)
def _search(call: Invocation) -> Expression:
    """The position of a pattern in a string, or 0. The empty pattern is found nowhere."""
    pattern = build.share(call.text(0))
    is_empty = build.compare(call.checker, "=", strings.length(call.checker, pattern), 0)
    found = build.share(call.service("position", pattern, call.text(1), result=call.types.integer))
    is_empty = typed.Then(is_empty.type, call.at, is_empty, typed.Evaluate(call.at, found))
    return build.choice(is_empty, typed.Constant(found.type, call.at, 0), found)
