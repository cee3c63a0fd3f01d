"""What can be said of interrupt handlers only with the board and all the modules in sight."""

from collections.abc import Sequence

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.pipeline import Translation
from pasc.frontend.tree import typed
from pasc.frontend.tree.reach import Reach, nodes_of
from pasc.frontend.tree.services import Effect, Service
from pasc.frontend.tree.symbols import Routine

_HEAP = {"new", "dispose", "mark", "release", "memory_available", "tym_new", "tym_dispose", "turbo_free_paragraphs"}
_HEAP |= {"turbo7_free_bytes", "turbo7_heap_error", "turbo7_heap_origin"}
# The functions with the effects of input and output that do neither.
_HARMLESS = {
    *("arguments", "pointer", "close_within", "tym_handle", "tym_abandon_handlers", "tym_signal"),
    *("turbo_segment", "turbo_offset", "turbo_pointer", "turbo_parameter", "turbo_delay"),
    *("turbo7_ending_variable", "turbo7_next_seed", "turbo7_random_below", "turbo7_randomize"),
}


def check(translations: Sequence[Translation], board_name: str) -> None:
    """Refuse what the board cannot do, and warn of what is unsafe in a handler."""
    modules = [each.module for each in translations if each.module]
    reports = {routine: it.diagnostics for it in translations if it.module for routine in it.module.routines}
    handlers = [routine for routine in reports if routine.vector]
    if not (handlers or any(token.value == "interruptmask" for each in translations for token in each.tokens)):
        return
    _refuse_for_board(reports, board_name)
    _refuse_second_handler(handlers, reports)
    for routine, handler in Reach(modules).from_(handlers).items():
        _warn_of_unsafe_calls(routine, handler, reports[routine])


def _service_calls(routine: Routine) -> list[typed.ServiceCall]:
    return [node for node in nodes_of(routine) if isinstance(node, typed.ServiceCall)]


def _refuse_for_board(reports: dict[Routine, Diagnostics], board_name: str) -> None:
    from pasc.driver.boards.description import load_board
    from pasc.driver.boards.vectors import objection

    board = load_board(board_name)
    for routine, diagnostics in reports.items():
        if routine.vector and (reason := objection(board, routine.vector)):
            diagnostics.error(routine.at, errors.BOARD_REFUSES_HANDLER(board=board.name, reason=reason))
            return
    if reason := objection(board, None):
        for routine, diagnostics in reports.items():
            for call in _service_calls(routine):
                if call.service.name == "interrupt_mask":
                    diagnostics.error(call.at, errors.BOARD_REFUSES_MASK(board=board.name, reason=reason))
                    return


def _refuse_second_handler(handlers: list[Routine], reports: dict[Routine, Diagnostics]) -> None:
    firsts: dict[int | None, Routine] = {}
    for handler in handlers:
        if (first := firsts.setdefault(handler.vector, handler)) is not handler:
            message = errors.SECOND_HANDLER(vector=first.vector, name=first.name, line=first.at.line)
            reports[handler].error(handler.at, message.followed_by(f" of {first.at.source.name}"))
            return


def _warn_of_unsafe_calls(routine: Routine, handler: Routine, diagnostics: Diagnostics) -> None:
    """Warn of a routine's first use of the heap, and of its first input or output."""
    where = f"the interrupt handler '{handler.name}'"
    if routine is not handler:
        where = f"'{routine.name}', which {where} may call"
    calls = _service_calls(routine)
    if call := next((each for each in calls if each.service.name in _HEAP), None):
        diagnostics.warning(call.at, errors.HEAP_IN_HANDLER(where=where))
    if call := next((each for each in calls if _is_transfer(each.service)), None):
        diagnostics.warning(call.at, errors.TRANSFER_IN_HANDLER(where=where))


def _is_transfer(service: Service) -> bool:
    return service.effect in (Effect.ANYTHING, Effect.KEEPS_ADDRESSES) and service.name not in _HEAP | _HARMLESS
