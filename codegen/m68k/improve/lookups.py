"""Turn a switch whose arms only choose constants into a look-up in a table of them.

A jump table takes over 50 cycles to reach such an arm and come back, and a look-up 14. The loads may later sink to
where their values are needed.

    before                                        after
    b0: switch x, 1: b1, 2: b2, ... else: b8      b0: i = sub x, 1
    b1: jump b9                                       within = ult i, 7
    ...                                               row = select within, i, 7
    b9: r = phi b1: 31, b2: 28, ... b8: 0             r = load @table + row [constant]
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import drop_lone_phis, end_block, reorder, replace_predecessor
from pasc.codegen.m68k.ssa.ir import (
    CONSTANT,
    IN_BOUNDS,
    Block,
    Constant,
    Function,
    Op,
    Symbol,
    Value,
    Variable,
    address,
    constant,
)
from pasc.codegen.m68k.ssa.ranges import Range, Ranges

FEWEST_ARMS = 4
MOST_COLUMNS = 3
MOST_ROWS_FOR_BYTE = 127  # as their index, which is extended by its sign
BYTES_PER_ARM = 32  # that a table may take
LARGEST_FULL_TABLE = 256  # bytes; it has a row for each value that the selector can have, and so needs no test


@contract(destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.SHAPED_LOOPS, Ssa.JUMPS_TO_PHIS, Ssa.NO_SELECTS])
def look_up_constants(function: Function) -> None:
    ranges = Ranges(function)
    switches = [block for block in function.blocks if block.exit.opcode == "switch"]
    tables = [_Table(ranges, block) for block in switches if len(block.successors) >= FEWEST_ARMS]
    tables = [table for table in tables if table.is_worthwhile()]
    for table in tables:
        table.replace_switch()
    if tables:
        reorder(function)
        drop_lone_phis(function)


def _is_empty_arm(block: Block) -> bool:
    return block.exit.opcode == "jump" and len(block.predecessors) == 1 and not (block.ops or block.phis)


class _Table:
    def __init__(self, ranges: Ranges, block: Block) -> None:
        self.function, self.block = ranges.function, block
        (self.selector,) = block.exit.args
        self.default, last = block.successors[0], block.successors[-1]
        self.join = last.successors[0] if _is_empty_arm(last) else last
        self.arms = {value: block.successors[position] for value, position in block.exit.detail.items()}
        self.choices = {arm: row for arm in block.successors if (row := self._choices_of(arm)) is not None}
        self.columns = [phi for phi in self.join.phis if len({row[phi] for row in self.choices.values()}) > 1]
        self.row_size = sum((phi.bits + 7) // 8 for phi in self.columns)

        possible = ranges.at(self.selector, block).as_unsigned(self.selector.bits)
        self.span = Range(min(self.arms), max(self.arms))
        is_hot = block in self.function.flow.loop_of and not self.function.prefers_size
        if self.default in self.choices and is_hot and (possible.high + 1) * self.row_size <= LARGEST_FULL_TABLE:
            self.span = Range(0, possible.high)
        self.is_full = self.span.low <= possible.low and possible.high <= self.span.high
        self.length = self.span.high - self.span.low + 1

    def _choices_of(self, arm: Block) -> dict[Op, Value] | None:
        """Give what an arm brings to the phis of the block where the arms meet, if it does nothing else."""
        if arm is not self.join and not (_is_empty_arm(arm) and arm.successors == [self.join]):
            return None
        position = self.join.predecessors.index(self.block if arm is self.join else arm)
        return {phi: phi.args[position] for phi in self.join.phis}

    def is_worthwhile(self) -> bool:
        if not all(arm in self.choices for arm in self.arms.values()) or not 0 < len(self.columns) <= MOST_COLUMNS:
            return False
        if self.default not in self.choices and len(self.arms) < self.length:
            return False
        if any(type(row[phi]) is not Constant for row in self.choices.values() for phi in self.columns):
            return False
        room = max(BYTES_PER_ARM * len(self.choices), LARGEST_FULL_TABLE if self.is_full else 0)
        is_legal = self.selector.bits >= 8 and all(phi.bits in (1, 8, 16, 32) for phi in self.columns)
        return is_legal and self.length * self.row_size <= min(room, 0x4000) // (4 if self.function.prefers_size else 1)

    def replace_switch(self) -> None:
        block, rows = self.block, [self.arms.get(self.span.low + row, self.default) for row in range(self.length)]
        for successor in block.successors:
            if successor in self.choices:
                replace_predecessor(successor, block, [])
        builder = Builder(block, block.exit.location)
        row = builder.sub(self.selector, self.span.low)
        if self.length > MOST_ROWS_FOR_BYTE:
            row = builder.resize(row, max(row.bits, 16))
        is_within = builder.compare("ule", row, self.length - 1)
        if self.default in self.choices:
            if not self.is_full:
                row = builder.select(is_within, row, constant(self.length, row.bits))
                self.function.value_bounds[row] = 0, self.length
                rows.append(self.default)
            end_block(builder, "jump", [], [self.join])
        else:
            inside = Block()
            inside.predecessors = [block]
            end_block(builder, "branch", [is_within], [inside, self.default])
            builder.block = inside
            end_block(builder, "jump", [], [self.join])

        row = builder.resize(row, 32)
        values = self.choices[rows[0]] | {phi: self._look_up(builder, phi, row, rows) for phi in self.columns}
        self.join.predecessors.append(builder.block)
        for phi in self.join.phis:
            phi.args.append(values[phi])

    def _look_up(self, builder: Builder, phi: Op, row: Value, rows: list[Block]) -> Value:
        """Make the table for one phi, and load from it."""
        function, size = self.function, (phi.bits + 7) // 8
        entries = [each for arm in rows if type(each := self.choices[arm][phi]) is Constant]
        name = f"{function.symbol.name}..table{len(function.tables)}"
        symbol = Symbol(name, "private", size * len(entries), is_defined=True)
        contents = b"".join(each.value.to_bytes(size) for each in entries)
        function.tables.append(Variable(symbol, [contents], min(size, 2), is_constant=True))

        place = builder.binary("add", address(symbol, 0), builder.mul(row, size), IN_BOUNDS)
        load = builder.emit("load", 8 * size, place, flags=CONSTANT)
        if phi.bits == 1:
            return builder.compare("ne", load, 0)
        function.value_bounds[load] = min(each.signed for each in entries), max(each.signed for each in entries)
        return load
