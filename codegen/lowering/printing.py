"""Prints the commonest instructions in half of llvmlite's time. Any other kind, or one with extras, prints itself."""

from collections.abc import Callable
from typing import Any

from llvmlite import ir

Instruction = Any  # llvmlite has no type annotations


def block_lines(block: Any, call_ending: str, other_ending: str) -> list[str]:
    """Print a block. An instruction that has no metadata gets an ending: the first if it is a call or a return."""
    lines = [f"{block._format_name()}:\n"]
    for each in block.instructions:
        kind = type(each)
        ending = call_ending if kind is ir.CallInstr or kind is ir.Ret else other_ending
        lines.append(f"  {each}\n" if each.metadata else f"  {_SPELLINGS.get(kind, str)(each)}{ending}")
    return lines


def _name(value: Any) -> str:
    """How an operand is written. A result that has no name of its own needs no escapes."""
    if isinstance(value, ir.Instruction) and (name := value.name)[0] == ".":
        return f'%"{name}"'
    return str(value.get_reference())


def _typed(value: Any) -> str:
    return f"{value.type!s} {_name(value)}"


def _load(it: Instruction) -> str:
    return f"{_name(it)} = load {it.type!s}, ptr {_name(it.operands[0])}, align {it.align}"


def _store(it: Instruction) -> str:
    return f"store {_typed(it.operands[0])}, ptr {_name(it.operands[1])}, align {it.align}"


def _operation(it: Instruction) -> str:
    return f"{_name(it)} = {' '.join([it.opname, *it.flags])} {it.type!s} {', '.join(map(_name, it.operands))}"


def _comparison(it: Instruction) -> str:
    return f"{_name(it)} = icmp {it.op} {_typed(it.operands[0])}, {_name(it.operands[1])}"


def _cast(it: Instruction) -> str:
    return f"{_name(it)} = {it.opname} {_typed(it.operands[0])} to {it.type!s}"


def _branch(it: Instruction) -> str:
    return f"br label {it.operands[0].get_reference()}"


def _conditional_branch(it: Instruction) -> str:
    condition, if_true, if_false = it.operands
    return f"br i1 {_name(condition)}, label {if_true.get_reference()}, label {if_false.get_reference()}"


def _call(it: Instruction) -> str:
    if it.cconv or it.tail or it.attributes or it.arg_attributes:
        return str(it)
    callee, *arguments = it.operands
    call = f"call {it.type!s} {callee.get_reference()}({', '.join(map(_typed, arguments))})"
    return call if isinstance(it.type, ir.VoidType) else f"{_name(it)} = {call}"


_SPELLINGS: dict[type, Callable[[Instruction], str]] = {
    ir.LoadInstr: _load,
    ir.StoreInstr: _store,
    ir.Instruction: _operation,
    ir.ICMPInstr: _comparison,
    ir.CastInstr: _cast,
    ir.Branch: _branch,
    ir.ConditionalBranch: _conditional_branch,
    ir.CallInstr: _call,
}
