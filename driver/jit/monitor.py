"""The thread that watches a running program's counts, asks for optimised code and swaps it in."""

from __future__ import annotations

import _thread
import ctypes
import mmap
import os
import select
import signal
import sys
import time
from contextlib import suppress

from pasc.driver.jit.heat import Heat, Shape
from pasc.driver.jit.image import Image
from pasc.driver.jit.optimiser import Optimiser

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from pasc.codegen.jit import Loader
    from pasc.driver.jit.optimiser import Optimise

POINTS = "pasc..points"  # for each, the address of its code and its count
_POINT_SIZE = 16
_SHORTEST_NAP, _LONGEST_NAP = 0.003, 0.05  # seconds; they grow while nothing is hot
_ROOM_FOR_LLVM = 256 << 20


class Monitor:
    def __init__(self, image: Image, shapes: list[Shape], optimise: Optimise, forced: bool) -> None:
        """If the switching is `forced`, only the program's own questions are answered, and a failure is shown."""
        self._image = image
        self._is_forced = forced
        self._table = image.address_of(POINTS)
        self._words = memoryview((ctypes.c_char * (len(shapes) * _POINT_SIZE)).from_address(self._table)).cast("B")
        self._words = self._words.cast("Q")
        self._optimise = optimise
        self._optimiser: Optimiser | None = None
        self._loader: Loader | None = None
        self._room: mmap.mmap | None = None
        self._asked: int | None = None
        self.heat = Heat(shapes)
        self.arrived: dict[int, tuple[str, str]] = {}  # the key and the symbol of each point's new code

    def switch(self, point: int, address: int) -> None:
        """Make the program use some code from its next pass of a point. One aligned store does it."""
        self._words[2 * point] = address
        self.heat.settled.add(point)

    def run(self, arguments: list[str], begin: Callable[[], None]) -> int:
        """Run the program under watch. Where there is no room for a process or a thread, it stays on quick code."""
        ended = _thread.allocate_lock()
        (questions, asking), (answers, answering) = os.pipe(), os.pipe()
        with suppress(OSError, RuntimeError):
            self._optimiser = Optimiser(self._optimise)
            self._keep_room_for_llvm()
            self._start_thread(ended, questions, answering)
            self._image.runtime.pasc_set_optimiser(asking, answers)
        begin()
        status = self._image.run(arguments)
        os.write(asking, bytes(8))  # which is no point's address
        with ended:
            return status

    def _keep_room_for_llvm(self) -> None:
        """Hold some addresses until LLVM is loaded. Under a limit, the heap takes nearly all that are left."""
        if "llvmlite.binding" not in sys.modules:
            with suppress(OSError):
                self._room = mmap.mmap(-1, _ROOM_FOR_LLVM, flags=mmap.MAP_PRIVATE, prot=0)

    def _start_thread(self, ended: _thread.LockType, questions: int, answering: int) -> None:
        def watch() -> None:
            try:
                self._watch(questions, answering)
            except Exception as error:  # the program is right without it
                self._complain(f"{type(error).__name__}: {error}")
                self.end_optimiser()
            finally:
                os.close(answering)
                ended.release()

        earlier = signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())  # they are all the program's
        try:
            ended.acquire()
            _thread.start_new_thread(watch, ())
        except RuntimeError:
            ended.release()
            raise
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, earlier)

    def _watch(self, questions: int, answering: int) -> None:
        assert self._optimiser
        events, nap, looked = select.poll(), _SHORTEST_NAP, time.monotonic()
        events.register(questions, select.POLLIN)
        events.register(self._optimiser.replies, select.POLLIN)
        while True:
            ready = dict(events.poll(nap * 1000))
            if questions in ready:
                if not (address := int.from_bytes(os.read(questions, 8), sys.byteorder)):
                    return
                self._look()
                self.finish([(address - self._table) // _POINT_SIZE, *self.heat.hot()])
                os.write(answering, b".")
            elif ready:
                self._take_answer()
            if time.monotonic() - looked >= _SHORTEST_NAP:
                self._look()
                looked = time.monotonic()
            if self._asked is None and (hot := self.heat.hot()):
                self._ask(hot[0])
            nap = min(nap * 1.1, _LONGEST_NAP) if self._asked is None else _SHORTEST_NAP * 3

    def _look(self) -> None:
        if not self._is_forced:
            self.heat.look(self._words[1::2].tolist())

    def _ask(self, point: int) -> None:
        assert self._optimiser
        self._asked = point
        self._optimiser.ask(point)
        if not self._loader:
            if self._room:
                self._room.close()
            from pasc.codegen.jit import Loader

            self._loader = Loader()

    def _take_answer(self) -> None:
        assert self._optimiser
        answer = self._optimiser.answer()
        assert self._loader and self._asked is not None
        point, self._asked = self._asked, None
        self.heat.settled.add(point)
        if isinstance(answer, str):
            self._complain(answer)
            return
        key, symbol, code, needed = answer
        self.arrived[point] = key, symbol
        known = {name: address for name in needed if (address := self._image.address_of(name))}
        try:
            self.switch(point, self._loader.load(code, [symbol], known)[0])
        except RuntimeError as error:  # such as memory too far from the variables; the next run will link it in
            self._complain(str(error))

    def _complain(self, cause: str) -> None:
        if self._is_forced or os.environ.get("PASC_TRACEBACK"):
            print(f"pasc: internal error in the optimiser ({cause})", file=sys.stderr, flush=True)

    def finish(self, points: list[int]) -> None:
        """Wait until these points have their code."""
        if self._asked is not None:
            self._take_answer()
        for point in points:
            if self._optimiser and point not in self.heat.settled:
                self._ask(point)
                self._take_answer()

    def end_optimiser(self) -> None:
        if self._optimiser:
            self._optimiser.end()
        self._optimiser = self._asked = None
