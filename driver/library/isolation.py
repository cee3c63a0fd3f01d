"""Does a job in a new process, so that LLVM's settings, deep recursion and the Pascal program cannot reach the caller.

The job goes there as a pickle in a file of memory, and a `Reply` comes back in the same file. The standard streams are
left to the program. worker.py is the other end.
"""

import fcntl
import os
import pickle
import selectors
import signal
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass, field
from typing import IO, Any, NamedTuple

from pasc.driver.common.diagnostics import Diagnostic
from pasc.driver.common.errors import InternalError
from pasc.driver.library.commands import Warn
from pasc.driver.library.jobs import Job

# The worker must find this very pasc, wherever the caller did.
_WORKER = "import sys; sys.path[:] = sys.argv[3:]; from pasc.driver.library.worker import main; main()"
_BLOCK = 1 << 16


@dataclass
class Reply:
    warnings: list[Diagnostic] = field(default_factory=list)
    value: object = None
    failure: Exception | None = None
    has_launched: bool = False  # so the value is the exit status of the process


class Ending(NamedTuple):
    value: Any
    stdout: bytes
    stderr: bytes


def in_own_process(
    job: Job, warn: Warn, given: bytes = b"", timeout: float | None = None, output_limit: int = sys.maxsize
) -> Ending:
    """Do a job with `given` as standard input, and raise here what it raised there."""
    with _file_of(pickle.dumps(job)) as mailbox, _file_of(given) as standard_input:
        command = [sys.executable, "-P", "-c", _WORKER, str(mailbox.fileno()), str(os.getpid()), *map(str, sys.path)]
        with subprocess.Popen(
            command,
            stdin=standard_input,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            pass_fds=[mailbox.fileno()],
            start_new_session=True,  # which also keeps the program from the caller's terminal
        ) as process:
            stdout, stderr = _wait_for(process, timeout, output_limit)
        mailbox.seek(0)
        reply = _reply_in(mailbox.read())
    if reply is None:
        last_words = stderr[-1000:].decode(errors="replace").strip()
        raise InternalError(f"the compiler's process ended with status {process.returncode}: {last_words}")
    warn(reply.warnings)
    if reply.failure:
        raise reply.failure
    if max(len(stdout), len(stderr)) > output_limit:
        raise OverflowError(f"the program wrote more than its output_limit of {output_limit:,} bytes")
    return Ending(process.returncode if reply.has_launched else reply.value, stdout, stderr)


def _file_of(content: bytes) -> IO[bytes]:
    """Make a file in memory. Its number is above the standard streams', even if the caller has closed those."""
    with open(os.memfd_create("pasc"), "wb") as file:
        file.write(content)
        file.seek(0)
        return open(fcntl.fcntl(file, fcntl.F_DUPFD_CLOEXEC, 3), "r+b")


def _reply_in(content: bytes) -> Reply | None:
    with suppress(pickle.UnpicklingError, EOFError):
        if isinstance(reply := pickle.loads(content), Reply):
            return reply
    return None


def _wait_for(process: subprocess.Popen[bytes], timeout: float | None, limit: int) -> tuple[bytes, bytes]:
    """Collect the output, up to just past a limit, until the process ends. Leave nothing of it running."""
    assert process.stdout and process.stderr
    deadline = None if timeout is None else time.monotonic() + timeout
    collected = {process.stdout.fileno(): bytearray(), process.stderr.fileno(): bytearray()}

    def seconds_left() -> float | None:
        if deadline is not None and time.monotonic() >= deadline:
            raise subprocess.TimeoutExpired(process.args, 0)
        return deadline and deadline - time.monotonic()

    try:
        with selectors.PollSelector() as selector:
            for descriptor in collected:
                selector.register(descriptor, selectors.EVENT_READ)
            while selector.get_map():
                for key, _ in selector.select(seconds_left()):
                    if not (block := os.read(key.fd, _BLOCK)):
                        selector.unregister(key.fd)
                    elif len(collected[key.fd]) <= limit:
                        collected[key.fd] += block
        process.wait(seconds_left())
    except subprocess.TimeoutExpired:
        raise TimeoutError(f"the program did not end within {timeout} s") from None
    finally:
        if process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    stdout, stderr = collected.values()
    return bytes(stdout), bytes(stderr)
