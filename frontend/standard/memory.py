"""Routines that treat variables as storage: moves, scans, sizes, addresses and packing."""

from functools import partial

from pasc.frontend import errors
from pasc.frontend.semantics import build, designators
from pasc.frontend.standard.table import ANY_NUMBER, Invocation, function, procedure
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.ranges import known_range
from pasc.frontend.tree.symbols import TypeName
from pasc.frontend.tree.typed import VALUE, Expression, Operator, Statement
from pasc.frontend.tree.types import ArrayType, Kind, compatible_ordinals, is_integer, is_kind


def _source(call: Invocation, position: int) -> Expression:
    """The address of what is only read, which may be a literal."""
    if isinstance(call.nodes[position], syntax.Text):
        return call.checker.address(call.text(position))
    return call.storage(position, changes=False)


def _move(service: str, call: Invocation) -> Statement:
    return call.perform(service, _source(call, 0), call.storage(1), call.integer(2))


procedure("moveleft", 3)(partial(_move, "move_left"))
procedure("moveright", 3)(partial(_move, "move_right"))


@procedure("fillchar", 3)
def _fill(call: Invocation) -> Statement:
    start, count = call.storage(0), call.integer(1)
    return call.perform(
        "fill", start, count, call.value(2, "a char", lambda it: is_kind(it, Kind.CHAR) or is_integer(it))
    )


def _scan(service: str, call: Invocation) -> Expression:
    limit = call.integer(0)
    result = call.types.integer_for(*known_range(limit))
    return call.service(service, limit, call.character(1), _source(call, 2), result=result)


function("scaneq", 3)(partial(_scan, "scan_equal"))
function("scanne", 3)(partial(_scan, "scan_unequal"))


@function("sizeof", 1)
def _size(call: Invocation) -> Expression:
    node = call.nodes[0]
    if isinstance(node, syntax.Name) and isinstance(symbol := call.checker.lookup(node.at), TypeName):
        return call.checker.integer(symbol.type.size, call.at)
    place = designators.place(call.checker, node, "what sizeof measures, if not a type,", call.wrong_type)
    return call.checker.integer(place.type.size, call.at)


@function("pointer", 1)
def _pointer(call: Invocation) -> Expression:
    return typed.Conversion(call.types.address, call.at, build.long(call.checker, call.integer(0), call.at))


def _transfer(call: Invocation, loose_at: int, start_at: int, packed_at: int) -> Statement:
    """Expand pack or unpack to the loop that the standard defines it by."""
    checker, at, packs = call.checker, call.at, packed_at > loose_at

    def array(position: int, packed: bool) -> tuple[Expression, ArrayType]:
        wanted = "a packed array" if packed else "an array that is not packed"
        place = call.variable(position, wanted, lambda it: isinstance(it, ArrayType) and it.packed == packed)
        assert isinstance(place.type, ArrayType)
        return build.share_place(checker, place), place.type

    (loose, loose_type), (tight, tight_type) = array(loose_at, False), array(packed_at, True)
    if loose_type.element is not tight_type.element or loose_type.has_file:
        raise call.refuse(packed_at, f"a packed array of {loose_type.element}", tight)
    start = build.share(
        call.value(start_at, str(loose_type.index.host), partial(compatible_ordinals, loose_type.index))
    )

    low, high = build.bounds_of(checker, loose_type, at)
    first, last = build.bounds_of(checker, tight_type, at)
    extent = build.share(build.calculate(checker, last, (Operator.SUBTRACT, first)))
    checked = start
    if call.enabled(Switch.RANGE):
        checked = typed.RangeCheck(start.type, at, start, low, high, "index")
        room = build.calculate(checker, high, (Operator.SUBTRACT, start))
        failure = typed.Failure(at, f"{at.value} from index {VALUE} would pass the last index, {VALUE}", [start, high])
        checked = build.guard(checked, build.compare(checker, "<=", extent, room), failure)

    step = checker.temporary(call.types.longint, at)
    loose_element = designators.element(
        checker, loose, build.calculate(checker, start, (Operator.ADD, step)), at, False
    )
    tight_element = designators.element(
        checker, tight, build.calculate(checker, first, (Operator.ADD, step)), at, False
    )
    copy = typed.Assign(at, *((tight_element, loose_element) if packs else (loose_element, tight_element)))
    evaluated = [typed.Evaluate(at, each) for each in (checker.address(loose), checker.address(tight), checked)]
    return call.sequence(*evaluated, typed.For(at, step, build.long(checker, 0, at), extent, False, [], copy))


procedure("pack", 3)(lambda call: _transfer(call, loose_at=0, start_at=1, packed_at=2))
procedure("unpack", 3)(lambda call: _transfer(call, loose_at=1, start_at=2, packed_at=0))


@procedure("absent_packing", 0, ANY_NUMBER)
def _absent_packing(call: Invocation) -> Statement:
    title = call.checker.dialect.title
    raise call.checker.error(call.at, errors.NO_PACKING(dialect=title))
