"""The process that does one job for the library. isolation.py starts it."""

import ctypes
import os
import pickle
import signal
import sys
import traceback

from pasc.driver.common import own_process
from pasc.driver.common.errors import InternalError
from pasc.driver.library import jobs
from pasc.driver.library.isolation import Reply

_PR_SET_PDEATHSIG = 1


def main() -> None:
    descriptor, caller = map(int, sys.argv[1:3])
    _end_with(caller)
    own_process.prepare()
    reply, launch = Reply(), None
    with open(descriptor, "r+b") as mailbox:
        try:
            value = jobs.perform(pickle.load(mailbox), reply.warnings.extend)
            if callable(value):
                launch, reply.has_launched = value, True
            else:
                reply.value = value
        except Exception as error:
            if isinstance(error, InternalError):
                error.add_note(traceback.format_exc())
            reply.failure = error
        mailbox.seek(0)
        pickle.dump(reply, mailbox)
    if launch:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        os._exit(launch())  # the program may have damaged Python, so that gets no turn
    own_process.resume_collecting()


def _end_with(caller: int) -> None:
    """Have the system kill this process if its caller dies first."""
    ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))
    if os.getppid() != caller:
        os._exit(1)
