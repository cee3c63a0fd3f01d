"""Order, dominators and loops of a control-flow graph, whatever its blocks hold."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import field
from typing import Generic, Protocol, Self, TypeVar

from pasc.frontend.records import record

Item = TypeVar("Item")


def postorder(roots: Iterable[Item], successors: Callable[[Item], Sequence[Item]]) -> list[Item]:
    """List all that the roots lead to, each after its successors. Reversed, the list has earlier successors first."""
    order: list[Item] = []
    seen: set[Item] = set()
    for root in roots:
        if root in seen:
            continue
        seen.add(root)
        path = [(root, reversed(successors(root)))]
        while path:
            node, rest = path[-1]
            for successor in rest:
                if successor not in seen:
                    seen.add(successor)
                    path.append((successor, reversed(successors(successor))))
                    break
            else:
                order.append(node)
                path.pop()
    return order


class Node(Protocol):
    @property
    def predecessors(self) -> Sequence[Self]: ...

    @property
    def successors(self) -> Sequence[Self]: ...


Block = TypeVar("Block", bound=Node)


def reverse_postorder(entry: Block) -> list[Block]:
    """List the blocks that `entry` leads to, each before its successors except on the way round a loop."""
    return postorder([entry], lambda block: block.successors)[::-1]


@record
class Loop(Generic[Block]):
    header: Block
    latches: list[Block]
    parent: Loop[Block] | None = None
    depth: int = 1
    is_innermost: bool = True
    blocks: list[Block] = field(default_factory=list)  # in order, without those of inner loops


class Flow(Generic[Block]):
    """The dominators and natural loops of blocks that are given in reverse postorder."""

    def __init__(self, blocks: list[Block]) -> None:
        self.position = {block: position for position, block in enumerate(blocks)}
        self.dominator: dict[Block, Block] = {blocks[0]: blocks[0]}
        self.loops: list[Loop[Block]] = []  # inner ones first
        self.loop_of: dict[Block, Loop[Block]] = {}
        self._find_dominators(blocks)
        self._number_dominator_tree(blocks)
        self._find_loops(blocks)

    def dominates(self, upper: Block, lower: Block) -> bool:
        return 0 <= self._preorder[lower] - self._preorder[upper] < self._subtree_size[upper]

    def common_dominator(self, first: Block, second: Block) -> Block:
        while first is not second:
            if self.position[first] > self.position[second]:
                first = self.dominator[first]
            else:
                second = self.dominator[second]
        return first

    def depth(self, block: Block) -> int:
        loop = self.loop_of.get(block)
        return loop.depth if loop else 0

    def contains(self, loop: Loop[Block], block: Block) -> bool:
        inner = self.loop_of.get(block)
        while inner and inner.depth > loop.depth:
            inner = inner.parent
        return inner is loop

    def _find_dominators(self, blocks: list[Block]) -> None:
        """Find each block's immediate dominator, by the iteration of Cooper, Harvey and Kennedy."""
        changed = True
        while changed:
            changed = False
            for block in blocks[1:]:
                known = [source for source in block.predecessors if source in self.dominator]
                # Starting from the latest, a block with many predecessors costs one walk up the tree.
                known.sort(key=self.position.__getitem__)
                found = known.pop()
                while known:
                    found = self.common_dominator(found, known.pop())
                if self.dominator.get(block) is not found:
                    self.dominator[block] = found
                    changed = True

    def _number_dominator_tree(self, blocks: list[Block]) -> None:
        self._subtree_size = dict.fromkeys(blocks, 1)
        for block in reversed(blocks[1:]):
            self._subtree_size[self.dominator[block]] += self._subtree_size[block]
        self._preorder = {blocks[0]: 0}
        next_free = {blocks[0]: 1}
        for block in blocks[1:]:
            parent = self.dominator[block]
            self._preorder[block] = next_free[parent]
            next_free[block] = next_free[parent] + 1
            next_free[parent] += self._subtree_size[block]

    def _find_loops(self, blocks: list[Block]) -> None:
        for header in reversed(blocks):
            if latches := [source for source in header.predecessors if self.dominates(header, source)]:
                self._collect(Loop(header, latches))
        for loop in reversed(self.loops):
            loop.depth = loop.parent.depth + 1 if loop.parent else 1
        for block in blocks:
            if block in self.loop_of:
                self.loop_of[block].blocks.append(block)

    def _collect(self, loop: Loop[Block]) -> None:
        self.loops.append(loop)
        self.loop_of[loop.header] = loop
        pending = list(loop.latches)
        while pending:
            block = pending.pop()
            inner = self.loop_of.get(block)
            if inner is None:
                self.loop_of[block] = loop
                pending += block.predecessors
                continue
            while inner.parent:
                inner = inner.parent
            if inner is not loop:
                inner.parent = loop
                loop.is_innermost = False
                pending += inner.header.predecessors
