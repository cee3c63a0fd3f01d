"""Cuts huge functions into parts, so that the time to optimise a function grows only as its size.

A dozen of LLVM's passes take time that grows with the square of a path's length, of a block's successors or of the
depth of loops, and few have a limit of their own. Within a part of bounded size none of that matters, and every pass
still runs. A loop that is not itself huge stays whole, so an interpreter's loop or an inner loop loses nothing.

This file decides what is huge and where to cut. `outlining.py` makes the parts into functions.
"""

import re
from collections import Counter
from collections.abc import Mapping

from llvmlite import binding

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.function_text import DEFINITION, GLOBAL, LOCAL, TARGET, Block, Function
from pasc.frontend.records import record

# A function or a loop is huge past any of these. Sizes count instructions before optimisation.
MOST_SIZE = 30_000
MOST_PATH = 4_000  # counting what may be inlined
MOST_SUCCESSORS = 1_000
MOST_NESTED_LOOPS = 12

MOST_NESTED_INLINING = 16

PART_SIZE = 800
CASES_IN_GROUP = 64
MOST_CALL_SIZE = 25  # what a call counts for at most, since its callee may be inlined

_CALLEE = re.compile(rf" call [^@%\n]*({GLOBAL})\(")
_CALL = re.compile(rf"{_CALLEE.pattern}[^#\n]*(#\d+)?")
_WHOLE_CALL = re.compile(rf"{_CALLEE.pattern}.*\)")
_NOT_INLINED = re.compile(r"\nattributes (#\d+) = \{.* noinline ")
_NEEDS_OWN_STACK = re.compile(r" = alloca |@llvm\.stack|@llvm\.addressof|@pasc_stack_")
_SWITCH = re.compile(rf"  switch (i\d+) (.*), label ({LOCAL}) \[\n((?:.*\n)*)  \](.*)")
_JUMP = re.compile(rf"  br label ({LOCAL})")


def bounded(module: binding.ModuleRef) -> binding.ModuleRef:
    """Give a module with its huge functions in parts: the same one if it has none."""
    text = str(module)
    changed = bounded_text(text)
    if changed == text:
        return module
    result = binding.parse_assembly(changed)
    result.verify()
    result.name = module.name
    return result


def bounded_text(text: str) -> str:
    """Cut the huge functions of an unoptimised module, as LLVM prints it, into parts."""
    if "emissionKind: FullDebug" in text:
        return text  # a debugger must find each routine's variables and lines in one frame
    definitions = {it[1]: it[0] for it in DEFINITION.finditer(text)}
    sizes, chain_ends = _Sizes(text, definitions), _chain_ends(definitions)
    pointer_size = 4 if re.search(r'target datalayout = ".*-p:32', text) else 8

    parts = {}
    for name, definition in definitions.items():
        if sizes.may_be_huge(definition) and (cut := _Cutter(Function(definition), sizes).parts(pointer_size)):
            parts[name] = cut
    if parts:
        from pasc.codegen.part_scopes import PartScopes

        scopes = PartScopes(text)
        text = DEFINITION.sub(lambda it: scopes.separated(parts[it[1]]) if it[1] in parts else it[0], text)
        text += scopes.new_nodes()
    if chain_ends:
        text = _WHOLE_CALL.sub(lambda call: f"{call[0]} noinline" if call[1] in chain_ends else call[0], text)
    return text


def _chain_ends(definitions: Mapping[str, str]) -> set[str]:
    """Choose where to break the long chains of functions that are each called once.

    LLVM inlines such a function almost whatever its size, and optimises the result again at every link.
    """
    if len(definitions) <= MOST_NESTED_INLINING:
        return set()
    calls = {name: _CALLEE.findall(definition) for name, definition in definitions.items()}
    counts = Counter(callee for callees in calls.values() for callee in callees)
    pending, ends = [(name, 0) for name in definitions if counts[name] != 1], set()
    while pending:
        name, depth = pending.pop()
        if depth and depth % MOST_NESTED_INLINING == 0:
            ends.add(name)
        pending += [(callee, depth + 1) for callee in calls[name] if counts[callee] == 1 and callee in calls]
    return ends


class _Sizes:
    """Estimates of how large code will be once its calls are inlined."""

    def __init__(self, module_text: str, definitions: Mapping[str, str]) -> None:
        self._callees = {name: min(text.count("\n"), MOST_CALL_SIZE) for name, text in definitions.items()}
        self._not_inlined = set(_NOT_INLINED.findall(module_text))

    def of_text(self, text: str) -> int:
        inlined = (self._callees.get(name, 0) for name, marks in _CALL.findall(text) if marks not in self._not_inlined)
        return text.count("\n") + 1 + sum(inlined)

    def may_be_huge(self, definition: str) -> bool:
        """Tell cheaply whether a function is worth reading."""
        lines, calls = definition.count("\n"), definition.count(" call ")
        if lines + calls * MOST_CALL_SIZE > MOST_PATH and self.of_text(definition) > MOST_PATH:
            return True
        return definition.count("\n    i") > MOST_SUCCESSORS or _count_loops(definition) > MOST_NESTED_LOOPS


def _count_loops(definition: str) -> int:
    """Count the labels that a later line leads back to. Every loop has one."""
    seen, heads = set[str](), set[str]()
    for block in definition.split("\n\n"):
        seen.add("%" + block.partition(":")[0])
        heads |= seen.intersection(TARGET.findall(block))
    return len(heads)


@record
class _Extent:
    """The measures of a loop or of the whole function. Distances are along the longest way from the entry."""

    start: int = 0
    end: int = 0
    size: int = 0
    successors: int = 0
    nested_loops: int = 0

    def include(self, other: "_Extent") -> None:
        self.end, self.size = max(self.end, other.end), self.size + other.size
        self.successors = max(self.successors, other.successors)
        self.nested_loops = max(self.nested_loops, other.nested_loops)

    @property
    def is_huge(self) -> bool:
        return (
            self.size > MOST_SIZE
            or self.end - self.start > MOST_PATH
            or self.successors > MOST_SUCCESSORS
            or self.nested_loops > MOST_NESTED_LOOPS
        )


def _measure(blocks: list[Block], flow: Flow[Block], sizes: _Sizes) -> Mapping[Loop[Block] | None, _Extent]:
    """Measure each loop, and under None the function."""
    extents: dict[Loop[Block] | None, _Extent] = {None: _Extent()}
    ends: dict[Block, int] = {}
    for block in blocks:
        start = max((ends.get(source, 0) for source in block.predecessors), default=0)
        ends[block] = start + sizes.of_text("\n".join(block.lines)) + 1
        size = len(block.lines) + block.exit.count("\n") + 1
        extent = extents.setdefault(flow.loop_of.get(block), _Extent(start))
        extent.include(_Extent(start, ends[block], size, len(block.successors)))
    for loop in flow.loops:
        extents[loop].nested_loops += 1
        extents[loop.parent].include(extents[loop])
    return extents


class _Cutter:
    def __init__(self, function: Function, sizes: _Sizes) -> None:
        self._function, self._sizes = function, sizes
        self._leaders: dict[Block, Block] = {}  # for a block that must go with an earlier one
        self._looping: set[Block] = set()  # the blocks of the loops that stay whole

    def parts(self, pointer_size: int) -> str | None:
        """Give the definitions that replace the function, or None if it stays as it is."""
        function = self._function
        if not _measure(function.blocks, Flow(function.blocks), self._sizes)[None].is_huge:
            return None
        from pasc.codegen.outlining import outline, remove_phis

        remove_phis(function)
        self._skip_empty_blocks()
        self._keep_loops_whole()
        for block in function.blocks[1:]:
            if block not in self._looping:
                self._group_cases(self._shorten(block))
        function.relink()
        part_of = self._deal_blocks()
        return outline(function, part_of, self._looping, pointer_size) if self._can_outline(part_of) else None

    def _skip_empty_blocks(self) -> None:
        """Lead edges past blocks that only jump, such as the many ends of an `else if` chain."""
        detours: dict[str, str] = {}
        position = {block: index for index, block in enumerate(self._function.blocks)}
        for block in reversed(self._function.blocks[1:]):
            jump = None if block.lines else _JUMP.match(block.exit)
            if jump and position[block.successors[0]] > position[block]:
                detours[block.label] = detours.get(jump[1], jump[1])
        for block in self._function.blocks:
            if any(target.label in detours for target in block.successors):
                block.redirect(detours)
        self._function.relink()

    def _keep_loops_whole(self) -> None:
        flow = Flow(self._function.blocks)
        extents = _measure(self._function.blocks, flow, self._sizes)
        for loop in reversed(flow.loops):
            if not extents[loop].is_huge:
                outer = self._leaders.get(loop.parent.header) if loop.parent else None
                self._leaders |= dict.fromkeys(loop.blocks, outer or loop.header)
        self._looping = set(self._leaders)

    def _shorten(self, block: Block) -> Block:
        """Cut a long block into a chain of short ones, and give the last."""
        longest = PART_SIZE // 4
        if self._sizes.of_text("\n".join(block.lines)) <= longest:
            return block
        lines, block.lines, size = block.lines, [], 0
        for line in lines:
            block.lines.append(line)
            size += self._sizes.of_text(line) if "call " in line else 1
            # Few values are alive at the end of a statement.
            if size > (2 * longest if line.startswith("  %") else longest):
                rest = self._function.new_block([], block.exit)
                block.exit, block, size = f"  br label {rest.label}", rest, 0
        return block

    def _group_cases(self, block: Block) -> None:
        """Replace a wide switch by a search among narrow ones, each of which can go with its arms."""
        switch = _SWITCH.match(block.exit)
        if not switch or switch[4].count("\n") <= CASES_IN_GROUP:
            return
        type_, value, default, table, location = switch.groups()
        cases = sorted((int(line.split()[1].rstrip(",")), line) for line in table.splitlines())
        groups = [cases[first : first + CASES_IN_GROUP] for first in range(0, len(cases), CASES_IN_GROUP)]

        def search(groups: list[list[tuple[int, str]]]) -> str:
            if len(groups) == 1:
                lines = "".join(f"{line}\n" for _, line in groups[0])
                return self._function.new_block(
                    [], f"  switch {type_} {value}, label {default} [\n{lines}  ]{location}"
                ).label
            middle, is_below = len(groups) // 2, self._function.new_name()
            test = f"  {is_below} = icmp slt {type_} {value}, {groups[middle][0][0]}{location}"
            branch = f"  br i1 {is_below}, label {search(groups[:middle])}, label {search(groups[middle:])}{location}"
            fork = self._function.new_block([test], branch)
            self._leaders[fork] = block
            return fork.label

        block.exit = f"  br label {search(groups)}{location}"

    def _deal_blocks(self) -> dict[Block, int]:
        """Fill one part after another. Part 0 takes the blocks up to the last that deals with the stack."""
        groups: dict[Block, list[Block]] = {}
        for block in self._function.blocks:
            if block.is_dead_end and len(block.predecessors) == 1 and len(block.lines) < MOST_CALL_SIZE:
                self._leaders[block] = self._leaders.get(block.predecessors[0], block.predecessors[0])
            groups.setdefault(self._leaders.get(block, block), []).append(block)
        members = list(groups.values())
        texts = ["\n".join(line for block in group for line in (*block.lines, block.exit)) for group in members]
        staying = 1 + max((index for index, text in enumerate(texts) if _NEEDS_OWN_STACK.search(text)), default=0)
        part_of = {block: 0 for group in members[:staying] for block in group}
        number = room = 0
        for group, text in zip(members[staying:], texts[staying:], strict=True):
            size = self._sizes.of_text(text)
            if size > room:
                number, room = number + 1, PART_SIZE
            room -= size
            part_of |= dict.fromkeys(group, number)
        return part_of

    def _can_outline(self, part_of: dict[Block, int]) -> bool:
        """Tell whether there are other parts than part 0, and nothing leads back into it."""
        staying = [block for block in self._function.blocks if part_of[block] == 0]
        seen: set[Block] = set()
        for block in staying:
            if any(part_of[it] > 0 or not (it in seen or block in self._looping) for it in block.predecessors):
                return False
            seen.add(block)
        return len(staying) < len(part_of)
