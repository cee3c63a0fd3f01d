"""Runs each job in a fork of the server.

So a check is cancelled at once, by a signal; a crash or a loop costs only its own answer; and no tree need be freed.
"""

import asyncio
import os
import pickle
import resource
import signal
import socket
from collections.abc import Callable
from typing import NoReturn, ParamSpec, TypeVar

from pasc.driver.common import own_process
from pasc.driver.common.errors import DriverError, InternalError, UsageError, as_driver_error, describe_internal_error

TIME_LIMIT = 120  # seconds
MEMORY_LIMIT = 4 << 30

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


async def apart(job: Callable[Arguments, Result], *arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
    """Give a job's result, or raise UsageError or InternalError for it. Cancelling this ends the job."""
    ours, theirs = socket.socketpair()
    with ours:
        with theirs:
            if (child := os.fork()) == 0:
                ours.close()
                _be_child(lambda: job(*arguments, **keywords), theirs)
        loop, reply = asyncio.get_running_loop(), bytearray()
        try:
            ours.setblocking(False)
            while block := await loop.sock_recv(ours, 1 << 20):
                reply += block
        finally:
            os.kill(child, signal.SIGKILL)
            loop.run_in_executor(None, os.waitpid, child, 0)
    try:
        outcome: Result | Exception = pickle.loads(reply)
    except (pickle.UnpicklingError, EOFError):
        raise InternalError(f"the check of this file crashed, or took more than {TIME_LIMIT} seconds") from None
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


def _be_child(job: Callable[[], object], channel: socket.socket) -> NoReturn:
    try:
        os.dup2(os.open(os.devnull, os.O_RDWR), 0)  # the editor's pipes are for the server alone
        os.dup2(2, 1)
        signal.alarm(TIME_LIMIT)
        if resource.getrlimit(resource.RLIMIT_DATA)[0] == resource.RLIM_INFINITY:
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))
        own_process.prepare()
        channel.sendall(pickle.dumps(_outcome(job)))
        channel.close()  # now, since the system would first take the time to free the memory
    finally:
        os._exit(0)


def _outcome(job: Callable[[], object]) -> object:
    try:
        return job()
    except UsageError as error:
        return error
    except (DriverError, MemoryError, OSError) as error:
        return UsageError(str(as_driver_error(error)))
    except Exception as error:
        return InternalError(describe_internal_error(error))
