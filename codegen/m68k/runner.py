"""Running the steps of the pipeline on a module: blaming a pass that fails, verifying, and keeping a dump."""

import os
from dataclasses import replace
from typing import Any

from pasc.codegen.flow import postorder
from pasc.codegen.m68k.compilation import compilation
from pasc.codegen.m68k.contracts import Step
from pasc.codegen.m68k.conventions import REGISTER, ROOMY_REGISTER
from pasc.codegen.m68k.errors import BackEndError, NeedsFramePointer
from pasc.codegen.m68k.machine import ir as machine
from pasc.codegen.m68k.machine import printer as machine_printer
from pasc.codegen.m68k.machine.assembly import SourceLine
from pasc.codegen.m68k.reader.module import read_function
from pasc.codegen.m68k.select.selector import select_instructions
from pasc.codegen.m68k.ssa import ir as ssa
from pasc.codegen.m68k.ssa import printer as ssa_printer


class Runner:
    """Takes one module through `steps`, which go from `read_module` to `write_assembly`."""

    def __init__(self, steps: list[Step], is_optimising: bool) -> None:
        passes = [step.pass_ for step in steps]
        reading, selection = passes.index(read_function), passes.index(select_instructions)
        self._read_module, *self._module_steps = steps[:reading]
        self._read_function, *self._ssa_steps = steps[reading:selection]
        self._select, *self._machine_steps, self._write = steps[selection:]
        self._is_optimising = is_optimising
        self._last = self._write  # the step whose outcome is wanted
        self._dumps: dict[ssa.Symbol, str] = {}
        self._verifier = None
        if os.environ.get("PASC_VERIFY") == "1":
            from pasc.codegen.m68k.verifier import Verifier

            self._verifier = Verifier()

    def text_after(self, last: Step, ir_text: str, source_line: SourceLine) -> str:
        """Give the module as it stands after the step `last`, which after the final step is its assembly."""
        self._last = last
        with compilation():
            module, readers = self._run(self._read_module, None, ir_text, self._is_optimising)
            if last is self._read_module:
                return ssa_printer.module_text(module)
            for step in self._module_steps:
                self._run(step, None, module)
                if step is last:
                    return ssa_printer.module_text(module)
            functions = {reader.symbol: self._run(self._read_function, reader.symbol, reader) for reader in readers}
            if last is self._write:
                compiled = {function.symbol: self._compile(function) for function in _callees_first(functions)}
                for table in (each for function in functions.values() for each in function.tables):
                    module.symbols[table.symbol.name] = table.symbol
                    module.variables.append(table)
                text: str = self._run(last, None, module, [compiled[symbol] for symbol in functions], source_line)
                return text
            for function in _callees_first(functions):
                self._compile_for_dump(function)
            return "\n".join(self._dumps[symbol] for symbol in functions)

    def _compile_for_dump(self, function: ssa.Function) -> None:
        """Compile to the end, since callers depend on the outcome, but let no later fault cost the dump."""
        try:
            self._compile(function)
        except BackEndError:
            if function.symbol not in self._dumps:
                raise

    def _compile(self, function: ssa.Function) -> machine.Function:
        for step in self._ssa_steps:
            self._run(step, function.symbol, function)
        try:
            return self._finish(function, with_frame_pointer=False)
        except NeedsFramePointer:
            return self._finish(function, with_frame_pointer=True)

    def _finish(self, function: ssa.Function, with_frame_pointer: bool) -> machine.Function:
        selected: machine.Function = self._run(self._select, function.symbol, function, with_frame_pointer)
        for step in self._machine_steps:
            self._run(step, function.symbol, selected)
        return selected

    def _run(self, step: Step, symbol: ssa.Symbol | None, *arguments: Any) -> Any:
        """Run a step on the function `symbol`, or on the module. A pass makes a function or changes its argument."""
        try:
            result = step.pass_.run(*arguments)
            if symbol and step is self._last:
                self._dumps[symbol] = _text_of(result or arguments[0])
            if symbol and self._verifier:
                self._verifier.check(result or arguments[0], step.holds)
        except (NeedsFramePointer, MemoryError):
            raise
        except Exception as error:
            place = f" on '{symbol.name}'" if symbol else ""
            raise BackEndError(f"the 68000 pass {step.name} failed{place}: {type(error).__name__}: {error}") from error
        return result


def _text_of(function: ssa.Function | machine.Function) -> str:
    if isinstance(function, ssa.Function):
        return ssa_printer.Printer(function).text()
    return machine_printer.Printer(function).text()


def _callees_first(functions: dict[ssa.Symbol, ssa.Function]) -> list[ssa.Function]:
    """Order the functions so that a caller knows which registers a call really changes.

    One that comes before all its callers may therefore change more.
    """

    def callees(function: ssa.Function) -> list[ssa.Function]:
        symbols = [ssa.callee_of(op) for op in function.all_ops() if op.opcode == "call"]
        return [functions[symbol] for symbol in symbols if symbol in functions]

    order, called = postorder(functions.values(), callees), set[ssa.Function]()
    for function in order:
        called.update(callees(function))
        if function not in called and function.signature.convention is REGISTER and not function.wants_frame_pointer:
            function.signature = replace(function.signature, convention=ROOMY_REGISTER)
    return order
