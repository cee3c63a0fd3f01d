"""Turns one function into several, given which of its blocks go together.

The function keeps the blocks of part 0. It then calls the other parts in a loop, each of which returns the number of
the block that runs next:

    next := first                               part1(frame, memory, next):
    repeat                                          case next of ... goto block
      case next div 65536 of                        ...
        1: next := part1(frame, memory, next)       return 2 * 65536
        2: next := part2(frame, memory, next)
    until next = 0

The `frame` holds the scalar variables that have no other name, and the values that one part leaves for another. A
part copies those that its loops use, so they can live in registers. The `memory` holds the other variables.
"""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field

from pasc.codegen.flow import Flow
from pasc.codegen.function_text import GLOBAL, LOCAL, NAME, RESULT, SCALAR, TYPE, Block, Function, linked, result_type

_ENTRY_BITS = 16
_FRAME, _MEMORY, _NEXT = "%..frame", "%..memory", "%..next"
_DISPATCH, _LEAVE, _RETURN, _RESULT = "%..dispatch", "%..leave", "%..return", "%..result"

_HEAD = re.compile(rf"define ([^@]*)({GLOBAL})\((.*)\)(.*) \{{")
_PARAMETER = re.compile(rf"({TYPE.pattern})[^%]*({LOCAL})")
_ALLOCA = re.compile(rf"  ({LOCAL}) = alloca ({TYPE.pattern}), align (\d+)(?:, !.*)?$")
_ACCESS = re.compile(rf"  (?:{LOCAL} = load ({SCALAR})|store ({SCALAR}) ({LOCAL}|[-+.\w]+)), ptr ({LOCAL}),")
_INCOMING = re.compile(rf"\[ (.*?), ({LOCAL}) \]")


def remove_phis(function: Function) -> None:
    """Replace each phi by a variable that its predecessors set, so that edges can be changed freely."""
    labelled, variables = {block.label: block for block in function.blocks}, []
    for block in function.blocks:
        for position, line in enumerate(block.lines):
            result = RESULT.match(line)
            if not result or result[2] != "phi":
                break
            type_, variable = result_type("phi", result[3]), function.new_name()
            variables.append(f"  {variable} = alloca {type_}, align 2")
            block.lines[position] = f"  {result[1]} = load {type_}, ptr {variable}, align 2"
            for value, label in dict.fromkeys(_INCOMING.findall(result[3].partition(type_)[2])):
                source = labelled.get(label) or (function.blocks[0] if label.startswith("%..n") else None)
                if source:
                    source.lines.append(f"  store {type_} {value}, ptr {variable}, align 2")
    function.blocks[0].lines[:0] = variables


def outline(function: Function, part_of: Mapping[Block, int], looping: Container[Block], pointer_size: int) -> str:
    """Give the definitions that replace a function without phis.

    An edge stays within a part unless it leads backwards to the head of a loop that is not among the `looping`
    blocks. No edge may lead from another part into part 0.
    """
    return _Outliner(function, part_of, looping, pointer_size).text()


@dataclass
class _Area:
    """Memory in which names have places."""

    name: str
    offsets: dict[str, int] = field(default_factory=dict)
    size: int = 0
    align: int = 2

    def add(self, name: str, size: int, align: int) -> None:
        self.offsets[name] = self.size + -self.size % align
        self.size, self.align = self.offsets[name] + size, max(self.align, align)

    def address(self, name: str, result: str) -> str:
        return f"  {result} = getelementptr inbounds i8, ptr {self.name}, i32 {self.offsets[name]}"

    def allocation(self) -> str:
        return f"  {self.name} = alloca [{max(self.size, 2)} x i8], align {self.align}"


@dataclass
class _Part:
    blocks: list[Block] = field(default_factory=list)
    entries: dict[Block, int] = field(default_factory=dict)
    exits: dict[str, int] = field(default_factory=dict)  # the label of each way out, and the number that it returns
    variables: dict[str, bool] = field(default_factory=dict)  # those that it uses, and whether a loop does


class _Outliner:
    def __init__(
        self, function: Function, part_of: Mapping[Block, int], looping: Container[Block], pointer_size: int
    ) -> None:
        head = _HEAD.match(function.head)
        assert head
        self._function, self._part_of, self._looping, self._pointer_size = function, part_of, looping, pointer_size
        self._name, self._parameters = head[2], _PARAMETER.findall(head[3])
        self._attributes = " ".join(re.findall(r"#\d+", head[4]))
        self._returns = next(iter(TYPE.findall(head[1])), "void")
        self._entry = function.blocks[0]
        self._parts = [_Part() for _ in range(max(part_of.values()) + 1)]
        for block in function.blocks:
            self._parts[part_of[block]].blocks.append(block)
        self._frame, self._memory = _Area(_FRAME), _Area(_MEMORY)
        self._variables: dict[str, tuple[str, int]] = {}  # the type and alignment of each that may move
        self._handed_over: list[str] = []  # stores that wait until part 0 is left

    def text(self) -> str:
        self._take_variables()
        self._cut_edges()
        self._pass_values()
        self._place_variables()
        return "\n\n".join([self._root(), *map(self._definition, range(1, len(self._parts)))])

    def _take_variables(self) -> None:
        """Take the allocas of fixed size out of the first block."""
        kept = []
        for line in self._entry.lines:
            if alloca := _ALLOCA.match(line):
                self._variables[alloca[1]] = alloca[2], int(alloca[3])
            else:
                kept.append(line)
        self._entry.lines = kept
        if self._returns != "void":
            self._variables[_RESULT] = self._returns, 2

    def _cut_edges(self) -> None:
        """Lead the edges between parts, and the returns, to the ways out."""
        flow = Flow(self._function.blocks)
        for block in self._function.blocks:
            part, detours = self._parts[self._part_of[block]], {}
            if block.exit.startswith("  ret "):
                if self._returns != "void":
                    block.lines.append(f"  store {block.exit[6:].partition(', !')[0]}, ptr {_RESULT}, align 2")
                block.exit = "  br label %..to0"
                part.exits["%..to0"] = 0
            for target in block.successors:
                number = self._part_of[target]
                if number != self._part_of[block] or (target not in self._looping and flow.dominates(target, block)):
                    entries = self._parts[number].entries
                    code = entries.setdefault(target, number << _ENTRY_BITS | len(entries))
                    detours[target.label] = f"%..to{code}"
                    part.exits[f"%..to{code}"] = code
            if detours:
                block.redirect(detours)
                block.successors = [target for target in block.successors if target.label not in detours]

    def _pass_values(self) -> None:
        """Give a variable to each value that no longer dominates all its uses."""
        start = Block("", successors=[self._entry, *(entry for part in self._parts for entry in part.entries)])
        flow = Flow(linked(start))
        homes = {name: self._entry for _, name in self._parameters}
        for block in self._function.blocks:
            homes |= {line[2 : line.index(" = ")]: block for line in block.lines if line.startswith("  %")}
        types = {name: type_ for type_, name in self._parameters}
        passed: dict[str, str] = {}

        def lost_in(block: Block) -> set[str]:
            used = homes.keys() & NAME.findall("\n".join([*block.lines, block.exit]))
            return {name for name in used if homes[name] is not block and not flow.dominates(homes[name], block)}

        lost = {block: lost_in(block) for block in self._function.blocks}
        wanted = set[str]().union(*lost.values())
        for name in [name for name in types if name in wanted]:
            self._handed_over.append(self._keep(name, types[name], passed))
        senders = {homes[name] for name in wanted}
        for block in [block for block in self._function.blocks if block in senders]:
            lines, block.lines = block.lines, []
            for line in lines:
                block.lines.append(line)
                if (result := RESULT.match(line)) and result[1] in wanted:
                    # The first block comes before the check of the stack, and so must not write to the frame.
                    stores = self._handed_over if block is self._entry else block.lines
                    stores.append(self._keep(result[1], result_type(result[2], result[3]), passed))
        for block, names in lost.items():
            if names:
                self._load(block, {name: passed[name] for name in sorted(names)})

    def _keep(self, value: str, type_: str, passed: dict[str, str]) -> str:
        variable = passed[value] = self._function.new_name()
        self._variables[variable] = type_, 2
        return f"  store {type_} {value}, ptr {variable}, align 2"

    def _load(self, block: Block, variables: dict[str, str]) -> None:
        """Let a block take values from their variables."""
        names = {value: self._function.new_name() for value in variables}
        *lines, block.exit = (NAME.sub(lambda it: names.get(it[0], it[0]), line) for line in [*block.lines, block.exit])
        loads = [
            f"  {names[value]} = load {self._variables[variable][0]}, ptr {variable}, align 2"
            for value, variable in variables.items()
        ]
        block.lines = loads + lines

    def _place_variables(self) -> None:
        """Find which parts use each variable, and put it in the frame if it is only ever loaded and stored whole."""
        variables, exposed = self._variables, set[str]()
        for number, part in enumerate(self._parts):
            extra = [Block("", self._handed_over)] if number == 0 else []
            for block in [*part.blocks, *extra]:
                is_looping = block in self._looping
                for line in [*block.lines, block.exit]:
                    for name in NAME.findall(line):
                        if name in variables:
                            part.variables[name] = is_looping or part.variables.get(name, False)
                            access = _ACCESS.match(line)
                            if not access or access[3] == name or (access[1] or access[2]) != variables[name][0]:
                                exposed.add(name)
        if _RESULT in variables:
            self._parts[0].variables[_RESULT] = False
        for name, (type_, align) in variables.items():
            size = self._size(type_)
            (self._memory if name in exposed else self._frame).add(name, size, max(align, min(size, 2)))

    def _size(self, type_: str) -> int:
        """Give the bytes that a type takes, or more."""
        if array := re.fullmatch(r"\[(\d+) x (.*)\]", type_):
            return max(int(array[1]) * self._size(array[2]), 1)
        if type_.startswith("{"):
            members = re.findall(SCALAR, type_)
            return len(members) * max(map(self._size, members))
        named = {"ptr": self._pointer_size, "float": 4, "double": 8}
        return named.get(type_) or 1 << ((int(type_[1:]) - 1) // 8).bit_length()

    def _bind_variables(self, part: _Part, may_copy: bool) -> tuple[list[str], list[str]]:
        """Give the lines that define a part's variables on the way in, and those that save them on the way out."""
        opening, closing = [], []
        for name, is_looping in part.variables.items():
            if name in self._memory.offsets:
                opening.append(self._memory.address(name, name))
            elif is_looping and may_copy:
                type_ = self._variables[name][0]
                place, before, after = (self._function.new_name() for _ in range(3))
                opening += [f"  {name} = alloca {type_}, align 2", self._frame.address(name, place)]
                opening += _copy(type_, place, before, name)
                closing += _copy(type_, name, after, place)
            else:
                opening.append(self._frame.address(name, name))
        return opening, closing

    def _body(self, part: _Part, closing: list[str]) -> list[str]:
        """Give a part's blocks, and its ways out as far as the block where they meet."""
        lines = []
        for block in part.blocks:
            lines += [f"{block.label[1:]}:", *block.lines, block.exit]
        for label in part.exits:
            lines += [f"{label[1:]}:", f"  br label {_LEAVE}"]
        choices = ", ".join(f"[ {code}, {label} ]" for label, code in part.exits.items())
        return [*lines, f"{_LEAVE[1:]}:", f"  %..chosen = phi i32 {choices}", *closing] if part.exits else lines

    def _part_name(self, number: int) -> str:
        name = self._name[1:].strip('"')
        return f'@"{name}..part{number}"'

    def _definition(self, number: int) -> str:
        part = self._parts[number]
        opening, closing = self._bind_variables(part, may_copy=True)
        (first, _), *others = part.entries.items()
        cases = " ".join(f"i32 {code}, label {block.label}" for block, code in others)
        parameters = f"ptr noalias {_FRAME}, ptr {_MEMORY}, i32 {_NEXT}"
        lines = [f"define internal i32 {self._part_name(number)}({parameters}) {self._attributes} {{", "..enter:"]
        lines += [*opening, f"  switch i32 {_NEXT}, label {first.label} [ {cases} ]", *self._body(part, closing)]
        return "\n".join([*lines, "  ret i32 %..chosen" if part.exits else "", "}"])

    def _root(self) -> str:
        part, numbers = self._parts[0], range(1, len(self._parts))
        opening, _ = self._bind_variables(part, may_copy=False)
        self._entry.lines[:0] = [self._frame.allocation(), self._memory.allocation(), *opening]
        lines = [self._function.head, *self._body(part, self._handed_over), f"  br label {_DISPATCH}"]
        results = "".join(f", [ %..from{number}, %..call{number} ]" for number in numbers)
        cases = " ".join(f"i32 {number}, label %..call{number}" for number in numbers)
        lines += [
            f"{_DISPATCH[1:]}:",
            f"  {_NEXT} = phi i32 [ %..chosen, {_LEAVE} ]{results}",
            f"  %..part = lshr i32 {_NEXT}, {_ENTRY_BITS}",
            f"  switch i32 %..part, label {_RETURN} [ {cases} ]",
        ]
        for number in numbers:
            call = f"call i32 {self._part_name(number)}(ptr {_FRAME}, ptr {_MEMORY}, i32 {_NEXT}) noinline"
            lines += [f"..call{number}:", f"  %..from{number} = {call}", f"  br label {_DISPATCH}"]
        lines.append(f"{_RETURN[1:]}:")
        if self._returns == "void":
            return "\n".join([*lines, "  ret void", "}"])
        value = f"  %..value = load {self._returns}, ptr {_RESULT}, align 2"
        return "\n".join([*lines, value, f"  ret {self._returns} %..value", "}"])


def _copy(type_: str, source: str, value: str, target: str) -> list[str]:
    return [f"  {value} = load {type_}, ptr {source}, align 2", f"  store {type_} {value}, ptr {target}, align 2"]
