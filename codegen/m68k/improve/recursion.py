"""Inline a small recursive function into itself, one level deep, which halves the calls made.

LLVM inlines no function into itself. In outline:

    before                               after
    f(n) = n < 2 ? 1 : n * f(n - 1)      f(n) = n < 2 ? 1 : n * (n - 1 < 2 ? 1 : (n - 1) * f(n - 2))
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.conventions import REGISTER
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.copying import copy_blocks
from pasc.codegen.m68k.ssa.edit import end_block, reorder, split_block, substitute
from pasc.codegen.m68k.ssa.ir import Block, Function, Location, Op, Value, address

LARGEST_BODY = 24  # operations; the call is a small part of the cost of a larger one
MOST_ADDED = 64
WEIGHT_OF_ACCESS = 3
MOST_PARAMETERS = 2  # with more, the two levels together run out of registers


@contract(needs=[Ssa.NO_DEAD_OPERATIONS], destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.SHAPED_LOOPS, Ssa.JUMPS_TO_PHIS])
def inline_recursive_calls(function: Function) -> None:
    signature, itself = function.signature, address(function.symbol, 0)
    if function.prefers_size or function.wants_frame_pointer or function.slots or signature.convention is not REGISTER:
        return
    if signature.stack_size or len(signature.parts) > MOST_PARAMETERS:
        return
    ops = [op for block in function.blocks for op in block.ops]
    calls = [op for op in ops if op.opcode == "call" and op.args[0] is itself and op.detail == signature]
    returns = [block.exit for block in function.blocks if block.exit.opcode == "return"]
    size = sum(WEIGHT_OF_ACCESS if op.opcode in ("load", "store") else 1 for op in ops)
    if not (calls and returns) or size > LARGEST_BODY or len(calls) * size > MOST_ADDED:
        return
    if any(op.opcode == "alloca" for op in ops) or len(returns[0].args) > 1:
        return
    flow = function.flow
    if any(not any(flow.contains(loop, call.block) for call in calls) for loop in flow.loops):
        return  # the time goes to that loop
    copies = [_copy(function, call) for call in calls]
    results: dict[Value, Value] = {call: _replace(call, copy) for call, copy in zip(calls, copies, strict=True)}
    reorder(function)
    substitute(function, results)


def _copy(function: Function, call: Op) -> list[Block]:
    """Copy the function's blocks, with the arguments of `call` for its parameters."""
    received = [op for op in function.blocks[0].ops if op.opcode == "parameter"]
    body = list(copy_blocks(function, function.blocks, {op: call.args[1 + op.detail] for op in received}).values())
    for op in (op for block in body for op in block.all_ops()):
        op.location = op.location and _inlined(op.location, call.location)
    return body


def _inlined(location: Location, call: Location | None) -> Location:
    return location._replace(inlined_at=_inlined(location.inlined_at, call) if location.inlined_at else call)


def _replace(call: Op, body: list[Block]) -> Value:
    """Run `body` in place of `call`, and give its result."""
    before = call.block
    after = split_block(before, before.ops.index(call) + 1)
    before.ops.pop()
    end_block(Builder(before, call.location), "jump", [], body[:1])
    body[0].predecessors = [before]
    after.predecessors = [block for block in body if block.exit.opcode == "return"]
    result = Op("phi", call.bits, [arg for block in after.predecessors for arg in block.exit.args], after)
    after.phis = [result] if call.bits else []
    for block in after.predecessors:
        end_block(Builder(block, call.location), "jump", [], [after])
    return result
