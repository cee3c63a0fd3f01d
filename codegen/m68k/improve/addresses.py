"""Put address arithmetic together anew, in the shape of the indexed mode d8(An,Dn.w).

The index is worked out in a word where `linear` allows. The constant comes last, to be the
displacement. What stays the same in a loop is added first, so that it can be hoisted.
For `a[i + 3]`, where `a` is a small array of words:

    before                    after
    j:16 = add i, 3           twice:16 = mul i, 2
    k:32 = sext j             k:32 = sext twice
    twice:32 = mul k, 2       q:32 = add @a, k
    p:32 = add @a, twice      p:32 = add q, 6
"""

from dataclasses import replace

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.improve.linear import LinearAddress, Linearizer, Term, build_address, is_in_bounds, span_of
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import count_uses, rewrite
from pasc.codegen.m68k.ssa.ir import Block, Constant, Function, Op, Value, callee_of
from pasc.codegen.m68k.ssa.ranges import Ranges, biased_test, exactly

# Each operation, and how many of its first arguments are addresses that it accesses.
ACCESSED = {"load": 1, "store": 1, "copy_block": 2, "compare_block": 2, "fill_block": 1, "call": 0}
MOST_CHECKS_BEFORE_ACCESS = 2
BLOCK_HELPERS = ("__pasc_move", "__pasc_fill", "__pasc_compare")


@contract(
    needs=[Ssa.NO_DEAD_OPERATIONS, Ssa.LEGAL_ACCESSES], destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.NO_GENERAL_MULTIPLICATION]
)
def rebuild_addresses(function: Function) -> None:
    rebuilder = _Rebuilder(function)
    rewrite(function, dict.fromkeys(ACCESSED, rebuilder.rebuild_arguments))


def _calls_helper(op: Op) -> bool:
    """Whether `op` calls a block helper, which does nothing with an address but access the bytes there."""
    callee = callee_of(op)
    return callee is not None and callee.name in BLOCK_HELPERS


class _Rebuilder:
    def __init__(self, function: Function) -> None:
        self.function = function
        self.uses = count_uses(function)
        self.ranges = Ranges(function)
        self.linearizer = Linearizer(self.ranges, self._is_worth_opening)

    def _is_worth_opening(self, op: Op) -> bool:
        """Whether to take `op` apart. A value that is needed anyway is better used than made again."""
        if self.uses[op] == 1:
            return True
        return type(op.args[1]) is Constant and (op.bits == 32 or (op.opcode == "add" and self.uses[op.args[0]] > 2))

    def rebuild_arguments(self, builder: Builder, op: Op) -> None:
        for position, arg in enumerate(op.args):
            if type(arg) is Op and "pointer" in arg.flags:
                may_wrap = position < ACCESSED[op.opcode] or _calls_helper(op) or is_in_bounds(arg)
                linear = self.linearizer.linear_address(arg, op.block, may_wrap)
                self._reuse_checked_values(linear, op.block)
                op.args[position] = self._build(builder, linear)

    def _reuse_checked_values(self, linear: LinearAddress, block: Block) -> None:
        """Scale an index less its lower bound, which its check has just made and can spare, in place of a copy."""
        for _ in range(MOST_CHECKS_BEFORE_ACCESS):
            if len(block.predecessors) != 1:
                return
            (block,), checked = block.predecessors, block
            if not (biased := biased_test(block)):
                continue
            index, bias = biased.args
            assert type(bias) is Constant
            term, is_exact = (
                Term(index, "sext"),
                self.ranges.at(index, checked).plus(exactly(bias.signed)).fits(index.bits),
            )
            if linear.terms.get(term, 0) > 1 and is_exact:
                scale = linear.terms.pop(term)
                linear.add(Term(biased, "sext"), scale)
                linear.offset -= scale * bias.signed

    def _build(self, builder: Builder, linear: LinearAddress) -> Value:
        levels = {term: self._level(term, builder.block) for term in linear.terms}
        linear.terms = dict(sorted(linear.terms.items(), key=lambda item: levels[item[0]]))
        innermost = max(levels.values(), default=0)
        varying = {term: scale for term, scale in linear.terms.items() if levels[term] == innermost}
        steady = {term: scale for term, scale in linear.terms.items() if term not in varying}
        if steady and linear.is_exact and span_of(self.ranges, varying, builder.block).fits(16):
            row = build_address(builder, self.ranges, LinearAddress(linear.root, steady))
            linear = replace(linear, root=row, terms=varying, is_wrapping=False)
        return build_address(builder, self.ranges, linear)

    def _level(self, term: Term, block: Block) -> int:
        """Give the depth of the innermost loop around `block` in which the term changes."""
        flow = self.function.flow
        loop = flow.loop_of.get(block)
        while loop and not (type(term.value) is Op and flow.contains(loop, term.value.block)):
            loop = loop.parent
        return loop.depth if loop else 0
