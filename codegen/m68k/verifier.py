"""Verifying a function after each pass. The pipeline loads this only if the environment has PASC_VERIFY=1."""

from pasc.codegen.m68k import verify_machine, verify_ssa
from pasc.codegen.m68k.contracts import Machine, Property, Ssa
from pasc.codegen.m68k.machine import ir as machine
from pasc.codegen.m68k.ssa import ir as ssa


class Verifier:
    """Checks functions in either form. Most passes leave most functions alone, so it skips what it has just checked."""

    def __init__(self) -> None:
        self._snapshot: object = None
        self._checked = frozenset[Property]()

    def check(self, function: ssa.Function | machine.Function, holds: frozenset[Property]) -> None:
        """Raise `InvalidIRError` unless the function is well formed and has the properties in `holds`."""
        if isinstance(function, ssa.Function):
            if self._is_new(verify_ssa.snapshot(function)):
                verify_ssa.check_structure(function)
            due = holds - self._checked
            verify_ssa.check_properties(function, [each for each in Ssa if each in due])
        else:
            if self._is_new(verify_machine.snapshot(function)):
                verify_machine.check_structure(function, has_frame=Machine.FRAME in holds)
            due = holds - self._checked
            verify_machine.check_properties(function, [each for each in Machine if each in due])
        self._checked |= holds

    def _is_new(self, snapshot: object) -> bool:
        if snapshot == self._snapshot:
            return False
        self._snapshot, self._checked = snapshot, frozenset()
        return True
