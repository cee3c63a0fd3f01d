"""Notes the references that with statements and var parameters make, for as long as they last.

    with p^ do s     becomes     refer(p);  s;  end_references(1)

The runtime has them on a stack. Each label knows how many of its routine's are in force there, and cuts the stack back
to that, so a goto from any depth ends the rest.
"""

from pasc.frontend.full_checks.census import Upset
from pasc.frontend.full_checks.context import Located, Rewriter
from pasc.frontend.semantics import build
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Statement


def begin(r: Rewriter, located: Located, feared: Upset) -> None:
    """Add to a place's steps those that note a reference to it, as far as anything could upset that."""
    steps = [step for upset, step in located.references if upset in feared]
    located.steps += steps
    r.references += len(steps)
    r.has_references |= bool(steps)


def end(r: Rewriter, earlier: int, at: Token) -> list[Statement]:
    """The statements that end the references made since there were `earlier` ones."""
    count, r.references = r.references - earlier, earlier
    return [r.make.perform("end_references", at, count)] if count else []


def label(r: Rewriter, node: typed.Mark) -> Statement:
    arrival = typed.Sequence(node.at, [node])
    r.labels.append((arrival, r.references))
    return arrival


def complete_labels(r: Rewriter) -> list[Statement]:
    """Make each label cut the stack back, and give what the routine's prologue must do for that."""
    if not (r.labels and (r.has_references or r.routine.entries)):
        return []
    make, at = r.make, r.routine.at
    before = r.temporary(make.types.longint, at)
    for arrival, count in r.labels:
        total = build.binary(typed.Operator.ADD, before, typed.Constant(before.type, at, count), at)
        arrival.body.append(make.perform("keep_references", arrival.at, total))
    return [typed.Assign(at, before, make.service("reference_count", at, result=before.type))]
