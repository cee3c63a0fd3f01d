"""Statements other than loops, and the table of all.

An assignment finds its target before its value, and works in place for `s := s + [x]` and `s := concat(s, x)`. A case
statement is a switch, with a comparison before it for each range that is too wide to list: `1..3` is three cases, and
`1000..9000` one test.
"""

from collections.abc import Callable
from typing import Any

from pasc.codegen import concealment
from pasc.codegen.lowering import checks, counting, devices, llvm, loops, places, sets, strings
from pasc.codegen.lowering.expressions import branch_on
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.representation import Text, in_register, is_signed
from pasc.frontend.tree import typed
from pasc.frontend.tree.types import SetType, StringType, TextType

_WIDEST_LISTED_RANGE = 256  # a wider range of case labels is tested by comparison


def _sequence(fn: FunctionBuilder, node: typed.Sequence) -> None:
    for statement in node.body:
        fn.execute(statement)


def _appended(fn: FunctionBuilder, target: typed.Expression, value: typed.Expression) -> typed.Expression | None:
    """The x of `s := concat(s, x)`, if that is what this is and x calls nothing."""
    match value:
        case typed.Concatenation(parts=[typed.Conversion(operand=first), second]):
            source = second.operand if isinstance(second, typed.Conversion) else second
            if isinstance(first.type, StringType) and places.are_same(fn, target, first):
                return second if places.are_same(fn, source, source) else None
    return None


def _append_with_check(fn: FunctionBuilder, node: typed.Assign) -> bool:
    """Do `s := concat(s, x)` in place after the check of its length, if that is what this is."""
    match node.value:
        case (
            typed.Guarded(
                operand=typed.Shared(operand=typed.Concatenation() as joined) as whole,
                condition=typed.Comparison(left=typed.Length(), right=typed.Constant()),
            ) as guard
        ) if addition := _appended(fn, node.target, joined):
            address = places.locate(fn, node.target).address
            old, added = (strings.within_capacity(fn, part) for part in joined.parts)
            fn.shared[whole] = Text(old.characters, fn.ir.add(old.length, added.length))  # only its length is asked for
            checks.guarded(fn, guard)
            strings.append(fn, address, added, addition.type.size, node.target.type)
            return True
    return False


def _assign(fn: FunctionBuilder, node: typed.Assign) -> None:
    fn.locate(node.at)
    type_ = node.target.type
    if isinstance(type_, SetType) and sets.update_in_place(fn, node):
        return
    if _append_with_check(fn, node):
        return
    if addition := _appended(fn, node.target, node.value):
        strings.append(fn, places.locate(fn, node.target).address, fn.value(addition), addition.type.size, type_)
        return
    if isinstance(node.value.type, TextType):
        location = places.locate(fn, node.target)
        strings.assign(fn, fn.value(node.value), location.address, type_, devices.holds(fn, node.target))
    elif in_register(type_, fn.target):
        location = places.locate(fn, node.target)
        places.store(fn, fn.value(node.value), location, type_)
    else:
        places.copy(fn, node.target, node.value)


def _overwrite(fn: FunctionBuilder, node: typed.Overwrite) -> None:
    fn.locate(node.at)
    strings.overwrite(fn, fn.value(node.target), fn.value(node.value))


def _evaluate(fn: FunctionBuilder, node: typed.Evaluate) -> None:
    fn.locate(node.at)
    fn.value(node.expression)


def _bind(fn: FunctionBuilder, node: typed.Bind) -> None:
    fn.locate(node.at)
    address = places.address_for(fn, node.place, typed.Purpose.KEEP)
    if node.variable in fn.module.facts.bounds.overrun:
        address = places.disguised(fn, address, node.place)
    fn.store(address, fn.slot(node.variable), 2)


def _copy_to_stack(fn: FunctionBuilder, node: typed.CopyToStack) -> None:
    size, slot = fn.value(node.size), fn.slot(node.variable)
    is_overrun = node.variable in fn.module.facts.bounds.overrun
    copy = llvm.opaque(fn.ir.alloca(llvm.BYTE, fn.conceal(concealment.SIZE, size) if is_overrun else size))
    copy.align = fn.target.variable_align
    original = typed.VariableUse(node.variable.type, node.at, node.variable)
    fn.copy(copy, fn.load_pointer(slot), size, 1, is_volatile=devices.holds(fn, original))
    fn.store(copy, slot, 2)


def _fail(fn: FunctionBuilder, node: typed.Fail) -> None:
    fn.locate(node.at)
    checks.report(fn, node.failure)
    fn.after_jump()


def _if(fn: FunctionBuilder, node: typed.If) -> None:
    fn.locate(node.at)
    then, done = fn.block("then"), fn.block("if.end")
    otherwise = fn.block("else") if node.otherwise else done
    branch_on(fn, node.condition, then, otherwise)
    fn.enter(then)
    fn.execute(node.then)
    if node.otherwise:
        fn.jump(done)
        fn.enter(otherwise)
        fn.execute(node.otherwise)
    fn.enter(done)


def _case(fn: FunctionBuilder, node: typed.Case) -> None:
    fn.locate(node.at)
    subject, type_ = fn.value(node.subject), node.subject.type
    least = -(1 << subject.type.width - 1) if is_signed(type_) else 0
    greatest = least + (1 << subject.type.width) - 1
    blocks = [fn.block("case") for _ in node.arms]
    otherwise, done = fn.block("otherwise"), fn.block("case.end")
    listed = []
    for block, (ranges, _) in zip(blocks, node.arms, strict=True):
        for low, high in ((max(low, least), min(high, greatest)) for low, high in ranges):
            if high - low < _WIDEST_LISTED_RANGE:
                listed += [(value, block) for value in range(low, high + 1)]
            else:
                from_low, outside = fn.ir.sub(subject, llvm.constant(subject.type, low)), fn.block("case.next")
                fn.ir.cbranch(
                    fn.ir.icmp_unsigned("<=", from_low, llvm.constant(subject.type, high - low)), block, outside
                )
                fn.enter(outside)
    switch = fn.ir.switch(subject, otherwise)
    for value, block in listed:
        switch.add_case(llvm.constant(subject.type, value), block)

    for block, body in zip([*blocks, otherwise], [*(body for _, body in node.arms), node.otherwise], strict=True):
        fn.enter(block)
        if body:
            fn.execute(body)
        fn.jump(done)
    fn.enter(done)


def _mark(fn: FunctionBuilder, node: typed.Mark) -> None:
    fn.enter(fn.label(node.label))
    counting.at_label(fn, node)


def _goto(fn: FunctionBuilder, node: typed.Goto) -> None:
    fn.locate(node.at)
    owner = node.label.owner
    if owner is fn.routine:
        fn.jump(fn.label(node.label))
    else:
        fn.service("goto", fn.load_pointer(fn.jump_slot(owner)), owner.entries.index(node.label) + 1)
        fn.ir.unreachable()
    fn.after_jump()


RULES: dict[type, Callable[[FunctionBuilder, Any], None]] = {
    typed.Sequence: _sequence,
    typed.Assign: _assign,
    typed.Overwrite: _overwrite,
    typed.Evaluate: _evaluate,
    typed.Bind: _bind,
    typed.CopyToStack: _copy_to_stack,
    typed.Fail: _fail,
    typed.If: _if,
    typed.Case: _case,
    typed.While: loops.while_,
    typed.Repeat: loops.repeat,
    typed.For: loops.for_,
    typed.Mark: _mark,
    typed.Goto: _goto,
}
