"""How a message spells a place, such as `stock[7].price` or `p^.next`."""

from pasc.frontend.full_checks import shapes
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import VALUE, Expression
from pasc.frontend.tree.types import OrdinalType, is_integer

_MOST_VALUES = 3  # that a run-time error can show


class Names:
    def __init__(self) -> None:
        self.given: dict[Variable, str] = {}  # to hidden variables: results, and the records of with statements

    def of(self, node: Expression) -> str:
        """A place with its indexes as they were written, where those are simple."""
        return self._spell(node, None)

    def with_indexes(self, place: Expression) -> tuple[str, list[Expression]]:
        """A rewritten place with gaps for the values of its indexes, and those values."""
        indexes: list[Expression] = []
        name = self._spell(place, indexes)
        kinds = {None if is_integer(it.type) else it.type.host for it in indexes if isinstance(it.type, OrdinalType)}
        return (name, indexes) if len(indexes) <= _MOST_VALUES and len(kinds) <= 1 else (self.of(place), [])

    def _spell(self, node: Expression, indexes: list[Expression] | None) -> str:
        match node := typed.unwrapped(node):
            case typed.VariableUse(variable=variable):
                return self.given.get(variable, "a value" if variable.is_hidden else variable.name)
            case typed.FieldUse():
                record = self._spell(node.record, indexes)
                return f"{record}.{node.field.name}" if node.field.name else record
            case typed.Element():
                return f"{self._spell(node.array, indexes)}[{self._index(node.index, indexes)}]"
            case typed.Target():
                return self._target(node, indexes)
            case typed.Checked(place=inner) | typed.Slice(text=inner):
                return self._spell(inner, indexes)
            case typed.Address(operand=inner) | typed.Conversion(operand=inner):
                return self._spell(inner, indexes)
        return node.at.text

    def _target(self, node: typed.Target, indexes: list[Expression] | None) -> str:
        if address := shapes.viewed(node):
            is_absolute = address.purpose is typed.Purpose.KEEP and node.at.text.isidentifier()
            return node.at.text if is_absolute else self._spell(address.operand, indexes)
        call = shapes.buffer_call(node)
        return f"{self._spell(call.arguments[0] if call else node.pointer, indexes)}^"

    def _index(self, index: Expression, indexes: list[Expression] | None) -> str:
        if isinstance(index, typed.Constant) and isinstance(index.type, OrdinalType):
            return index.type.spell(int(index.value))
        if indexes is not None:
            indexes.append(index)
            return VALUE
        while isinstance(index := typed.unwrapped(index), typed.RangeCheck | typed.Conversion):
            index = index.operand
        whole = typed.root(index)
        is_hidden = isinstance(whole, typed.VariableUse) and whole.variable.is_hidden
        return self.of(index) if isinstance(index, typed.Place) and not is_hidden else "..."
