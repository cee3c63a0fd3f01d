"""The whole back end: every pass, in order. docs/m68k-backend.md explains them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from pasc.codegen.m68k.allocate.allocator import allocate_registers
from pasc.codegen.m68k.allocate.coalesce import coalesce_copies
from pasc.codegen.m68k.errors import BackEndError, NeedsFramePointer
from pasc.codegen.m68k.graphs import postorder
from pasc.codegen.m68k.improve.addresses import rebuild_addresses
from pasc.codegen.m68k.improve.costly import skip_unchosen_work
from pasc.codegen.m68k.improve.counters import count_down_loops
from pasc.codegen.m68k.improve.dead import remove_dead_operations
from pasc.codegen.m68k.improve.hoist import hoist_invariants
from pasc.codegen.m68k.improve.library import use_faster_helpers
from pasc.codegen.m68k.improve.loop_shape import shape_loops
from pasc.codegen.m68k.improve.narrow import narrow_operations
from pasc.codegen.m68k.improve.pointers import step_pointers
from pasc.codegen.m68k.improve.products import step_products
from pasc.codegen.m68k.improve.recursion import inline_recursive_calls
from pasc.codegen.m68k.improve.returns import split_returns
from pasc.codegen.m68k.improve.selects import restore_conditional_updates
from pasc.codegen.m68k.improve.share import share_expressions
from pasc.codegen.m68k.improve.sink import recompute_last_values, sink_operations
from pasc.codegen.m68k.improve.stack_checks import delay_stack_check
from pasc.codegen.m68k.legalise.booleans import legalise_booleans
from pasc.codegen.m68k.legalise.branches import expand_selects, split_conditions, split_edges_to_phis
from pasc.codegen.m68k.legalise.crowds import keep_crowds_in_memory
from pasc.codegen.m68k.legalise.division import drop_division_guards, legalise_division
from pasc.codegen.m68k.legalise.intrinsics import expand_intrinsics
from pasc.codegen.m68k.legalise.memory import legalise_memory
from pasc.codegen.m68k.legalise.multiplication import legalise_multiplication
from pasc.codegen.m68k.legalise.odd_widths import round_up_widths
from pasc.codegen.m68k.legalise.reals import soften_reals
from pasc.codegen.m68k.legalise.switches import lower_switches
from pasc.codegen.m68k.legalise.wide import split_wide_values
from pasc.codegen.m68k.llvm_optimiser import run_llvm
from pasc.codegen.m68k.machine import ir as machine
from pasc.codegen.m68k.machine.arms import copy_returns, speculate_moves
from pasc.codegen.m68k.machine.assembly import SourceLine, write_assembly
from pasc.codegen.m68k.machine.calls import jump_to_last_callee, merge_pops
from pasc.codegen.m68k.machine.constants import hoist_constants
from pasc.codegen.m68k.machine.early_exits import delay_argument_copies
from pasc.codegen.m68k.machine.expand import expand_extensions
from pasc.codegen.m68k.machine.flags import form_dbra, reuse_condition_codes
from pasc.codegen.m68k.machine.frame import lay_out_frame
from pasc.codegen.m68k.machine.globals import address_from_pool, pool_variables
from pasc.codegen.m68k.machine.known import reuse_constants
from pasc.codegen.m68k.machine.layout import drop_needless_jumps, order_blocks, thread_jumps
from pasc.codegen.m68k.machine.loops import copy_loop_tests, unroll_counted_loops
from pasc.codegen.m68k.machine.peephole import apply_peephole_rules, borrow_free_registers
from pasc.codegen.m68k.machine.stepping import use_stepping_modes
from pasc.codegen.m68k.reader.module import read_module
from pasc.codegen.m68k.select.selector import select_instructions
from pasc.codegen.m68k.ssa import ir as ssa
from pasc.codegen.m68k.volatile_blocks import call_helpers_for_volatile_blocks

Function = TypeVar("Function", ssa.Function, machine.Function)
Passes = list[tuple[Callable[[Function], None], bool]]
ALWAYS, OPTIMISING = True, False

SSA_PASSES: Passes[ssa.Function] = [
    (remove_dead_operations, ALWAYS),
    (inline_recursive_calls, OPTIMISING),
    (skip_unchosen_work, OPTIMISING),
    (expand_intrinsics, ALWAYS),
    (soften_reals, ALWAYS),
    (lower_switches, ALWAYS),
    (legalise_memory, ALWAYS),
    (legalise_booleans, ALWAYS),
    (round_up_widths, ALWAYS),
    (split_wide_values, ALWAYS),
    (use_faster_helpers, OPTIMISING),
    (shape_loops, OPTIMISING),
    (delay_stack_check, OPTIMISING),
    (step_pointers, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (rebuild_addresses, OPTIMISING),
    (drop_division_guards, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (step_products, OPTIMISING),
    (narrow_operations, OPTIMISING),
    (legalise_division, ALWAYS),
    (legalise_multiplication, ALWAYS),
    (share_expressions, OPTIMISING),
    (remove_dead_operations, ALWAYS),
    (hoist_invariants, OPTIMISING),
    (count_down_loops, OPTIMISING),  # after all that needs the loop tests for ranges
    (restore_conditional_updates, OPTIMISING),
    (remove_dead_operations, OPTIMISING),
    (expand_selects, ALWAYS),
    (split_conditions, ALWAYS),
    (split_returns, OPTIMISING),
    (remove_dead_operations, ALWAYS),
    (split_edges_to_phis, ALWAYS),
    (recompute_last_values, OPTIMISING),
    (sink_operations, OPTIMISING),
    (keep_crowds_in_memory, ALWAYS),
]

MACHINE_PASSES: Passes[machine.Function] = [
    (hoist_constants, OPTIMISING),
    (address_from_pool, OPTIMISING),
    (coalesce_copies, ALWAYS),
    (allocate_registers, ALWAYS),
    (thread_jumps, ALWAYS),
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
    (drop_needless_jumps, ALWAYS),
    (form_dbra, OPTIMISING),
    (reuse_condition_codes, OPTIMISING),
]


def optimise(ir_text: str, level: str) -> str:
    """The module after LLVM's optimiser. `level` is "0", "1", "2", "3" or "s"."""
    return run_llvm(call_helpers_for_volatile_blocks(ir_text), level)


def compile_to_assembly(ir_text: str, level: str, source_line: SourceLine) -> str:
    """GNU assembly for an unoptimised module. `source_line` gives the text of a line of a file, for comments."""
    return translate(optimise(ir_text, level), level != "0", source_line)


def translate(ir_text: str, is_optimising: bool, source_line: SourceLine) -> str:
    """GNU assembly for a module as LLVM printed it."""
    try:
        with _blame("read_module", None):
            module, readers = read_module(ir_text, use_registers=is_optimising)
        if is_optimising:
            pool_variables(module)
        functions = {}
        for reader in readers:
            with _blame("read_function", reader.symbol):
                functions[reader.symbol] = reader.read()
        compiled = {function.symbol: _compile(function, is_optimising) for function in _callees_first(functions)}
        with _blame("write_assembly", None):
            return write_assembly(module, [compiled[symbol] for symbol in functions], source_line)
    finally:
        ssa.forget_unique_values()


def _callees_first(functions: dict[ssa.Symbol, ssa.Function]) -> list[ssa.Function]:
    """So that a caller knows which registers a call really changes."""

    def callees(function: ssa.Function) -> list[ssa.Function]:
        targets = [op.args[0] for op in function.all_ops() if op.opcode == "call"]
        symbols = [target.storage for target in targets if isinstance(target, ssa.Address)]
        return [functions[symbol] for symbol in symbols if isinstance(symbol, ssa.Symbol) and symbol in functions]

    return postorder(functions.values(), callees)


def _compile(function: ssa.Function, is_optimising: bool) -> machine.Function:
    _run(SSA_PASSES, function, is_optimising)
    try:
        return _finish(function, is_optimising, with_frame_pointer=False)
    except NeedsFramePointer:
        return _finish(function, is_optimising, with_frame_pointer=True)


def _finish(function: ssa.Function, is_optimising: bool, with_frame_pointer: bool) -> machine.Function:
    with _blame("select_instructions", function.symbol):
        selected = select_instructions(function, with_frame_pointer)
    _run(MACHINE_PASSES, selected, is_optimising)
    return selected


def _run(passes: Passes[Function], function: Function, is_optimising: bool) -> None:
    for run_pass, is_required in passes:
        if is_required or is_optimising:
            with _blame(run_pass.__name__, function.symbol):
                run_pass(function)


@contextmanager
def _blame(pass_name: str, function: ssa.Symbol | None) -> Iterator[None]:
    try:
        yield
    except (NeedsFramePointer, MemoryError):
        raise
    except Exception as error:
        place = f" on '{function.name}'" if function else ""
        raise BackEndError(f"the 68000 pass {pass_name} failed{place}: {type(error).__name__}: {error}") from error
