"""Whether values are defined: the statements that test, set and copy their states.

A scalar variable that has no other name has a flag. All else has its states in the map, bit for bit:

    n := a[i]    becomes    if not i.defined then fail;  if states(a[i]) <> 0 then fail;  n := a[i];  n.defined := true

A variable or a field is neither tested nor set again where the pass knows that it is defined.
"""

from functools import reduce

from pasc.frontend.full_checks import nodes, shapes
from pasc.frontend.full_checks.context import Fact, Keeping, Located, Rewriter
from pasc.frontend.semantics import build
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression, Fault, Map, Statement
from pasc.frontend.tree.types import ArrayType, Field, FileType, OrdinalType, RoutineType, StringType

LARGEST_IN_LINE = 32  # bytes whose states are one integer


def _variable(place: Expression) -> Variable | None:
    return place.variable if isinstance(place, typed.VariableUse) else None


def _keeping(r: Rewriter, place: Expression) -> Keeping:
    if isinstance(typed.root(place), typed.Constant):
        return Keeping.NOWHERE
    return r.program.keeping(variable) if (variable := _variable(place)) else Keeping.MAP


def _flag(r: Rewriter, variable: Variable, place: Expression) -> Expression:
    return nodes.use(r.program.flag(variable), place.at)


def _was_known(r: Rewriter, place: Expression) -> bool:
    """Whether a scalar is known to be defined. If not, it will be once the check or the store for it has run."""
    fields: list[Field] = []
    whole = place
    while isinstance(whole, typed.FieldUse):
        fields.append(whole.field)
        whole = whole.record
    variable = _variable(whole)
    if variable is None or variable.if_nil or not isinstance(place.type, shapes.SCALARS):
        return False
    if variable in r.known:
        return True
    has_flag = r.program.keeping(variable) is Keeping.FLAG and variable not in r.census.distant_controls
    fact: Fact = variable if has_flag else (r.era, variable, tuple(fields))
    r.learnt.add(fact)
    return fact in r.known


# ---- Testing


def is_undefined(r: Rewriter, place: Expression, size: int | None = None) -> Expression:
    """The test that some bit of a place, or of its first bytes, is undefined."""
    if (variable := _variable(place)) and _keeping(r, place) is Keeping.FLAG:
        return r.make.negation(_flag(r, variable, place))
    type_ = place.type
    if size is None:
        is_wide_char = isinstance(type_, OrdinalType) and type_.bits == 8 and not _shares_bytes(place)
        size = 1 if is_wide_char else type_.size  # of a char in two bytes, only the first counts
    if size > LARGEST_IN_LINE:
        return r.make.test("has_undefined", place.at, r.make.address(place), size)
    return r.make.compare("<>", r.make.shadow(place, size), 0)


def _shares_bytes(place: Expression) -> bool:
    return isinstance(place, typed.FieldUse) and place.field.bits is not None


def require(r: Rewriter, located: Located, size: int | None = None) -> list[Statement]:
    """The statements that fail if a scalar, or the first bytes of a string, are undefined."""
    place = located.place
    variable = _variable(place)
    if _keeping(r, place) is Keeping.NOWHERE or _was_known(r, place):
        return []
    name, indexes = r.names.with_indexes(place)
    message = f"'{name}' is undefined"
    if variable in r.census.controls:
        message += "; it has not been given a value, or its for statement has ended"
    # An unchecked read outside an array gives some value, whatever happens to lie there.
    is_at_fault = reduce(r.make.both, located.inside, is_undefined(r, place, size))
    return [nodes.when(is_at_fault, nodes.failure(place.at, message, indexes, Fault.RANGE))]


def used_text(r: Rewriter, text: Expression) -> Expression:
    """Rewritten text, with the check that its characters are defined."""
    source = shapes.text_source(text)
    if source is None:
        return text
    make, shared = r.make, build.share(text)
    check = make.perform("use_text", source.at, shared, r.names.of(source))
    type_ = source.type
    if isinstance(type_, ArrayType) and isinstance(text, typed.Conversion) and 0 < type_.length <= LARGEST_IN_LINE:
        check = nodes.when(is_undefined(r, make.bytes_at(make.address(shared)), type_.length), check)
    return nodes.followed(shared, [check])


def require_something(r: Rewriter, place: Expression, name: str) -> list[Statement]:
    """The statements that fail if what goes to a file is an undefined scalar, or has nothing defined in it."""
    make, type_, at = r.make, place.type, place.at
    if not shapes.has_states(type_):
        return []
    if isinstance(type_, (*shapes.SCALARS, StringType)):
        size = type_.count_size if isinstance(type_, StringType) else None
        return [nodes.when(is_undefined(r, place, size), nodes.failure(at, f"'{name}' is undefined", [], Fault.RANGE))]
    has_nothing = make.negation(make.test("has_defined", at, make.address(place), type_.size))
    is_empty = make.both(make.compare("=", make.shadow(place, 1), 0xFF), has_nothing)
    return [nodes.when(is_empty, nodes.failure(at, f"all of '{name}' is undefined", [], Fault.RANGE))]


# ---- Setting


def _set(r: Rewriter, place: Expression, is_defined: bool) -> list[Statement]:
    make, at, size, keeping = r.make, place.at, place.type.size, _keeping(r, place)
    if keeping is Keeping.NOWHERE or not size or isinstance(place.type, FileType | RoutineType):
        return []
    if (variable := _variable(place)) and keeping is Keeping.FLAG:
        return [typed.Assign(at, _flag(r, variable, place), make.truth(is_defined, at))]
    if size > LARGEST_IN_LINE:
        return [make.perform("define" if is_defined else "undefine", at, make.address(place), size)]
    states = make.shadow(place)
    values = [(states, 0 if is_defined else 256**size - 1), *((each, 0) for each in _slots(r, place))]
    return [typed.Assign(at, shadow, typed.Constant(shadow.type, at, value)) for shadow, value in values]


def _slots(r: Rewriter, place: Expression) -> list[Expression]:
    """Where the map of variants describes a place. A record around it may keep its own variant among its bytes."""
    make, offsets = r.make, r.parts.slots(place.type)
    if offsets is None:
        return [make.shadow(place, map_=Map.VARIANTS)]
    return [make.shadow(make.part_of(place, each, make.bits(1)), map_=Map.VARIANTS) for each in offsets]


def define(r: Rewriter, place: Expression) -> list[Statement]:
    """The statements that make all of a place defined."""
    return [] if _was_known(r, place) else _set(r, place, is_defined=True)


def undefine(r: Rewriter, place: Expression) -> list[Statement]:
    if variable := _variable(place):
        r.known.discard(variable)
        r.learnt.discard(variable)
    r.new_era()
    return _set(r, place, is_defined=False)


def define_stored(r: Rewriter, place: Expression) -> list[Statement]:
    """The statements that follow a store of a value: for a string, that is its length and so many characters."""
    if isinstance(place.type, StringType):
        return [r.make.perform("define_string", place.at, r.make.address(place), place.type.count_size)]
    return define(r, place)


def copy(r: Rewriter, target: Expression, source: Expression, size: int | None = None) -> list[Statement]:
    """The statements that give each component of a structure the state of another's."""
    if isinstance(typed.root(source), typed.Constant):
        return define(r, target)
    r.new_era()
    whole = typed.root(target)
    if isinstance(whole, typed.VariableUse) and whole.variable.is_hidden and not whole.variable.is_indirect:
        r.soiled[whole.variable] = None
    if not (size := target.type.size if size is None else size):
        return []
    pairs = [(r.make.shadow(target, size), r.make.shadow(source, size))]
    pairs += zip(_slots(r, target), _slots(r, source), strict=True)
    return [typed.Assign(target.at, *each) for each in pairs]
