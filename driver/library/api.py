"""The functions that `import pasc` offers. docs/library.md describes them and their keywords."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Unpack

from pasc.driver.common import outputs
from pasc.driver.common.diagnostics import CompileError, Diagnostic
from pasc.driver.common.errors import InternalError, UsageError
from pasc.driver.compiling.options import Options
from pasc.driver.library import jobs
from pasc.driver.library.isolation import in_own_process
from pasc.driver.library.keywords import AnyPath, BuildKeywords, CheckKeywords, LoadKeywords, RunKeywords, options_for
from pasc.driver.loading.failures import RunError

__all__ = ["CompileError", "Diagnostic", "InternalError", "RunError", "RunResult", "build", "check", "load", "run"]

OUTPUT_LIMIT = 256 << 20

OnWarning = Callable[[Diagnostic], object] | None


@dataclass(frozen=True)
class RunResult:
    """How a program ended. `status` is 70 after a run-time error, and negative if a signal ended the process."""

    status: int
    stdout: bytes
    stderr: bytes


def check(path: AnyPath, *other_inputs: AnyPath, **keywords: Unpack[CheckKeywords]) -> list[Diagnostic]:
    """Find the errors in Pascal sources or, if there are none, the warnings."""
    job = jobs.Check(_options("check", (path, *other_inputs), keywords))
    warnings: list[Diagnostic] = []
    try:
        try:
            jobs.perform(job, warnings.extend)
        except RecursionError:  # the limit is the caller's, and must stay as it is
            in_own_process(job, warnings.extend)
    except CompileError as error:
        return warnings + error.diagnostics
    return warnings


def build(
    path: AnyPath, *other_inputs: AnyPath, on_warning: OnWarning = None, **keywords: Unpack[BuildKeywords]
) -> bytes:
    """Compile to an executable, a board's image or what `emit` names, and return it. Raises `CompileError`."""
    job = jobs.Build(_options("build", (path, *other_inputs), keywords))
    content: bytes = in_own_process(job, _each(on_warning)).value
    return content


def run(
    path: AnyPath,
    *other_inputs: AnyPath,
    arguments: Iterable[AnyPath] = (),
    input: bytes | str = b"",
    timeout: float | None = None,
    cwd: AnyPath | None = None,
    output_limit: int = OUTPUT_LIMIT,
    on_warning: OnWarning = None,
    **keywords: Unpack[RunKeywords],
) -> RunResult:
    """Compile a program and run it in a process of its own.

    Raises `CompileError`, or `TimeoutError` if compiling and running together take over `timeout` seconds.
    """
    options = _options("run", (path, *other_inputs), keywords)
    words = [arguments] if isinstance(arguments, str) else [os.fspath(each) for each in arguments]
    if any("\0" in word for word in words):
        raise UsageError("an argument has a NUL in it")
    if cwd is not None and not os.path.isdir(cwd):
        raise UsageError(f"cwd: '{cwd}' is not a folder")
    job = jobs.Run(options, words, None if cwd is None else Path(cwd))
    given = input.encode() if isinstance(input, str) else input
    ending = in_own_process(job, _each(on_warning), given, timeout, output_limit)
    return RunResult(ending.value, ending.stdout, ending.stderr)


def load(path: AnyPath, *other_inputs: AnyPath, on_warning: OnWarning = None, **keywords: Unpack[LoadKeywords]) -> Any:
    """Compile a unit or a module into this process, and give its names as attributes. docs/python.md describes them.

    Raises `CompileError`. A call of one of its routines may raise `RunError`.
    """
    from pasc.driver.loading.unit import Unit

    options = _options("load", (path, *other_inputs), keywords)
    if options.target != "native" or options.full_checks:
        raise UsageError(
            "load compiles for the host, and without full checks; pass target='native' or full_checks=False"
        )
    return Unit(in_own_process(jobs.Load(options), _each(on_warning)).value)


def _options(command: str, inputs: Iterable[AnyPath], keywords: Mapping[str, Any]) -> Options:
    options = options_for(command, inputs, keywords)
    if any(map(outputs.is_stream, (*options.reports, options.output, options.bus_log))):
        raise UsageError("the library writes nothing to standard output or standard error; name a file")
    return options


def _each(on_warning: OnWarning) -> Callable[[list[Diagnostic]], None]:
    def warn(warnings: list[Diagnostic]) -> None:
        for warning in warnings:
            if on_warning:
                on_warning(warning)

    return warn
