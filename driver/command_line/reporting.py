"""Showing diagnostics on standard error."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from click.exceptions import Exit

from pasc.driver.common.diagnostics import CompileError, Diagnostic
from pasc.driver.common.errors import FAILED
from pasc.driver.compiling.options import Options
from pasc.driver.library import commands
from pasc.frontend.dialects import DIALECTS


def has_colour() -> bool:
    return sys.stderr.isatty() and "NO_COLOR" not in os.environ and os.environ.get("TERM") != "dumb"


def show(diagnostics: list[Diagnostic]) -> None:
    sys.stderr.write("".join(f"{each}\n" for each in diagnostics))
    sys.stderr.flush()


@contextmanager
def showing_errors(options: Options, prompts: bool = False) -> Iterator[None]:
    """Show a command's compile errors, and end it. With `prompts`, ask after each whether to go on."""
    try:
        yield
    except commands.SourceErrors as failure:
        for source, errors in failure.by_source:
            _show_errors(source, errors, prompts)
        if failure.may_be_other_dialect and (dialect := _other_dialect(options)):
            print(f"{failure.by_source[-1][0]}: note: this compiles with --dialect {dialect}", file=sys.stderr)
        raise Exit(FAILED) from None
    except CompileError as failure:
        show(failure.diagnostics)
        raise Exit(FAILED) from None


def _show_errors(source: str, errors: list[Diagnostic], prompts: bool) -> None:
    from pasc.frontend.diagnostics import ERROR_LIMIT

    for error in errors:
        show([error])
        if prompts and not _user_goes_on():
            return
    if len(errors) >= ERROR_LIMIT:
        print(f"{source}: stopped after {ERROR_LIMIT} errors", file=sys.stderr)


def _user_goes_on() -> bool:
    print("Press Enter to go on, or Q and Enter to stop: ", end="", file=sys.stderr, flush=True)
    return not sys.stdin.readline().strip().lower().startswith(("q", "\x1b"))


def _other_dialect(options: Options) -> str | None:
    """Find a dialect that accepts what the chosen one did not."""
    gc.freeze()
    for name in DIALECTS:
        if name != options.dialect and commands.is_accepted(options, name):
            return name
        gc.collect()  # the collector is paused, and each try makes all its trees again
    return None
