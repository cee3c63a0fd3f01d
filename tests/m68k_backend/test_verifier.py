"""The verifier rejects each kind of broken function, and blames the pass that broke it.

Each test puts a faulty pass into the real pipeline.
"""

import pytest
from backend_machine import assembly_of

from pasc.codegen.m68k import pipeline
from pasc.codegen.m68k.contracts import Machine, Ssa, contract
from pasc.codegen.m68k.errors import BackEndError
from pasc.codegen.m68k.machine import ir as machine
from pasc.codegen.m68k.machine.ir import POP, PUSH, ZERO, Immediate, Instruction, Memory
from pasc.codegen.m68k.registers import A0, A2, A4, A6, D0, D1, D2, D3, SP, mask_of
from pasc.codegen.m68k.ssa import ir as ssa
from pasc.codegen.m68k.ssa.edit import split_edge

TRIANGLE = """
define i32 @sample(i32 %x, ptr %p) {
first:
  %negative = icmp slt i32 %x, 0
  br i1 %negative, label %middle, label %last
middle:
  %y = add i32 %x, 1
  store i32 %y, ptr %p
  br label %last
last:
  %r = phi i32 [%x, %first], [%y, %middle]
  ret i32 %r
}"""
EMPTY = "define void @sample() { ret void }"


@pytest.fixture
def add_pass(monkeypatch):
    """Give a function that enters the pass `faulty` after the first run of another."""

    def add(after, change, establishes=()):
        @contract(establishes=establishes)
        def faulty(function):
            change(function)

        passes = list(pipeline.PASSES)
        passes.insert([each.name for each, _ in passes].index(after) + 1, (faulty, pipeline.ALWAYS))
        monkeypatch.setattr(pipeline, "PASSES", passes)

    return add


def complaint(body):
    """Compile, and give what the verifier says after it has named the pass and the function."""
    with pytest.raises(BackEndError) as raised:
        assembly_of(body, "back")
    blame, _, fault = str(raised.value).partition(": InvalidIRError: ")
    assert blame == "the 68000 pass faulty failed on 'sample'"
    return fault


# ---- The SSA form. Each change gets the function and the three blocks of TRIANGLE. ----


def set_argument(op, position, value):
    op.args[position] = value


def forget_to_reorder(function, first, middle, last):
    assert not function.flow.loops
    function.blocks.insert(1, split_edge(first, middle))


def lead_back_to_the_start(function, first, middle, last):
    last.exit, last.successors, first.predecessors = ssa.Op("jump", 0, [], last), [first], [last]


def misplace_second_result(function, first, middle, last):
    middle.ops.append(ssa.Op("second_result", 32, middle.ops[:1], middle))


SSA_FAULTS = [
    ("a block stands twice", lambda f, first, middle, last: f.blocks.append(last)),
    ("no earlier block leads to it", lambda f, first, middle, last: f.blocks.insert(1, ssa.Block())),
    ("a successor is repeated", lambda f, first, middle, last: middle.successors.append(last)),
    ("or is not in the function", lambda f, first, middle, last: f.blocks.remove(last)),
    ("cannot end a block with 1 successors", lambda f, first, middle, last: first.successors.pop()),
    ("its predecessors are not", lambda f, first, middle, last: middle.predecessors.clear()),
    ("an edge leads to the first block", lead_back_to_the_start),
    ("`reorder` was not called", forget_to_reorder),
    ("the operation stands twice", lambda f, first, middle, last: middle.ops.append(middle.ops[0])),
    ("names another block", lambda f, first, middle, last: first.ops.append(middle.ops.pop(0))),
    ("are mixed up", lambda f, first, middle, last: last.ops.append(last.phis.pop())),
    ("parameters must open", lambda f, first, middle, last: first.ops.append(first.ops.pop(1))),
    ("must directly follow its call", misplace_second_result),
    ("`v3:32 = add v0, 1`: the number", lambda f, _, middle, last: set_argument(middle.ops[0], 1, ssa.constant(1, 8))),
    ("the widths of its arguments are wrong", lambda f, first, middle, last: last.phis[0].args.pop()),
    ("argument 1 is not in the function", lambda f, first, middle, last: middle.ops.pop(0)),
    ("b1, `store v1, v3`: argument 1 is not defined", lambda f, first, middle, last: middle.ops.reverse()),
    (
        "b2, `return v3`: argument 0 is not defined",
        lambda f, _, middle, last: set_argument(last.exit, 0, middle.ops[0]),
    ),
    ("b1: v0`: argument 0 is not defined", lambda f, first, middle, last: last.phis[0].args.reverse()),
    ("not a constant of this compilation", lambda f, _, middle, last: set_argument(last.exit, 0, ssa.Constant(1, 32))),
    ("a slot that", lambda f, first, middle, last: set_argument(last.exit, 0, ssa.address(ssa.StackSlot(4), 0))),
]


@pytest.mark.parametrize(("expected", "change"), SSA_FAULTS, ids=[expected for expected, _ in SSA_FAULTS])
def test_a_malformed_ssa_function_is_rejected(add_pass, expected, change):
    add_pass("read_function", lambda function: change(function, *function.blocks))
    assert expected in complaint(TRIANGLE)


def giving(type_, instruction):
    return f"define {type_} @sample({type_} %x, i1 %c, ptr %p) {{\n%r = {instruction}\nret {type_} %r\n}}"


LACKING = {
    Ssa.NO_DEAD_OPERATIONS: "define void @sample(i32 %unused) { ret void }",
    Ssa.NO_INTRINSICS: giving("i32", "call i32 @llvm.smin.i32(i32 %x, i32 1)"),
    Ssa.NO_REALS: giving("float", "fadd float %x, %x"),
    Ssa.NO_SWITCHES: TRIANGLE.replace(
        "br i1 %negative, label %middle, label %last", "switch i32 %x, label %last [i32 1, label %middle]"
    ),
    Ssa.LEGAL_ACCESSES: giving("i16", "load i16, ptr %p, align 1"),
    Ssa.NO_BOOLEAN_ARITHMETIC: giving("i1", "add i1 %x, %c"),
    Ssa.ROUND_WIDTHS: giving("i24", "add i24 %x, %x"),
    Ssa.NO_WIDE_VALUES: giving("i64", "add i64 %x, %x"),
    Ssa.NO_GENERAL_DIVISION: giving("i32", "urem i32 %x, 7"),
    Ssa.NO_GENERAL_MULTIPLICATION: giving("i32", "mul i32 %x, %x"),
    Ssa.NO_SELECTS: giving("i32", "select i1 %c, i32 %x, i32 1"),
    Ssa.SHAPED_LOOPS: """define void @sample(i1 %c) {
        br i1 %c, label %round, label %last
        round: br i1 %c, label %round, label %last
        last: ret void }""",
    Ssa.JUMPS_TO_PHIS: TRIANGLE,
}


@pytest.mark.parametrize("claim", Ssa, ids=lambda claim: claim.name)
def test_a_pass_must_establish_what_it_claims(add_pass, claim):
    add_pass("read_function", lambda function: None, establishes=[claim])
    assert complaint(LACKING[claim]).endswith(f"{claim.name} does not hold ({claim.value})")


def test_a_pass_must_keep_what_it_does_not_say_it_destroys(add_pass):
    def multiply(function):
        function.blocks[1].ops[0].opcode = "mul"

    add_pass("legalise_multiplication", multiply)
    assert complaint(TRIANGLE).startswith("b1, `v3:32 = mul v0, 1`: NO_GENERAL_MULTIPLICATION does not hold")


def test_nothing_is_verified_unless_the_environment_asks(add_pass, monkeypatch):
    add_pass("read_function", lambda function: None, establishes=[Ssa.JUMPS_TO_PHIS])
    monkeypatch.delenv("PASC_VERIFY")
    assert "sample:" in assembly_of(TRIANGLE, "back")


# ---- The machine form. Each fault is a list of blocks, which stand in for the function's own. ----


def move(source, destination, size=4):
    return Instruction("move", size, source, destination)


def jump(number):
    return Instruction("jump", targets=(number,))


def fork(taken, other, condition="eq"):
    return [Instruction("branch", condition=condition, targets=(taken,)), jump(other)]


def leave():
    return Instruction("return")


def compare():
    return Instruction("cmp", 4, ZERO, Memory(offset=0x100))


def on_d0(opcode, source=None):
    return [move(ZERO, D0), Instruction(opcode, 4, source, D0)]


def replace_code(function, codes):
    """Make `codes` the function's blocks. A target is a block's number."""
    function.blocks = [machine.Block(1.0, code) for code in codes]
    numbered = dict(enumerate(function.blocks))
    for block in function.blocks:
        for instruction in block.code:
            instruction.targets = tuple(numbered.get(each, machine.Block(1.0)) for each in instruction.targets)
        for successor in dict.fromkeys(block.successors):
            successor.predecessors.append(block)


SELECTED, ALLOCATED, EXPANDED = "select_instructions", "allocate_registers", "expand_extensions"
FRAMED, FINISHED = "lay_out_frame", "reuse_condition_codes"
VIRTUAL = 16
SHARED = move(ZERO, D0)
CALL = Instruction("call", 4, Memory(offset=0x100), clobbers=mask_of(D2))

MACHINE_FAULTS = [
    (SELECTED, "the instruction stands twice", [[SHARED, SHARED, leave()]]),
    (SELECTED, "its target is not in the function", [[jump(1)]]),
    (FINISHED, "runs off the end", [[move(ZERO, D0)]]),
    (SELECTED, "no form has this opcode", [[Instruction("abcd", 1, D0, D1), leave()]]),
    (SELECTED, "`move.l d0`: no form", [[move(None, D0), leave()]]),
    (SELECTED, "its size is not", [[move(ZERO, D0, size=3), leave()]]),
    (SELECTED, "its condition is wrong", [[compare(), *fork(1, 1, "slt")], [leave()]]),
    (SELECTED, "wrong number of targets", [[Instruction("jump")]]),
    (SELECTED, "1 to 8 places", [[*on_d0("lsl", Immediate(9)), leave()]]),
    (SELECTED, "does not have this slot", [[move(ZERO, Memory(storage=ssa.StackSlot(4))), leave()]]),
    (SELECTED, "`move.l #0, 2(sp)+`: the 68000 has no such", [[move(ZERO, Memory(SP, 2, step=1)), leave()]]),
    (SELECTED, "no such addressing mode", [[move(ZERO, Memory(SP, 128, index=D0, index_size=2)), leave()]]),
    (SELECTED, "repeats more than its block holds", [[move(ZERO, D0), Instruction("repeat", 2), leave()]]),
    (SELECTED, "leaves the block before the end", [[leave(), leave()]]),
    (
        SELECTED,
        "b2, `move.l r16, d0`: r16 is not defined on every path",
        [[compare(), *fork(1, 2)], [move(ZERO, VIRTUAL), jump(2)], [move(VIRTUAL, D0), leave()]],
    ),
    (ALLOCATED, "d2 is not defined", [[move(ZERO, D2), CALL, move(D2, D0), leave()]]),
    (FINISHED, "nothing sets the condition codes", [fork(1, 1), [leave()]]),
    (FINISHED, "come from `add`", [[*on_d0("add", D0)], fork(2, 2, "gt"), [leave()]]),
    (FINISHED, "come from `btst`", [[*on_d0("btst", ZERO), *fork(1, 1, "lt")], [leave()]]),
    (FINISHED, "come from `cmp`", [[compare(), *fork(1, 1, "vs")], [leave()]]),
    (SELECTED, "b0: EXPLICIT_JUMPS", [[move(ZERO, VIRTUAL)], [leave()]]),
    (SELECTED, "b1: LINKED_BLOCKS", [[leave()], [leave()]]),
    (SELECTED, "b1: FORWARD_ORDER", [[jump(2)], [leave()], [jump(1)]]),
    (SELECTED, "b0, `branch.eq b1`: LOCAL_CODES", [[compare(), move(ZERO, D0), *fork(1, 1)], [leave()]]),
    (SELECTED, "b1, `branch.eq b2`: LOCAL_CODES", [[compare(), jump(1)], fork(2, 2), [leave()]]),
    (SELECTED, "b1, `move.l d0, d1`: UNALLOCATED", [[move(ZERO, D0), jump(1)], [move(D0, D1), leave()]]),
    (ALLOCATED, "ALLOCATED does not hold (r16 is virtual)", [[move(ZERO, VIRTUAL), leave()]]),
    (ALLOCATED, "a4 belongs to the system", [[move(ZERO, A4), leave()]]),
    (ALLOCATED, "the base is not an address register", [[move(ZERO, D0), move(ZERO, Memory(D0)), leave()]]),
    (ALLOCATED, "does not have it for these operands", [[move(ZERO, A0, size=1), leave()]]),
    (EXPANDED, "NO_EXTENSIONS", [[*on_d0("zext", D0), leave()]]),
    (SELECTED, "NO_FRAME does not hold (4 bytes stay on the stack)", [[move(ZERO, PUSH), leave()]]),
    (SELECTED, "`link`: NO_FRAME", [[Instruction("link"), leave()]]),
    (FRAMED, "FRAME does not hold (a slot is left)", [[move(Memory(storage=ssa.StackSlot(4, 0)), D0), leave()]]),
    (FRAMED, "out of reach", [[move(Memory(SP, 0x8000), D0), leave()]]),
    (FRAMED, "the stack is 4 bytes too deep", [[move(D3, PUSH), leave()]]),
    (FRAMED, "at another depth", [[compare(), *fork(1, 2)], [move(ZERO, PUSH), jump(2)], [leave()]]),
    (FRAMED, "d3 is not restored", [[move(ZERO, D3), leave()]]),
    (FRAMED, "d2 is not restored", [[move(D2, PUSH), move(A2, PUSH), move(POP, D2), move(POP, A2), leave()]]),
]


@pytest.mark.parametrize(("after", "expected", "codes"), MACHINE_FAULTS, ids=[fault[1] for fault in MACHINE_FAULTS])
def test_a_faulty_machine_function_is_rejected(add_pass, after, expected, codes):
    add_pass(after, lambda function: replace_code(function, codes))
    assert expected in complaint(EMPTY)


@pytest.mark.parametrize("each", Machine, ids=lambda each: each.name)
def test_each_machine_property_has_a_fault_above(each):
    assert any(each.name in expected.split() for _, expected, _ in MACHINE_FAULTS)


def test_a_machine_block_must_stand_once(add_pass):
    add_pass(SELECTED, lambda function: function.blocks.append(function.blocks[0]))
    assert complaint(EMPTY) == "a block stands twice"


def test_predecessors_must_be_listed(add_pass):
    add_pass(SELECTED, lambda function: function.blocks[1].predecessors.clear())
    assert complaint(TRIANGLE).startswith("b1: LINKED_BLOCKS does not hold")


def test_the_frame_pointer_holds_no_value(add_pass):
    def change(function):
        function.has_frame_pointer = True
        function.blocks[0].code.insert(0, move(ZERO, A6))

    add_pass(ALLOCATED, change)
    assert "it changes the frame pointer" in complaint(EMPTY)


def test_a_function_keeps_the_registers_that_its_callers_count_on(add_pass):
    add_pass(FRAMED, lambda function: function.blocks[0].code.insert(0, move(ZERO, D1)))
    assert "callers have been told" in complaint(EMPTY.replace("define", "define internal"))


def test_sound_code_in_the_same_style_is_accepted(add_pass):
    codes = [[move(D3, PUSH), compare(), *fork(1, 2)], [move(ZERO, D3), jump(2)], [move(POP, D3), leave()]]
    add_pass(FRAMED, lambda function: replace_code(function, codes))
    assert "moveq\t#0,%d3" in assembly_of(EMPTY, "back")
