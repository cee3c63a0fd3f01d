"""The checks of variant parts. The usual case is tested in line, and a change of variant is left to the runtime.

x := r.radius       if r.kind is undefined or does not select radius then fail
r.kind := k         if r.kind is undefined or r.kind <> k then select_by_tag(r, k)
u.bits := 1         if the map does not show that variant of u as active then activate(u, 2)
"""

from functools import reduce

from pasc.frontend.dialects.traits import FullChecks
from pasc.frontend.full_checks import nodes, shapes, states
from pasc.frontend.full_checks.census import Upset
from pasc.frontend.full_checks.context import Access, Located, Rewriter
from pasc.frontend.full_checks.nodes import Life
from pasc.frontend.full_checks.parts import Part
from pasc.frontend.semantics import build
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import VALUE, Expression, Fault, Map, Purpose, Statement
from pasc.frontend.tree.types import OrdinalType, RecordType


def enter(r: Rewriter, record: Located, node: typed.FieldUse, access: Access) -> None:
    """Add to a record's steps the checks that one of its fields exists."""
    make, at = r.make, node.at
    for part, number in r.parts.path(node.record.type, node.field):
        if part.tag:
            steps = _require_selected(r, record.place, node, part, number)
        else:
            steps = _enter_untagged(r, record.place, node, part, number, access)
        conditions = [*record.inside, *_is_not_nil(r, record.place)]
        record.steps += [nodes.when(reduce(make.both, conditions), *steps)] if conditions else steps
        reference = make.perform("refer_to_variant", at, _address(r, record.place), make.data(part.encoded(), at))
        record.references.append((Upset.VARIANT_CHANGE, reference))


def _address(r: Rewriter, record: Expression) -> Expression:
    return r.make.address(record, Purpose.READ)


def _is_not_nil(r: Rewriter, record: Expression) -> list[Expression]:
    """Where nil can be read, the test that a record does not lie behind it. All its fields can be read there."""
    if not typed.nil_message(record):
        return []
    whole = typed.root(record)
    pointer = whole.pointer if isinstance(whole, typed.Target) else r.make.address(whole, Purpose.KEEP)
    return [r.make.compare("<>", pointer, 0)]


def _require_selected(
    r: Rewriter, record: Expression, node: typed.FieldUse, part: Part, number: int
) -> list[Statement]:
    make, at, tag_field = r.make, node.at, part.tag
    assert tag_field
    tag = typed.FieldUse(tag_field.stored, at, record, tag_field)
    value, name = build.share(tag), r.names.of(record)
    tests = [
        make.compare("=", value, low)
        if low == high
        else make.both(make.compare(">=", value, low), make.compare("<=", value, high))
        for low, high in part.fields.variants[number - 1].labels
    ]
    is_selected = reduce(make.either, tests) if tests else make.truth(False, at)
    absent = f"the field '{name}.{node.field.name}' does not exist while '{name}.{tag_field.name}' is"
    return [
        nodes.when(states.is_undefined(r, tag), nodes.failure(at, f"{absent} undefined", [], Fault.VARIANT)),
        nodes.when(make.negation(is_selected), nodes.failure(at, f"{absent} {VALUE}", [tag], Fault.VARIANT)),
    ]


def _enter_untagged(
    r: Rewriter, record: Expression, node: typed.FieldUse, part: Part, number: int, access: Access
) -> list[Statement]:
    """Zero in the map lets any variant be read whose bytes are defined, as after a read from a file."""
    make, at, name = r.make, node.at, r.names.of(record)
    active = make.shadow(make.part_of(record, part.slot, make.bits(1)), map_=Map.VARIANTS)
    is_other = make.compare("<>", active, number)
    if access is Access.KEEP:
        return [typed.Assign(at, active, typed.Constant(active.type, at, 0))]
    if access is Access.CHANGE:
        r.new_era()
        description = make.data(part.encoded(), at)
        return [nodes.when(is_other, make.perform("activate", at, _address(r, record), description, number, name))]
    message = f"the field '{name}.{node.field.name}' is read while another variant is active"
    return [
        nodes.when(make.both(is_other, make.compare("<>", active, 0)), nodes.failure(at, message, [], Fault.VARIANT))
    ]


def may_be_tag(r: Rewriter, place: Expression) -> bool:
    """Whether a place is a tag, or a var parameter that may stand for one."""
    while address := shapes.viewed(place):
        place = address.operand
    is_parameter = isinstance(place, typed.VariableUse) and place.variable.is_var
    return shapes.is_tag(place) or (is_parameter and r.census.lends_tags and isinstance(place.type, OrdinalType))


def lend_tag(r: Rewriter, argument: Located) -> None:
    """If a var argument is a tag, add the reference by which a store through the parameter finds its record."""
    if argument.tag_of:
        tag, part = argument.place, argument.tag_of[1]
        step = r.make.perform("refer_to_tag", tag.at, r.make.address(tag), r.make.data(part.encoded(), tag.at))
        argument.references.append((Upset.VARIANT_CHANGE, step))


def before_tag_store(r: Rewriter, tag: Located, value: Expression, at: Token) -> Statement:
    """The statement that comes between finding the new value of what may be a tag, which is shared, and storing it."""
    make = r.make
    r.new_era()
    if not tag.tag_of:
        address = make.address(tag.place)
        step = make.perform("select_by_parameter", at, address, value, r.names.of(tag.place))
        return nodes.when(make.has_life(address, Life.VARIANT_REFERRED), step)
    record, part = tag.tag_of
    changes = make.either(states.is_undefined(r, tag.place), make.compare("<>", tag.place, value))
    address, description = make.address(record, Purpose.CHANGE), make.data(part.encoded(), at)
    return nodes.when(changes, make.perform("select_by_tag", at, address, description, value, r.names.of(record)))


def after_overwriting(r: Rewriter, place: Expression) -> list[Statement]:
    """The statements that follow a store to a whole structure, which may have changed any variant in it."""
    may_be_fixed = r.census.names_variants and not r.has(FullChecks.TAGGED_VARIABLES_HAVE_NO_WHOLE)
    if not ((may_be_fixed or r.census.lends_variants) and shapes.has_variants(place.type)):
        return []
    return [r.make.perform("check_overwritten", place.at, _address(r, place), place.type.size, r.names.of(place))]


def require_whole(r: Rewriter, located: Located) -> None:
    """Add to the steps of a place that is used as a whole the check that new did not fix its variants."""
    type_, at = located.place.type, located.place.at
    may_be_fixed = r.census.names_variants and isinstance(type_, RecordType) and type_.layout.variants
    if located.pointer and may_be_fixed and r.has(FullChecks.TAGGED_VARIABLES_HAVE_NO_WHOLE):
        message = f"'{r.names.of(located.place)}' is used as a whole, but new made it with tag values"
        is_fixed = r.make.has_life(located.pointer, Life.TAGGED)
        located.steps.append(nodes.when(is_fixed, nodes.failure(at, message, [], Fault.VARIANT)))
