"""Compare short texts of a known length in line, a long at a time.

`memcmp` and the test of its result become one operation, which `expand_comparisons` spells out. Its flags say which
addresses are not known to be even; those are tested when it runs.

    before                            after
    order = call @memcmp, p, @a, 8    less = compare_block p, @a, ult 8 [first_unsure]
    less = slt order, 0
"""

from typing import NamedTuple

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.edit import find_users, substitute
from pasc.codegen.m68k.ssa.ir import Constant, Function, Op, Value, callee_of, constant
from pasc.codegen.m68k.ssa.parity import parity_of

LONGEST = 32  # bytes
UNSURE = ("first_unsure", "second_unsure")
# What each test of the result means for the bytes. LLVM writes `<= 0` as `< 1`.
RELATIONS = {
    ("eq", 0): "eq",
    ("ne", 0): "ne",
    ("slt", 0): "ult",
    ("slt", 1): "ule",
    ("sgt", 0): "ugt",
    ("sgt", -1): "uge",
}


class BlockComparison(NamedTuple):
    predicate: str
    size: int

    def __str__(self) -> str:
        return f"{self.predicate} {self.size}"


@contract(needs=[Ssa.NO_DEAD_OPERATIONS], destroys=[Ssa.NO_DEAD_OPERATIONS])
def compare_texts_in_line(function: Function) -> None:
    calls = [op for op in function.all_ops() if (it := callee_of(op)) and it.name == "memcmp" and not it.is_defined]
    if function.prefers_size or not calls:
        return
    users, replaced = find_users(function), dict[Value, Value]()
    for call in calls:
        if len(users.get(call, ())) != 1 or len(call.args) != 4:
            continue
        (test, _), (_, *places, size) = users[call][0], call.args
        relation = next((it for (name, n), it in RELATIONS.items() if _is_test(test, name, call, n)), None)
        if not (relation and type(size) is Constant and 2 <= size.value <= LONGEST):
            continue
        parities = [parity_of(place) for place in places]
        if 1 not in parities and (parities == [0, 0] or call.block in function.flow.loop_of):
            call.opcode, call.bits, call.args = "compare_block", 1, places
            call.flags = frozenset(flag for flag, parity in zip(UNSURE, parities, strict=True) if parity is None)
            call.detail = BlockComparison(relation, size.value)
            function.value_bounds.pop(call, None)
            test.block.ops.remove(test)
            replaced[test] = call
    substitute(function, replaced)


def _is_test(test: Op, predicate: str, call: Op, number: int) -> bool:
    return test.opcode == predicate and test.args == [call, constant(number, call.bits)]
