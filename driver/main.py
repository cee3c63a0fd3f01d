"""The entry point. It imports little, so that a cached program starts at once, and lets no traceback out."""

import gc
import os
import sys

from pasc.driver.command_line import interrupts
from pasc.driver.common.errors import FAILED, PIPE_CLOSED, DriverError, Reported


def main(argv: list[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    _open_closed_streams()
    if argv is None:  # so this process has no other job
        gc.disable()  # until the sources are checked, nearly all that is made stays alive
    try:
        interrupts.watch()
        status = _run(words)
        interrupts.stop_watching()
    except KeyboardInterrupt:
        interrupts.die()
    if argv is None:
        gc.freeze()  # or Python would go through every tree once more as it exits
    return status


def _run(words: list[str]) -> int:
    try:
        return _dispatch(words)
    except Reported:
        return FAILED
    except DriverError as error:
        return _fail(str(error))
    except BrokenPipeError:
        _abandon(1, 2)
        return PIPE_CLOSED
    except MemoryError:
        return _fail("there is not enough memory to compile this")
    except OSError as error:
        _abandon(1)
        cause = str(error.strerror or error).lower()
        return _fail(f"{error.filename}: {cause}" if error.filename else cause)
    except Exception as error:
        if os.environ.get("PASC_TRACEBACK"):
            raise
        return _fail(_describe_internal_error(error))


def _dispatch(words: list[str]) -> int:
    command, arguments = words, []
    if words[:1] == ["run"]:
        if "--" in words:
            command, arguments = words[: words.index("--")], words[words.index("--") + 1 :]
        from pasc.driver.compiling import cache
        from pasc.driver.library import launch

        program = None if "--no-cache" in command else cache.lookup(command)
        if program and program.kind != "m68k":
            return launch.launch(program, arguments)

    from pasc.driver.command_line import cli

    return cli.run_command_line(command, arguments)


def _open_closed_streams() -> None:
    """Or the next file to be opened would take the place of one."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115


def _abandon(*descriptors: int) -> None:
    """Or Python would try again as it exits to write what is waiting, and complain."""
    for descriptor in descriptors:
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


def _fail(message: str) -> int:
    if interrupts.has_come():  # which is then the true cause
        raise KeyboardInterrupt
    try:
        print(f"pasc: error: {message}", file=sys.stderr, flush=True)
    except OSError:
        _abandon(2)
    return FAILED


def _describe_internal_error(error: Exception) -> str:
    """Name the pass and the source line, by the innermost frames that show them."""
    stage, place = "the driver", ""
    traceback = error.__traceback__
    while traceback:
        frame, traceback = traceback.tb_frame, traceback.tb_next
        if (module := frame.f_globals.get("__name__", "")).startswith("pasc."):
            stage = module.removeprefix("pasc.")
        if at := getattr(frame.f_locals.get("node"), "at", None):
            place = f" at {at.source.name}:{at.line}"
    cause = f"{type(error).__name__}: {str(error)[:300]}"
    return f"internal error in {stage}{place} ({cause}); this is a bug in pasc, and PASC_TRACEBACK=1 shows more"
