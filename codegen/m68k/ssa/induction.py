"""Induction variables: phis of a loop's header that advance by the same amount on every round."""

from dataclasses import dataclass

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.ssa.ir import Block, Constant, Op, Value, as_op


@dataclass(frozen=True)
class Induction:
    loop: Loop[Block]
    phi: Op
    start: Value
    step: Value
    next: Op

    @property
    def constant_step(self) -> int | None:
        return self.step.signed if isinstance(self.step, Constant) else None


def is_invariant(flow: Flow[Block], loop: Loop[Block], value: Value) -> bool:
    return type(value) is not Op or not flow.contains(loop, value.block)


def entry_of(loop: Loop[Block]) -> Block | None:
    """Give the block before a loop, if the loop has one way in and one way round."""
    sources = loop.header.predecessors
    if len(sources) != 2 or len(loop.latches) != 1:
        return None
    return sources[1] if sources[0] is loop.latches[0] else sources[0]


def induction_of(flow: Flow[Block], value: Value) -> Induction | None:
    phi = as_op(value, "phi")
    loop = flow.loop_of.get(phi.block) if phi else None
    if not (phi and loop and loop.header is phi.block and (entry := entry_of(loop))):
        return None
    from_entry = phi.block.predecessors.index(entry)
    advanced = as_op(phi.args[1 - from_entry], "add")
    if not advanced or phi not in advanced.args:
        return None
    step = advanced.args[1] if advanced.args[0] is phi else advanced.args[0]
    return Induction(loop, phi, phi.args[from_entry], step, advanced) if is_invariant(flow, loop, step) else None


def add_header_phi(loop: Loop[Block], start: Value) -> Op:
    """Add a variable to the loop. It keeps its value until `set_next` says otherwise."""
    phi = Op("phi", start.bits, [], loop.header)
    phi.args = [phi if source in loop.latches else start for source in loop.header.predecessors]
    loop.header.phis.append(phi)
    return phi


def set_next(phi: Op, value: Value) -> None:
    phi.args[phi.args.index(phi)] = value
