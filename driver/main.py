"""The entry point. It imports little, so that a cached program starts at once, and lets no traceback out."""

import gc
import os
import sys

from pasc.driver.command_line import interrupts
from pasc.driver.common import own_process
from pasc.driver.common.errors import FAILED, PIPE_CLOSED, DriverError, as_driver_error, describe_internal_error


def script() -> None:
    """Be the `pasc` command. It leaves by C's `exit`, since Python would spend a tenth of a small run on tidying up."""
    status = main()
    try:
        sys.stdout.flush()
        sys.stderr.flush()
    except (OSError, ValueError):
        sys.exit(status)
    import ctypes

    ctypes.CDLL(None).exit(status)


def main(argv: list[str] | None = None) -> int:
    """Do what a command line says, and give the exit status. It takes over the process; `import pasc` does not."""
    words = sys.argv[1:] if argv is None else argv
    _open_closed_streams()
    own_process.prepare()
    try:
        interrupts.watch()
        status = _run(words)
        interrupts.stop_watching()
    except KeyboardInterrupt:
        interrupts.die()
    if argv is None:
        gc.freeze()  # or Python would go through every tree once more as it exits
    else:
        gc.enable()
    return status


def _run(words: list[str]) -> int:
    try:
        return _dispatch(words)
    except BrokenPipeError:
        _abandon(1, 2)
        return PIPE_CLOSED
    except (DriverError, MemoryError, OSError) as error:
        if isinstance(error, OSError):
            _abandon(1)
        return _fail(str(as_driver_error(error)))
    except Exception as error:
        if os.environ.get("PASC_TRACEBACK"):
            raise
        return _fail(describe_internal_error(error))


def _dispatch(words: list[str]) -> int:
    command, arguments = words, []
    if words[:1] == ["run"]:
        if "--" in words:
            command, arguments = words[: words.index("--")], words[words.index("--") + 1 :]
        # How Turbo Pascal's chain runs another source with the same options; a word on each line.
        options = (word for word in command if not word.lower().endswith(".pas"))
        os.environ["PASC_RUN_COMMAND"] = "\n".join([sys.executable, "-m", "pasc", *options])
        from pasc.driver.compiling import cache
        from pasc.driver.library import launch

        entry = None if "--no-cache" in command else cache.lookup(command)
        if entry and entry.program.kind != "m68k":
            sys.stderr.write("".join(f"{text}\n" for *_, text in entry.program.warnings))
            sys.stderr.flush()
            interrupts.stop_watching()
            return launch.launch(entry, None, arguments)

    from pasc.driver.command_line import cli

    return cli.run_command_line(command, arguments)


def _open_closed_streams() -> None:
    """Open /dev/null on any closed standard stream, so that no file opened later takes its number."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115


def _abandon(*descriptors: int) -> None:
    """Point streams at /dev/null, or Python would try again as it exits to write what is waiting, and complain."""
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
