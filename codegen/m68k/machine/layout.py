"""Order the blocks, and drop the jumps that this makes needless.

A conditional branch costs about the same whichever way it goes, so the aim is only
to execute few unconditional jumps.

`thread_jumps` leads edges past blocks that only jump.

    before                         after
    b0: branch.eq b1; jump b2      b0: branch.eq b3; jump b2
    b1: jump b3

`order_blocks` chains the blocks greedily, by what a jump between them would cost. Code that
stops the program goes last.

    before                         after
    b0: branch.vs b1; jump b2      b0: branch.vs b1; jump b2
    b1: call @pasc_fail            b2: return
    b2: return                     b1: call @pasc_fail

`drop_needless_jumps` lets each block fall into the next, turning its branch round if need be.

    before                         after
    b0: branch.eq b1; jump b2      b0: branch.ne b2
    b1: ...                        b1: ...
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import NEGATED
from pasc.codegen.m68k.machine.ir import Block, Function

LEAST_PROBABILITY = 0.05


def ends_in_branch(block: Block) -> bool:
    return len(block.code) >= 2 and block.code[-2].opcode == "branch"


def ends_in_jump(block: Block) -> bool:
    """Whether a jump is the block's only way on."""
    return bool(block.code) and block.code[-1].opcode == "jump" and not ends_in_branch(block)


@contract(needs=[Machine.EXPLICIT_JUMPS], establishes=[Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER])
def thread_jumps(function: Function) -> None:
    """Lead edges past blocks that only jump, and join blocks that only lead to each other."""
    onward: dict[Block, Block] = {}
    for block in reversed(function.blocks[1:]):
        if len(block.code) == 1 and block.code[0].opcode == "jump":
            onward[block] = onward.get(block.successors[0], block.successors[0])
    for block in function.blocks:
        block.redirect(onward)
        if ends_in_branch(block) and block.code[-2].targets == block.code[-1].targets:
            del block.code[-2]
    function.relink()
    for block in function.blocks:
        while ends_in_jump(block):
            (successor,) = block.successors
            if len(successor.predecessors) > 1:
                break
            block.code[-1:], successor.code = successor.code, []
    function.relink()


@contract(needs=[Machine.EXPLICIT_JUMPS, Machine.FORWARD_ORDER], destroys=[Machine.FORWARD_ORDER])
def order_blocks(function: Function) -> None:
    position = {block: index for index, block in enumerate(function.blocks)}
    edges = []
    for block in function.blocks:
        if ends_in_branch(block):
            taken = block.code[-2].probability
            loss = block.frequency * max(min(taken, 1 - taken), LEAST_PROBABILITY)
            for target, probability in zip(block.successors, (taken, 1 - taken), strict=True):
                if position[target] > position[block]:  # a branch back is as good, and may become `dbra`
                    edges.append((loss, probability, block, target))
        elif ends_in_jump(block):
            edges.append((block.frequency, 1.0, block, block.successors[0]))

    following: dict[Block, Block] = {}
    head_of = {block: block for block in function.blocks}  # for each block that ends a chain
    tail_of = dict(head_of)  # for each block that starts one
    for _, _, source, target in sorted(edges, key=lambda edge: (-edge[0], -edge[1])):
        if source in head_of and target in tail_of and head_of[source] is not target:
            following[source] = target
            head, tail = head_of.pop(source), tail_of.pop(target)
            head_of[tail], tail_of[head] = head, tail

    chains = [[head] for head in tail_of]
    for chain in chains:
        while chain[-1] in following:
            chain.append(following[chain[-1]])
    chains.sort(
        key=lambda chain: (position[chain[0]] > 0 and chain[0].is_dead_end, min(map(position.__getitem__, chain)))
    )
    function.blocks = [block for chain in chains for block in chain]


@contract(needs=[Machine.EXPLICIT_JUMPS], destroys=[Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS])
def drop_needless_jumps(function: Function) -> None:
    for block, after in function.with_next_blocks():
        _fall_through(block, after)


def _fall_through(block: Block, after: Block | None) -> None:
    if not block.code or block.code[-1].opcode != "jump":
        return
    jump = block.code[-1]
    if ends_in_branch(block) and jump.targets != (after,):
        branch = block.code[-2]
        if branch.targets == (after,) or branch.probability < 0.5:
            branch.targets, jump.targets = jump.targets, branch.targets
            branch.condition, branch.probability = NEGATED[branch.condition], 1 - branch.probability
    if jump.targets == (after,):
        block.code.pop()
