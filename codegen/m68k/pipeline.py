"""The whole back end: every pass in order, and why that order. docs/m68k-backend.md explains them.

To add a pass, write a function that changes one `Function` in place, put `@contract(...)` on it
to say which properties it needs, establishes and destroys, and enter it in a list below. If its
place matters for a reason that no property expresses, add a line to `ORDER`.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from pasc.codegen.m68k.allocate.allocator import allocate_registers
from pasc.codegen.m68k.allocate.coalesce import coalesce_copies
from pasc.codegen.m68k.contracts import Order, Pass, Step, schedule
from pasc.codegen.m68k.errors import NoSuchPassError
from pasc.codegen.m68k.failure_stubs import share_failure_stubs
from pasc.codegen.m68k.improve.addresses import rebuild_addresses
from pasc.codegen.m68k.improve.block_loops import use_block_operations
from pasc.codegen.m68k.improve.costly import skip_unchosen_work
from pasc.codegen.m68k.improve.counters import count_down_loops
from pasc.codegen.m68k.improve.dead import remove_dead_operations
from pasc.codegen.m68k.improve.decided import fold_decided_branches
from pasc.codegen.m68k.improve.guards import drop_division_guards
from pasc.codegen.m68k.improve.hoist import hoist_invariants
from pasc.codegen.m68k.improve.last_values import recompute_failed_values, recompute_last_values
from pasc.codegen.m68k.improve.library import use_faster_helpers
from pasc.codegen.m68k.improve.lookups import look_up_constants
from pasc.codegen.m68k.improve.loop_shape import shape_loops
from pasc.codegen.m68k.improve.narrow import narrow_operations
from pasc.codegen.m68k.improve.pointers import step_pointers
from pasc.codegen.m68k.improve.products import step_products
from pasc.codegen.m68k.improve.proven_loops import prove_loop_checks
from pasc.codegen.m68k.improve.recursion import inline_recursive_calls
from pasc.codegen.m68k.improve.returns import split_returns
from pasc.codegen.m68k.improve.scaling import carry_multiples
from pasc.codegen.m68k.improve.selects import restore_conditional_updates, share_extreme_tests
from pasc.codegen.m68k.improve.share import share_expressions
from pasc.codegen.m68k.improve.sink import sink_operations
from pasc.codegen.m68k.improve.stack_checks import delay_stack_check, drop_repeated_stack_checks
from pasc.codegen.m68k.improve.stepped_tests import compare_stepped_values
from pasc.codegen.m68k.improve.texts import compare_texts_in_line
from pasc.codegen.m68k.legalise.booleans import legalise_booleans
from pasc.codegen.m68k.legalise.branches import split_conditions
from pasc.codegen.m68k.legalise.crowds import keep_crowds_in_memory
from pasc.codegen.m68k.legalise.division import legalise_division
from pasc.codegen.m68k.legalise.edges import split_edges_to_phis
from pasc.codegen.m68k.legalise.intrinsics import expand_intrinsics
from pasc.codegen.m68k.legalise.memory import legalise_memory
from pasc.codegen.m68k.legalise.multiplication import legalise_multiplication
from pasc.codegen.m68k.legalise.odd_widths import round_up_widths
from pasc.codegen.m68k.legalise.reals import soften_reals
from pasc.codegen.m68k.legalise.selects import expand_selects
from pasc.codegen.m68k.legalise.switches import lower_switches
from pasc.codegen.m68k.legalise.wide import split_wide_values
from pasc.codegen.m68k.llvm_optimiser import run_llvm
from pasc.codegen.m68k.machine import ir as machine
from pasc.codegen.m68k.machine.arms import copy_returns, speculate_moves
from pasc.codegen.m68k.machine.assembly import SourceLine, write_assembly
from pasc.codegen.m68k.machine.borrowing import borrow_free_registers
from pasc.codegen.m68k.machine.calls import jump_to_last_callee, merge_pops
from pasc.codegen.m68k.machine.comparisons import expand_comparisons
from pasc.codegen.m68k.machine.constants import hoist_constants
from pasc.codegen.m68k.machine.decided_tests import skip_decided_tests
from pasc.codegen.m68k.machine.early_exits import delay_argument_copies
from pasc.codegen.m68k.machine.expand import expand_extensions
from pasc.codegen.m68k.machine.flags import form_dbra, reuse_condition_codes
from pasc.codegen.m68k.machine.frame import lay_out_frame
from pasc.codegen.m68k.machine.globals import address_from_pool, pool_variables
from pasc.codegen.m68k.machine.invariants import hoist_constant_loads
from pasc.codegen.m68k.machine.known import reuse_constants
from pasc.codegen.m68k.machine.layout import drop_needless_jumps, order_blocks, thread_jumps
from pasc.codegen.m68k.machine.loops import copy_loop_tests
from pasc.codegen.m68k.machine.peephole import apply_peephole_rules
from pasc.codegen.m68k.machine.regions import part_quick_exits
from pasc.codegen.m68k.machine.short_branches import shorten_branches
from pasc.codegen.m68k.machine.stepping import use_stepping_modes
from pasc.codegen.m68k.machine.unrolling import unroll_counted_loops
from pasc.codegen.m68k.reader.module import read_function, read_module
from pasc.codegen.m68k.runner import Runner
from pasc.codegen.m68k.select.selector import select_instructions
from pasc.codegen.m68k.ssa import ir as ssa
from pasc.codegen.m68k.volatile_blocks import call_helpers_for_volatile_blocks

Function = TypeVar("Function", ssa.Function, machine.Function)
Passes = list[tuple[Pass[Callable[[Function], None]], bool]]
ALWAYS, OPTIMISING = True, False

SSA_PASSES: Passes[ssa.Function] = [
    (remove_dead_operations, ALWAYS),
    (inline_recursive_calls, OPTIMISING),
    (drop_repeated_stack_checks, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (compare_texts_in_line, OPTIMISING),
    (skip_unchosen_work, OPTIMISING),
    (share_extreme_tests, OPTIMISING),
    (expand_intrinsics, ALWAYS),
    (soften_reals, ALWAYS),
    (look_up_constants, OPTIMISING),
    (lower_switches, ALWAYS),
    (legalise_memory, ALWAYS),
    (legalise_booleans, ALWAYS),
    (round_up_widths, ALWAYS),
    (split_wide_values, ALWAYS),
    (use_faster_helpers, OPTIMISING),
    (fold_decided_branches, OPTIMISING),
    (shape_loops, OPTIMISING),
    (prove_loop_checks, OPTIMISING),
    (shape_loops, OPTIMISING),
    (delay_stack_check, OPTIMISING),
    (step_pointers, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (rebuild_addresses, OPTIMISING),
    (drop_division_guards, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (step_products, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (carry_multiples, OPTIMISING),
    (narrow_operations, OPTIMISING),
    (legalise_division, ALWAYS),
    (legalise_multiplication, ALWAYS),
    (share_expressions, OPTIMISING),
    (remove_dead_operations, ALWAYS),
    (hoist_invariants, OPTIMISING),
    (count_down_loops, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (use_block_operations, OPTIMISING),
    (shape_loops, OPTIMISING),
    (restore_conditional_updates, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (expand_selects, ALWAYS),
    (split_conditions, ALWAYS),
    (split_returns, OPTIMISING),
    (remove_dead_operations, ALWAYS),
    (split_edges_to_phis, ALWAYS),
    (compare_stepped_values, OPTIMISING),
    (recompute_last_values, OPTIMISING),
    (sink_operations, OPTIMISING),
    (recompute_failed_values, OPTIMISING),
    (keep_crowds_in_memory, ALWAYS),
]

MACHINE_PASSES: Passes[machine.Function] = [
    (part_quick_exits, OPTIMISING),
    (hoist_constants, OPTIMISING),
    (address_from_pool, OPTIMISING),
    (coalesce_copies, ALWAYS),
    (allocate_registers, ALWAYS),
    (hoist_constant_loads, OPTIMISING),
    (thread_jumps, ALWAYS),
    (skip_decided_tests, OPTIMISING),
    (delay_argument_copies, OPTIMISING),
    (apply_peephole_rules, OPTIMISING),
    (use_stepping_modes, OPTIMISING),
    (unroll_counted_loops, OPTIMISING),
    (reuse_constants, OPTIMISING),
    (apply_peephole_rules, OPTIMISING),
    (speculate_moves, OPTIMISING),
    (thread_jumps, OPTIMISING),
    (expand_extensions, ALWAYS),
    (borrow_free_registers, OPTIMISING),
    (merge_pops, OPTIMISING),
    (lay_out_frame, ALWAYS),
    (copy_returns, OPTIMISING),
    (thread_jumps, ALWAYS),
    (jump_to_last_callee, OPTIMISING),
    (order_blocks, ALWAYS),
    (copy_loop_tests, OPTIMISING),
    (use_stepping_modes, OPTIMISING),
    (shorten_branches, OPTIMISING),
    (drop_needless_jumps, ALWAYS),
    (form_dbra, OPTIMISING),
    (reuse_condition_codes, OPTIMISING),
    (expand_comparisons, OPTIMISING),
]

PASSES: list[tuple[Pass[Any], bool]] = [
    (read_module, ALWAYS),
    (pool_variables, OPTIMISING),
    (read_function, ALWAYS),
    *SSA_PASSES,
    (select_instructions, ALWAYS),
    *MACHINE_PASSES,
    (write_assembly, ALWAYS),
]

# The contracts fix most of the order. These are the reasons that they cannot express, mostly of better code.
ORDER = [
    Order(pool_variables, hoist_constants, "a loop with many pooled variables is left to the pool's base register"),
    Order(inline_recursive_calls, soften_reals, "a body is measured before its operations expand"),
    Order(inline_recursive_calls, drop_repeated_stack_checks, "each copy brings a check of the stack"),
    Order(drop_repeated_stack_checks, delay_stack_check, "the first check covers the others only while it is at entry"),
    Order(inline_recursive_calls, fold_decided_branches, "a copy may repeat a test that was made before its call"),
    Order(prove_loop_checks, step_pointers, "a loop without its checks may have one block, which steps for free"),
    Order(share_extreme_tests, expand_intrinsics, "a minimum is recognised by its intrinsic"),
    Order(look_up_constants, lower_switches, "a table is made from a whole switch"),
    Order(compare_texts_in_line, use_faster_helpers, "only the comparisons that remain need a helper"),
    Order(skip_unchosen_work, soften_reals, "real arithmetic cannot move once it is a call"),
    Order(soften_reals, delay_stack_check, "the check must precede the calls of the soft-float library too"),
    Order(use_faster_helpers, rebuild_addresses, "the addresses given to a helper may be worked out in words"),
    Order(step_pointers, rebuild_addresses, "only the addresses that get no pointer are shaped for indexing"),
    Order(step_pointers, step_products, "a product inside a stepped address needs no variable of its own"),
    Order(rebuild_addresses, narrow_operations, "narrowing drops the flags which show that a sum is exact"),
    Order(rebuild_addresses, hoist_invariants, "the steady part of an address is split off to be hoisted"),
    Order(drop_division_guards, legalise_division, "a guard is recognised by its sdiv or srem"),
    Order(step_products, legalise_multiplication, "a product is recognised by its mul"),
    Order(legalise_division, share_expressions, "a quotient and its remainder then share one divs"),
    Order(legalise_multiplication, hoist_invariants, "the steady parts of an expanded product can leave the loop"),
    Order(narrow_operations, count_down_loops, "ranges come from the loop tests, which counting down replaces"),
    Order(legalise_division, count_down_loops, "divs needs the ranges that the loop tests give"),
    Order(legalise_multiplication, count_down_loops, "muls needs the ranges that the loop tests give"),
    Order(count_down_loops, use_block_operations, "a block's length is its loop's count"),
    Order(step_pointers, use_block_operations, "a block is recognised by its stepped pointers"),
    Order(rebuild_addresses, carry_multiples, "the multiples that matter are those in addresses"),
    Order(split_conditions, compare_stepped_values, "each part of a loop's condition is then a branch"),
    Order(sink_operations, recompute_failed_values, "what a report needs must be in its block"),
    Order(part_quick_exits, address_from_pool, "the slow part gets a base of its own"),
    Order(skip_decided_tests, apply_peephole_rules, "it leaves constants that nothing reads"),
    Order(order_blocks, shorten_branches, "distances are those of the final order"),
    Order(reuse_condition_codes, expand_comparisons, "a comparison of blocks is one instruction until then"),
    Order(expand_selects, split_conditions, "the branches made for selects have conditions to split too"),
    Order(expand_selects, split_returns, "each arm of a final select can then return by itself"),
    Order(split_edges_to_phis, recompute_last_values, "a step is undone on the edge that leaves the loop"),
    Order(split_edges_to_phis, sink_operations, "what only a phi uses can sink onto its edge"),
    Order(recompute_last_values, sink_operations, "where an update goes depends on whether the old value is needed"),
    Order(sink_operations, keep_crowds_in_memory, "a store is put beside its value, which must not move afterwards"),
    Order(hoist_constants, address_from_pool, "a loop's few variables get registers before the pool takes the rest"),
    Order(coalesce_copies, allocate_registers, "the allocator only prefers to share a register; it merges none"),
    Order(allocate_registers, thread_jumps, "the blocks of copies that allocation empties can be passed by"),
    Order(apply_peephole_rules, use_stepping_modes, "a step is folded only once no copy hides its pointer"),
    Order(use_stepping_modes, unroll_counted_loops, "a body is measured without its additions to pointers"),
    Order(reuse_constants, apply_peephole_rules, "it leaves loads of addresses that nothing reads"),
    Order(apply_peephole_rules, expand_extensions, "the rules treat an extension as one instruction"),
    Order(speculate_moves, thread_jumps, "the arm that it empties can be passed by"),
    Order(apply_peephole_rules, borrow_free_registers, "the rules would undo a test by way of a data register"),
    Order(lay_out_frame, thread_jumps, "every return has become a jump to the epilogue"),
    Order(copy_returns, jump_to_last_callee, "a call and its return must be in one block"),
    Order(thread_jumps, order_blocks, "threading puts the blocks back in reverse postorder"),
    Order(order_blocks, copy_loop_tests, "a test that comes next anyway needs no copy"),
    Order(order_blocks, drop_needless_jumps, "a jump is needless if its target comes next"),
    Order(drop_needless_jumps, form_dbra, "it turns branches round, and dbra has only one sense"),
    Order(drop_needless_jumps, reuse_condition_codes, "the codes are followed along the final edges"),
    Order(form_dbra, reuse_condition_codes, "dbra does not set the codes as the subtraction did"),
]


def optimise(ir_text: str, level: str) -> str:
    """Run LLVM's optimiser on a module. `level` is "0", "1", "2", "3" or "s"."""
    optimised = run_llvm(call_helpers_for_volatile_blocks(ir_text), level)
    return optimised if level == "0" else share_failure_stubs(optimised)


def compile_to_assembly(ir_text: str, level: str, source_line: SourceLine) -> str:
    """Compile an unoptimised module to GNU assembly. `source_line` gives the text of a line of a file, for comments."""
    return translate(optimise(ir_text, level), level != "0", source_line)


def translate(ir_text: str, is_optimising: bool, source_line: SourceLine) -> str:
    """Compile a module, as LLVM printed it, to GNU assembly. Several threads may do so at once."""
    steps = schedule(PASSES, ORDER, is_optimising)
    return Runner(steps, is_optimising).text_after(steps[-1], ir_text, source_line)


def pass_names(level: str = "2") -> list[str]:
    """List the passes that run at a level, in order, by the names that `dump_after` takes. All run above "0"."""
    return [step.name for step in schedule(PASSES, ORDER, level != "0")]


def dump_after(ir_text: str, level: str, name: str, source_line: SourceLine = lambda file, line: "") -> str:
    """Compile an unoptimised module, and give it as text as it stands after the pass `name`.

    Raises `NoSuchPassError`, with a message for the user, unless `name` is among `pass_names(level)`.
    """
    steps = schedule(PASSES, ORDER, level != "0")
    last = _step_named(name, steps, level)
    return Runner(steps, level != "0").text_after(last, optimise(ir_text, level), source_line)


def _step_named(name: str, steps: list[Step], level: str) -> Step:
    for step in steps:
        if step.name == name:
            return step
    if runs := [step.name for step in steps if step.pass_.name == name]:
        raise NoSuchPassError(f"the 68000 pass '{name}' has numbered runs; choose from {', '.join(runs)}")
    if name in pass_names() or any(pass_.name == name for pass_, _ in PASSES):
        raise NoSuchPassError(f"the 68000 pass '{name}' does not run at -O{level}")
    raise NoSuchPassError(f"there is no 68000 pass '{name}'")
