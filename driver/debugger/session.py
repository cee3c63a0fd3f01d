"""Starting gdb on a program. `in_gdb.py` is the part that runs inside it."""

import shutil
import signal
import socket
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from pasc.driver.common.errors import DriverError
from pasc.driver.simulator.signals import Stopped, stopping_on_signals

if TYPE_CHECKING:
    from pasc.driver.simulator.simulator import Run, Simulate

_SCRIPT = Path(__file__).with_name("in_gdb.py")
_PROGRAMS = {"native": ("gdb", "gdb-multiarch"), "m68k": ("gdb-multiarch", "m68k-linux-gnu-gdb", "m68k-elf-gdb")}
_POLL_SECONDS = 0.1


def find_gdb(target: str) -> str:
    names = _PROGRAMS[target]
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    raise DriverError(f"'{names[0]}' is missing; install it with: sudo apt-get install {names[0]}")


def debug_on_host(gdb: str, name: str, executable: bytes, options: list[str], arguments: list[str]) -> int:
    """Give gdb's exit status."""
    with (
        stopping_on_signals(),
        _saved(name, executable) as program,
        _running([gdb, *_first_options("run"), *options, "--args", str(program), *arguments]) as process,
    ):
        return _status(process)


def debug_in_simulator(gdb: str, name: str, elf: bytes, options: list[str], simulate: "Simulate") -> int:
    """Give gdb's exit status. It reaches the simulator by a socket in a private folder, so no port is opened."""
    from pasc.driver.simulator import gdb_server

    with stopping_on_signals(), ExitStack() as held:
        program = held.enter_context(_saved(f"{name}.elf", elf))
        listener = held.enter_context(socket.socket(socket.AF_UNIX))
        listener.bind(path := str(program.with_name("socket")))
        listener.listen()
        first = _first_options("continue", f"target extended-remote {path}")
        process = held.enter_context(_running([gdb, *first, *options, str(program)]))

        def simulate_and_tidy(control: Callable[["Run"], int]) -> int:
            def tidying(run: "Run") -> int:
                try:
                    return control(run)
                except Stopped:  # the simulator dies of the signal, and never comes back here
                    held.close()
                    raise

            return simulate(control=tidying)

        if link := _accept(listener, process):
            with link:
                gdb_server.serve(link, simulate_and_tidy)
        return _status(process)


def _first_options(start: str, *before: str) -> list[str]:
    commands = [*before, f"pasc-start {start}"]
    return ["-q", "-x", str(_SCRIPT), *(word for command in commands for word in ("-ex", command))]


@contextmanager
def _saved(name: str, content: bytes) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="pasc-") as folder:
        path = Path(folder, name)
        path.write_bytes(content)
        path.chmod(0o700)
        yield path


@contextmanager
def _running(command: list[str]) -> Iterator["subprocess.Popen[bytes]"]:
    """Run gdb on this process's streams, and leave the terminal's Ctrl-C to it."""
    with subprocess.Popen(command, close_fds=False) as process:
        earlier = {each: signal.signal(each, signal.SIG_IGN) for each in (signal.SIGINT, signal.SIGQUIT)}
        try:
            yield process
        finally:
            process.terminate()
            for number, handler in earlier.items():
                signal.signal(number, handler)


def _accept(listener: socket.socket, process: "subprocess.Popen[bytes]") -> socket.socket | None:
    """Wait for gdb, which never comes if it dislikes its options."""
    listener.settimeout(_POLL_SECONDS)
    while process.poll() is None:
        with suppress(TimeoutError):
            return listener.accept()[0]
    return None


def _status(process: "subprocess.Popen[bytes]") -> int:
    status = process.wait()
    return 128 - status if status < 0 else status
