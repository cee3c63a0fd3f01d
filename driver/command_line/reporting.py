"""Showing diagnostics on standard error."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from click.exceptions import Exit

from pasc.driver.common import progress
from pasc.driver.common.diagnostics import CompileError, Diagnostic
from pasc.driver.common.errors import FAILED
from pasc.driver.compiling.options import Options
from pasc.driver.library import commands
from pasc.frontend.dialects import DIALECTS
from pasc.frontend.dialects.extensions import EXTENSIONS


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
        if failure.may_be_other_dialect and _looks_like_turbo7(options):
            print(_advice_to_use_turbo7(failure.diagnostics), file=sys.stderr)
            raise Exit(FAILED) from None
        for source, errors in failure.by_source:
            _show_errors(source, errors, prompts)
        if failure.may_be_other_dialect and (flags := _other_language(options)):
            print(f"{failure.by_source[-1][0]}: note: this compiles with {flags}", file=sys.stderr)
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


def _looks_like_turbo7(options: Options) -> bool:
    """Whether the default dialect was tried only because nobody named Turbo Pascal 7."""
    from pasc.frontend.parse import free_pascal, turbo7_signs
    from pasc.frontend.source import SourceReader, UnreadableSource

    if options.is_dialect_chosen:
        return False
    try:
        text = SourceReader(encoding=options.encoding).read(options.inputs[0]).text
    except UnreadableSource:
        return False
    if turbo7_signs.has_sure_sign(text) and not free_pascal.has_sign(text):
        return True
    return (
        turbo7_signs.has_likely_sign(text)
        and commands.is_accepted(replace(options, dialect="turbo7"))
        and not commands.is_accepted(replace(options, dialect="turbo"))
    )


def _advice_to_use_turbo7(diagnostics: list[Diagnostic]) -> str:
    first = next(each for each in diagnostics if each.severity == "error")
    return (
        f"{first.path}:{first.line}:{first.column}: error: this looks like Turbo Pascal 7, not SVS Pascal; "
        'use --dialect turbo7, or put dialect = "turbo7" in pasc.toml'
    )


def _other_language(options: Options) -> str | None:
    """Find the flags for a dialect that accepts what the chosen one did not."""
    if options.pedantic:
        return None  # whoever asks for the standard wants no other language
    plain = replace(options, allow=(), layout="default", environment=None, switches=())
    tries = {f"--dialect {name}": replace(plain, dialect=name) for name in DIALECTS if name != options.dialect}
    extended = replace(plain, dialect="iso", allow=tuple(EXTENSIONS))
    if options.dialect != "iso":
        tries["--dialect iso --allow all"] = extended
    elif options.allow != extended.allow:
        tries = {"--allow all": extended} | tries
    gc.freeze()
    for flags, other in tries.items():
        with progress.stage(f"trying {flags}"):
            if commands.is_accepted(other):
                return flags
        gc.collect()  # the collector is paused, and each try makes all its trees again
    return None
