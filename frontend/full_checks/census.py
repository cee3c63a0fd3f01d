"""What the modules that are compiled together do at all, so that the checks for the rest can be left out.

    with p^ do count := count + 1;        nothing here can dispose of p^, so the reference need not be noted
    with p^ do prune(left);               it is noted if `prune`, or anything that it calls, has a dispose

Code that is not in sight is taken to do everything.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from enum import Flag, auto

from pasc.frontend.full_checks import shapes
from pasc.frontend.full_checks.parts import Parts
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Linkage, Routine, Variable

_DISPOSALS = ("dispose", "tym_dispose", "release")


class Upset(Flag):
    """What can spoil a reference."""

    DISPOSAL = auto()
    FILE_CHANGE = auto()
    VARIANT_CHANGE = auto()


_NOTHING, _EVERYTHING = Upset(0), ~Upset(0)


class Census:
    def __init__(
        self,
        modules: Sequence[typed.Module],
        parts: Parts,
        seen_outside: Collection[str] | None,
        aliases: Mapping[str, str],
    ) -> None:
        """`seen_outside` has the symbols that other code uses, or is None if it may use any that is exported."""
        self._parts = parts
        self._seen_outside = seen_outside
        routines = [each for module in modules for each in module.routines]
        self._definitions = {each.link_name: each for each in reversed(routines) if each.link_name}
        self._definitions |= {each.symbol: each for each in routines}
        self._definitions |= {name: self._definitions[it] for name, it in aliases.items() if it in self._definitions}

        self.addressed: set[Variable] = set()  # those that lie under some address, whole or in part
        self.controls: set[Variable] = set()  # of for statements
        self.distant_controls: set[Variable] = set()  # of those in other routines than their own
        self.unheeded: set[Routine] = set()  # functions that are called as statements
        self.calls_foreign_code = self.has_slots = self.disposes = False
        self.is_open = seen_outside is None or any(self.is_seen_outside(it) for each in modules for it in each.exported)
        self.is_open |= any(map(self.is_seen_outside, routines))
        self.has_foreign_values = self.uses_buffers = self.names_variants = self.lends_variants = self.is_open
        self.lends_tags = self.is_open

        self._upsets = dict.fromkeys(routines, _NOTHING)
        self._callers: dict[Routine, set[Routine]] = defaultdict(set)
        for routine in routines:
            self._count(routine)
        self._spread_to_callers()
        self.calls_foreign_code |= self.has_foreign_values
        self.uses_buffers |= self.calls_foreign_code
        self.names_variants |= self.calls_foreign_code
        self.disposes |= self.calls_foreign_code

    def definition(self, routine: Routine) -> Routine | None:
        """The routine with the code that a call runs, if that is compiled here."""
        return self._definitions.get(routine.symbol)

    def is_seen_outside(self, symbol: Routine | Variable) -> bool:
        """Whether code that is not compiled here may name a routine or a variable."""
        link_name = symbol.link_name if isinstance(symbol, Routine) else None
        if self._seen_outside is None:
            return symbol.linkage is Linkage.EXPORTED or bool(link_name)
        return symbol.symbol in self._seen_outside or link_name in self._seen_outside

    def upsets(self, node: walk.Node) -> Upset:
        """All that a node may do to references, itself or through calls."""
        found = _NOTHING
        for each in walk.descendants(node):
            found |= self._own_upset(each)
            if isinstance(each, typed.Call) and (callee := self._callee(each)):
                found |= self._upsets[callee]
        return found

    def may_dispose(self, routine: Routine) -> bool:
        return Upset.DISPOSAL in self._upsets[routine]

    def _callee(self, call: typed.Call) -> Routine | None:
        return self.definition(call.callee.routine) if isinstance(call.callee, typed.RoutineUse) else None

    def _own_upset(self, node: walk.Node) -> Upset:
        match node:
            case typed.Call():
                return _NOTHING if self._callee(node) else _EVERYTHING
            case typed.ServiceCall() if node.service.name in _DISPOSALS:
                return Upset.DISPOSAL
            case typed.ServiceCall() if shapes.changes_file(node):
                return Upset.FILE_CHANGE
            case typed.Assign() if shapes.is_tag(node.target) or shapes.has_variants(node.target.type):
                return Upset.VARIANT_CHANGE
            case typed.Address() if shapes.is_tag(node.operand) or shapes.has_variants(node.operand.type):
                return _NOTHING if node.purpose is typed.Purpose.READ else Upset.VARIANT_CHANGE
            case typed.FieldUse() if any(not part.tag for part, _ in self._parts.path(node.record.type, node.field)):
                return Upset.VARIANT_CHANGE
        return _NOTHING

    def _count(self, routine: Routine) -> None:
        assert routine.body
        callees: set[typed.Expression] = set()
        for node in walk.descendants(typed.Sequence(routine.at, [*routine.prologue, routine.body])):
            self._upsets[routine] |= self._own_upset(node)
            match node:
                case typed.Address(operand=place) | typed.Bind(place=place):
                    self._count_reference(place)
                case typed.For(variable=typed.VariableUse(variable=variable)):
                    self.controls.add(variable)
                    if not (variable.owner is routine or (routine.is_main and variable.linkage is Linkage.INTERNAL)):
                        self.distant_controls.add(variable)
                case typed.Call():
                    callees.add(node.callee)
                    given = (each.operand for each in node.arguments if isinstance(each, typed.Address))
                    self.lends_tags |= any(map(shapes.is_tag, given))
                    if callee := self._callee(node):
                        self._callers[callee].add(routine)
                case typed.RoutineUse() if not self.definition(node.routine):
                    self.calls_foreign_code = True
                    self.has_foreign_values |= node not in callees
                case typed.Evaluate(expression=typed.Call() as call) if callee := self._callee(call):
                    self.unheeded.add(callee)
                case typed.ServiceCall():
                    self.disposes |= node.service.name in _DISPOSALS
                    self.uses_buffers |= node.service.name in shapes.BUFFERS or node.service.name.endswith("put")
                    self.names_variants |= bool(node.tags)
                case typed.FieldUse() if not self.has_slots:
                    self.has_slots = any(not part.tag for part, _ in self._parts.path(node.record.type, node.field))

    def _count_reference(self, place: typed.Expression) -> None:
        while outer := typed.container(place):
            self.lends_variants |= isinstance(place, typed.FieldUse) and bool(self._parts.path(outer.type, place.field))
            place = outer
        if isinstance(place, typed.VariableUse):
            self.addressed.add(place.variable)

    def _spread_to_callers(self) -> None:
        waiting = list(self._upsets)
        while waiting:
            callee = waiting.pop()
            for caller in self._callers[callee]:
                if self._upsets[callee] not in self._upsets[caller]:
                    self._upsets[caller] |= self._upsets[callee]
                    waiting.append(caller)
