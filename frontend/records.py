"""Dataclasses that are cheap to define.

`dataclass` compiles several methods for each class as its module is imported, and the compiler has some two hundred
classes, of which a small program needs few. A record is a dataclass with slots that compiles only `__init__`, and only
when its first instance is made. `fields`, `replace`, `match` and mypy treat it as any other.
"""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields
from reprlib import recursive_repr
from typing import Any, TypeVar, dataclass_transform, overload

Instance = TypeVar("Instance")


@overload
def record(kind: type[Instance], /) -> type[Instance]: ...


@overload
def record(*, kw_only: bool = False, frozen: bool = False) -> Callable[[type[Instance]], type[Instance]]: ...


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def record(kind: type | None = None, /, *, kw_only: bool = False, frozen: bool = False) -> Any:
    """Make a class a record. Its instances compare by identity, and it is mypy that holds them to `frozen`."""
    if kind is None:
        return lambda kind: _define(kind, kw_only)
    return _define(kind, kw_only)


def _define(written: type, kw_only: bool) -> type:
    written.__doc__ = written.__doc__ or written.__name__  # or `dataclass` would work one out, slowly
    kind: Any = dataclass(init=False, repr=False, eq=False, slots=True, kw_only=kw_only)(written)

    def first_init(self: object, /, *arguments: object, **keywords: object) -> None:
        kind.__init__ = _compiled_init(kind)  # threads that get here together make equal ones
        kind.__init__(self, *arguments, **keywords)

    kind.__init__, kind.__repr__ = first_init, _shown
    return kind  # type: ignore[no-any-return]


def _compiled_init(kind: type) -> Callable[..., None]:
    """Compile the `__init__` that `dataclass` would have given a class."""
    positional: list[str] = []
    keywords: list[str] = []
    statements: list[str] = []
    names: dict[str, Any] = {"MISSING": MISSING}
    for each in fields(kind):
        name = parameter = value = each.name
        if each.default is not MISSING:
            names[f"default_{name}"] = each.default
            parameter = f"{name}=default_{name}"
        elif each.default_factory is not MISSING:
            names[f"new_{name}"] = each.default_factory
            parameter, value = f"{name}=MISSING", f"new_{name}() if {name} is MISSING else {name}"
        (keywords if each.kw_only else positional).append(parameter)
        statements.append(f"self.{name} = {value}")
    if hasattr(kind, "__post_init__"):
        statements.append("self.__post_init__()")
    parameters = [*positional, "*", *keywords] if keywords else positional
    exec(f"def __init__(self, {', '.join(parameters)}): {'; '.join(statements) or 'pass'}", names)
    init: Callable[..., None] = names["__init__"]
    init.__qualname__ = f"{kind.__qualname__}.__init__"
    return init


@recursive_repr()
def _shown(self: Any) -> str:
    values = ", ".join(f"{each.name}={getattr(self, each.name)!r}" for each in fields(self))
    return f"{type(self).__qualname__}({values})"
