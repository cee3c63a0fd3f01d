"""Lowers one program or unit."""

import os
from collections.abc import Container, Mapping

from pasc.codegen.analysis.facts import Facts
from pasc.codegen.lowering import call_sites, interrupts, llvm
from pasc.codegen.lowering.debug import DebugInfo, DebugLevel
from pasc.codegen.lowering.module import ModuleBuilder
from pasc.codegen.lowering.routines import lower_link_name, lower_routine
from pasc.codegen.targets import Target
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Linkage


def lower(
    facts: Facts,
    target: Target,
    debug_level: DebugLevel | None,
    link_names: Container[str] | None,
    aliases: Mapping[str, str],
    level: str,
) -> str:
    """Make a module's LLVM IR.

    `link_names` are the manual's link names that other files may call; None means all. `aliases` gives some symbols
    a second name. `level` is as in -O.
    """
    module = facts.module
    debug = DebugInfo(module.at.source.name, debug_level, target) if debug_level else None
    builder = ModuleBuilder(facts, target, debug, level, is_linked_now=link_names is not None)
    for variable in module.variables:
        if variable.linkage is not Linkage.IMPORTED:
            storage = builder.variable(variable)
            if debug:
                debug.declare_global(variable, storage)
    named = {each.link_name: each for each in reversed(module.routines) if each.link_name}
    for name, routine in named.items():
        if link_names is None or name in link_names:
            lower_link_name(builder, routine, name)
            call_sites.mark_forwarder(builder, routine, builder.ir.globals[name])
    for routine in module.routines:
        lower_routine(builder, routine)
        if routine.vector:
            interrupts.lower_entry(builder, routine)

    if module.main:
        define_source_name(builder, module)
    call_sites.keep_calls(builder)
    text = str(builder.ir)
    for symbol in (each.symbol for each in module.exported):
        if symbol in aliases and aliases[symbol] not in builder.ir.globals:
            text += f"\n{llvm.alias(aliases[symbol], builder.ir.globals[symbol], 'weak')}\n"
    return text + (debug.text() if debug else "")


def define_source_name(builder: ModuleBuilder, program: typed.Module) -> None:
    """Tell the runtime the name of the main program's file."""
    path = os.fsencode(program.at.source.name) + b"\0"
    source = builder.global_variable("pasc_program_source", llvm.bytes_type(len(path)), Linkage.EXPORTED, 1)
    source.initializer, source.global_constant = source.value_type(bytearray(path)), True
