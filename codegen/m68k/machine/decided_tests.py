"""Lead a jump past the test that it comes to, if the jumping block has just loaded the constant that is tested.

before                            after
b1: move.b #0, d0; jump b3        b1: move.b #0, d0; jump b4
b3: cmp.b #0, d0
    branch.eq b4; jump b5
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import number_in, write_mask
from pasc.codegen.m68k.machine.ir import Block, Function
from pasc.codegen.m68k.machine.layout import ends_in_jump
from pasc.codegen.m68k.select.conditions import CONDITIONS
from pasc.codegen.m68k.ssa.folding import PREDICATES
from pasc.codegen.m68k.ssa.ir import constant

PREDICATE_OF = {condition: PREDICATES[name] for name, condition in CONDITIONS.items()}


@contract(
    needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LOCAL_CODES],
    establishes=[Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER],
)
def skip_decided_tests(function: Function) -> None:
    for block in function.blocks:
        if ends_in_jump(block) and (target := _outcome(block, block.successors[0])):
            block.code[-1].targets = (target,)
    function.relink()


def _outcome(source: Block, block: Block) -> Block | None:
    if [each.opcode for each in block.code[:4]] != ["cmp", "branch", "jump"]:
        return None
    test, branch, jump = block.code
    register, limit = test.destination, number_in(test.source)
    if type(register) is not int or limit is None:
        return None
    load = next((each for each in reversed(source.code) if write_mask(each) >> register & 1), None)
    value = number_in(load.source) if load and load.opcode == "move" and load.size >= test.size else None
    if value is None:
        return None
    holds = PREDICATE_OF[branch.condition](constant(value, 8 * test.size), constant(limit, 8 * test.size))
    return (branch if holds else jump).targets[0]
