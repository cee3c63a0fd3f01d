"""The SSA form as text, for dumps and for the verifier's messages.

`v3:16 = add v1, 2 [nsw]` is a 16-bit sum with its flags. `@name` and `slot0` are addresses.
"""

from collections.abc import Hashable, Iterable

from pasc.codegen.m68k.ssa.ir import Address, Block, Constant, Function, Module, Op, StackSlot, Storage, Symbol, Value


class Names:
    """Numbers things in the order given. Any other, as only broken IR has, gets a question mark."""

    def __init__(self, prefix: str, things: Iterable[Hashable]) -> None:
        self.prefix = prefix
        self.numbers = {thing: number for number, thing in enumerate(things)}

    def __getitem__(self, thing: Hashable) -> str:
        return f"{self.prefix}{self.numbers.get(thing, '?')}"


def place_text(storage: Storage, offset: int, slots: Names) -> str:
    """Name an address in a variable, a function, a slot or the arguments on the stack."""
    if isinstance(storage, Symbol):
        name = f"@{storage.name}"
    elif storage.argument_offset is None:
        name = slots[storage]
    else:
        name, offset = "arguments", storage.argument_offset + offset
    return f"{name}{offset:+}" if offset else name


def heading_lines(symbol: Symbol, slots: list[StackSlot]) -> list[str]:
    """Give the lines that open a function in either form."""
    return [f"function {symbol.name}", *(f"  slot{number}: {slot.size} bytes" for number, slot in enumerate(slots))]


def module_text(module: Module) -> str:
    """List a module's variables, with their places in the pool."""
    lines = []
    for variable in module.variables:
        symbol = variable.symbol
        line = f"{'constant' if variable.is_constant else 'variable'} @{symbol.name}: {symbol.size} bytes"
        lines.append(f"{line} at pool+{symbol.place_in_pool.offset}\n" if symbol.place_in_pool else f"{line}\n")
    return "".join(lines)


class Printer:
    def __init__(self, function: Function) -> None:
        self.function = function
        self.blocks = Names("b", function.blocks)
        self.values = Names("v", (op for op in function.all_ops() if op.bits))
        self.slots = Names("slot", function.slots)

    def text(self) -> str:
        lines = heading_lines(self.function.symbol, self.function.slots)
        for block in self.function.blocks:
            lines += [f"{self.blocks[block]}:", *(f"  {self.op(op, block)}" for op in block.all_ops())]
        return "\n".join(lines) + "\n"

    def op(self, op: Op, block: Block) -> str:
        operands = [self._value(arg) for arg in op.args]
        if op.opcode == "phi" and len(operands) == len(block.predecessors):
            sources = (self.blocks[source] for source in block.predecessors)
            operands = [f"{source}: {value}" for source, value in zip(sources, operands, strict=True)]
        elif op.opcode == "store" and operands and isinstance(op.args[-1], Constant):
            operands[-1] += f":{op.args[-1].bits}"  # nothing else shows its width
        elif op is block.exit:
            operands += self._targets(block)
        elif isinstance(op.detail, int | str | tuple):
            operands.append(str(op.detail))
        text = f"{op.opcode} {', '.join(operands)}".rstrip()
        if op.flags:
            text += f" [{' '.join(sorted(op.flags))}]"
        return f"{self.values[op]}:{op.bits} = {text}" if op.bits else text

    def _targets(self, block: Block) -> list[str]:
        names = dict(enumerate(self.blocks[successor] for successor in block.successors))
        if block.exit.opcode == "switch":
            cases = [f"{value}: {names.get(position, '?')}" for value, position in block.exit.detail.items()]
            return [*cases, f"else: {names.get(0, '?')}"]
        if block.exit.opcode == "table":
            return [names.get(position, "?") for position in block.exit.detail]
        return list(names.values())

    def _value(self, value: Value) -> str:
        if isinstance(value, Constant):
            return str(value.value if value.bits == 1 else value.signed)
        if isinstance(value, Address):
            return place_text(value.storage, value.offset, self.slots)
        return self.values[value]
