"""The typed AST as indented text, for someone who looks for a fault in the checker or in lowering.

A node is one line: its kind, its plain fields and, after a colon, its type. The nodes inside it follow, each under the
name of its field. A field that has its default value is left out. So `n := n + 1` may be:

    Assign line=4
      target: VariableUse variable=n : integer
      value: Binary operator=ADD overflow=TRAPS : integer
        left: VariableUse variable=n : integer
        right: Constant value=1 : integer

A `Shared` node is numbered, and only its first use in a routine shows the operand. A type is spelled as in messages,
by its name if it has one. The checker's own variables all have one name, so each is shown with a number.
"""

from collections.abc import Iterator
from dataclasses import fields
from enum import Enum

from pasc.frontend.tree import typed
from pasc.frontend.tree.services import Service
from pasc.frontend.tree.symbols import Routine, Symbol, Variable
from pasc.frontend.tree.types import VOID, Field, Type
from pasc.frontend.tree.walk import Node

_INDENT = "  "
_BOOKKEEPING = (
    *("owner", "symbol", "is_parameter", "starts_group"),
    *("inner_threat", "is_used", "is_assigned", "is_changed"),
)


def module_text(module: typed.Module) -> str:
    """A module's variables, its external routines, and its own routines with their statements."""
    lines = [f"{'program' if module.main else 'unit'} {module.name}"]
    lines += [_INDENT + _variable_line("variable", each) for each in module.variables]
    for routine in (*module.externals, *module.routines):
        lines += ["", *_routine_lines(routine)]
    return "".join(f"{line}\n" for line in lines)


def _variable_line(role: str, variable: Variable) -> str:
    settings = _settings(variable, *_BOOKKEEPING)
    return " ".join([role, _spelled(variable), *settings, ":", str(variable.type)])


def _routine_lines(routine: Routine) -> Iterator[str]:
    settings = _settings(routine, "prologue", "body", "end", "variables", "result", "heading")
    yield " ".join(["routine", routine.name, *settings])
    for parameter in routine.type.passed:
        yield _INDENT + _variable_line("parameter", parameter)
    for variable in routine.variables:
        yield _INDENT + _variable_line("result" if variable is routine.result else "variable", variable)
    yield from _tree_lines([*_nodes_in("prologue", routine.prologue), *_nodes_in("body", routine.body)])


def _tree_lines(roots: list[tuple[str, object]]) -> Iterator[str]:
    """A line for each node, parents first. It keeps its own stack, since a long sum makes a very deep tree."""
    numbers: dict[typed.Shared, int] = {}
    waiting = [(1, label, item) for label, item in reversed(roots)]
    while waiting:
        depth, label, item = waiting.pop()
        start = f"{_INDENT * depth}{label}: "
        if not isinstance(item, Node):
            yield start + _spelled(item)
        elif isinstance(item, typed.Shared) and item in numbers:
            yield f"{start}Shared #{numbers[item]} again : {item.type}"
        else:
            kind = type(item).__name__
            if isinstance(item, typed.Shared):
                numbers[item] = len(numbers) + 1
                kind += f" #{numbers[item]}"
            yield start + _node_line(kind, item)
            inside = [pair for name, value in _given_fields(item) for pair in _nodes_in(name, value)]
            waiting += [(depth + 1, name, value) for name, value in reversed(inside)]


def _node_line(kind: str, node: Node) -> str:
    if not isinstance(node, typed.Expression):
        return " ".join([kind, f"line={node.at.line}", *_settings(node)])
    line = " ".join([kind, *_settings(node)])
    return line if node.type is VOID else f"{line} : {node.type}"


def _given_fields(item: Node | Symbol) -> Iterator[tuple[str, object]]:
    """The fields that say something, apart from the name, the place and the type."""
    for field in fields(item):
        value = getattr(item, field.name)
        if field.name not in ("name", "at", "type") and value not in (None, field.default, [], {}):
            yield field.name, value


def _settings(item: Node | Symbol, *left_out: str) -> list[str]:
    """The fields that hold no nodes, each as `name=value`, or as just the name if the value is True."""
    return [
        name if value is True else f"{name}={_spelled(value)}"
        for name, value in _given_fields(item)
        if name not in left_out and not _holds_nodes(value)
    ]


def _holds_nodes(value: object) -> bool:
    return isinstance(value, Node) or (isinstance(value, list | tuple) and any(map(_holds_nodes, value)))


def _nodes_in(label: str, value: object) -> Iterator[tuple[str, object]]:
    """The nodes in a field, labelled as in `arms[0][1]`, and whatever is paired with them, such as case labels."""
    if isinstance(value, Node):
        yield label, value
    elif isinstance(value, list | tuple) and _holds_nodes(value):
        for position, item in enumerate(value):
            if _holds_nodes(item):
                yield from _nodes_in(f"{label}[{position}]", item)
            elif item is not None:
                yield f"{label}[{position}]", item


def _spelled(value: object) -> str:
    match value:
        case Variable(is_hidden=True, owner=Routine() as owner):
            return f"{value.name}.{owner.variables.index(value) + 1}"
        case Symbol() | Field() | Service() | Enum():
            return value.name
        case Type():
            return str(value)
        case list():
            return f"[{', '.join(map(_spelled, value))}]"
        case tuple():
            return f"({', '.join(map(_spelled, value))})"
        case dict():
            return "{" + ", ".join(f"{key}: {_spelled(item)}" for key, item in value.items()) + "}"
        case int() if value.bit_length() > 32:  # the bits of a set, perhaps more than Python will write in decimal
            return hex(value)
    return repr(value)
