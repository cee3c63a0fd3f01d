"""The places at which a running program can change from quick code to optimised code."""

from dataclasses import field
from enum import Enum

from pasc.frontend.records import record
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Label, Routine, Variable

SIZE = 16  # in memory: the address of the code to go on with, and a count of passes


class Switching(Enum):
    """When a program changes to optimised code. All but the first are for testing."""

    WHEN_HOT = "hot"
    NEVER = "never"
    AT_EVERY_CALL = "calls"
    IN_EVERY_LOOP = "loops"


@record
class Point:
    """A routine's entry, the head of a loop, or a label that is jumped back to."""

    number: int  # within its routine; 0 is the entry
    region: typed.Statement | None  # what optimised code takes over: the loop, or the routine's body
    mark: typed.Mark | None = None  # where that code starts, for a label
    parent: int = 0  # the number of the point whose region holds this one
    size: int = 0  # of the region, in nodes
    weight: int = 0  # the nodes that are in no inner loop
    is_usable: bool = True
    variables: list[Variable] = field(default_factory=list)  # the routine's own that the region uses
    calls: list[Routine] = field(default_factory=list)  # the callee of each
    exits: list[Label] = field(default_factory=list)  # the routine's labels to which it may jump out
