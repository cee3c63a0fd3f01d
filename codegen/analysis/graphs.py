"""The search through a graph that the analyses share."""

from collections.abc import Callable, Iterable
from typing import TypeVar

Item = TypeVar("Item")


def reachable(starts: Iterable[Item], successors: Callable[[Item], Iterable[Item]]) -> set[Item]:
    """The starts, and all that they lead to in any number of steps."""
    found = set(starts)
    waiting = list(found)
    while waiting:
        new = set(successors(waiting.pop())) - found
        found |= new
        waiting += new
    return found
