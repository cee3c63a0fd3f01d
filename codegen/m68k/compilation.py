"""Caches that belong to one compilation, so that none outlives it and no two threads share one."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, TypeVar

Result = TypeVar("Result")


class _Caches(dict[Callable[..., Any], Callable[..., Any]]):
    def __missing__(self, function: Callable[..., Any]) -> Callable[..., Any]:
        self[function] = cache(function)
        return self[function]


_caches: ContextVar[_Caches] = ContextVar("the caches of the current 68000 compilation")


@contextmanager
def compilation() -> Iterator[None]:
    """Give this thread empty caches until the block ends. All work on either IR happens inside such a block."""
    token = _caches.set(_Caches())
    try:
        yield
    finally:
        _caches.reset(token)


def remembered(function: Callable[..., Result], *arguments: Hashable) -> Result:
    """Call `function`, or give the very object that it gave for these arguments earlier in this compilation."""
    result: Result = _caches.get()[function](*arguments)
    return result
