"""What a pass needs and what it leaves, and the check that a list of passes is in a workable order.

A property holds from the pass that establishes it until one that destroys it. The verifiers
have a check for each property, which they make after every pass in between.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from typing import Any, Generic, NamedTuple, TypeVar

from pasc.codegen.m68k.errors import ScheduleError


class Ssa(Enum):
    """Properties of a function in the SSA form."""

    NO_DEAD_OPERATIONS = "every result is used, or comes with an effect"
    NO_INTRINSICS = "no integer intrinsic is left, except overflow tests that the condition codes answer"
    NO_REALS = "no operation works on reals"
    NO_SWITCHES = "no block ends in a switch"
    LEGAL_ACCESSES = "loads and stores are bytes, or aligned words and longs; no memcpy, memmove or memset is left"
    NO_BOOLEAN_ARITHMETIC = "no sum, difference, product or truncation has one bit"
    ROUND_WIDTHS = "a value is a bit, a byte, a word or some longs"
    NO_WIDE_VALUES = "no value is wider than a long"
    NO_GENERAL_DIVISION = "only divs and divu divide"
    NO_GENERAL_MULTIPLICATION = "only muls and mulu multiply"
    NO_SELECTS = "only branches and phis choose between values"
    SHAPED_LOOPS = "a loop has one way round, and one way in, which is a jump"
    JUMPS_TO_PHIS = "every edge into a block with phis is a jump"


class Machine(Enum):
    """Properties of a function in the machine form."""

    EXPLICIT_JUMPS = "no block falls into the next"
    LINKED_BLOCKS = "every block can be reached and lists its predecessors"
    FORWARD_ORDER = "every block but the first comes after one that leads to it"
    LOCAL_CODES = "what reads the condition codes follows its own test, in the same block"
    UNALLOCATED = "no real register carries a value from one block to another"
    ALLOCATED = "every register is real and ours to use, and the 68000 has each instruction for its operands"
    NO_EXTENSIONS = "the only extension left is the one that a move to an address register makes"
    NO_FRAME = "no prologue is there yet, and each block takes off the stack what it pushed"
    FRAME = "slots are displacements within reach, and each return restores the stack and the preserved registers"


Property = Ssa | Machine
Run = TypeVar("Run", bound=Callable[..., object], covariant=True)


class Pass(NamedTuple, Generic[Run]):
    """The function that does a pass's work, and its contract."""

    run: Run
    needs: frozenset[Property]
    establishes: frozenset[Property]
    destroys: frozenset[Property]

    @property
    def name(self) -> str:
        return self.run.__name__


def contract(
    *, needs: Iterable[Property] = (), establishes: Iterable[Property] = (), destroys: Iterable[Property] = ()
) -> Callable[[Run], Pass[Run]]:
    """Make a function a pass. It must keep every property that it does not say it destroys."""
    return lambda run: Pass(run, frozenset(needs), frozenset(establishes), frozenset(destroys))


class Order(NamedTuple):
    """A rule that `later` has a run after some run of `earlier`, in any list that has both."""

    earlier: Pass[Any]
    later: Pass[Any]
    reason: str


class Step(NamedTuple):
    """One run of a pass, and the properties that hold after it."""

    name: str
    pass_: Pass[Any]
    holds: frozenset[Property]


def schedule(passes: Sequence[tuple[Pass[Any], bool]], rules: Iterable[Order], is_optimising: bool) -> list[Step]:
    """List the steps that run, given each pass and whether it is required. Raise `ScheduleError` if any is misplaced.

    The runs of a repeated pass are `name.1`, `name.2` and so on. They are counted over the
    whole list, so that a name means the same place at every level.
    """
    totals, runs = Counter(pass_.name for pass_, _ in passes), Counter[str]()
    steps, holds = [], frozenset[Property]()
    for pass_, is_required in passes:
        runs[pass_.name] += 1
        if is_required or is_optimising:
            name = f"{pass_.name}.{runs[pass_.name]}" if totals[pass_.name] > 1 else pass_.name
            holds = holds - pass_.destroys | pass_.establishes
            steps.append(Step(name, pass_, holds))
    if faults := list(_misplacements(steps, rules)):
        raise ScheduleError("; ".join(faults))
    return steps


def _misplacements(steps: Sequence[Step], rules: Iterable[Order]) -> Iterator[str]:
    """Describe each need that is not met and each rule that is broken."""
    holds = frozenset[Property]()
    for step in steps:
        for missing in sorted(step.pass_.needs - holds, key=str):
            yield f"{step.name} needs {missing.name}: {missing.value}"
        holds = step.holds
    passes = [step.pass_ for step in steps]
    for earlier, later, reason in rules:
        if earlier in passes and later in passes and later not in passes[passes.index(earlier) :]:
            yield f"{later.name} must follow {earlier.name}: {reason}"
