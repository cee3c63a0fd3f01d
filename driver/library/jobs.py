"""The library's calls as data that can be sent to another process, and what is done for each."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from pasc.driver.common import diagnostics
from pasc.driver.common.diagnostics import CompileError
from pasc.driver.common.errors import DriverError, InternalError, UsageError, as_driver_error, describe_internal_error
from pasc.driver.compiling.options import Options
from pasc.driver.library import commands
from pasc.driver.library.commands import Warn


@dataclass
class Check:
    options: Options


@dataclass
class Build:
    options: Options


@dataclass
class Run:
    options: Options
    arguments: list[str]
    folder: Path | None


@dataclass
class Load:
    options: Options


Job = Check | Build | Run | Load


Launch = Callable[[], int]  # gives the whole process to a program, which may never give it back


def perform(job: Job, warn: Warn) -> object:
    """Do a job, and turn whatever goes wrong into an exception that the library documents."""
    try:
        match job:
            case Check():
                commands.check(job.options, warn)
                return None
            case Build():
                return commands.build(job.options, warn)
            case Load():
                return commands.compile_to_load(job.options, warn)
            case Run():
                return _run(job, warn)
    except CompileError as error:
        raise CompileError(error.diagnostics) from None
    except (DriverError, MemoryError, OSError) as error:
        cause = as_driver_error(error)
        raise CompileError(
            [diagnostics.unplaced(job.options.inputs[0], "error", cause.message, cause.number)]
        ) from None
    except (RecursionError, UsageError):
        raise
    except Exception as error:
        raise InternalError(describe_internal_error(error)) from error


def _run(job: Run, warn: Warn) -> int | Launch:
    start = commands.prepare_to_run(job.options, warn, cache_key=[ascii(job.options)])
    launch = partial(start, job.arguments, job.folder)
    return launch if job.options.target == "native" else launch()
