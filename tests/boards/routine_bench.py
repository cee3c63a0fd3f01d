"""Calls the library's routines directly, with gcc's convention."""

from contextlib import contextmanager, suppress

from pasc.driver.boards import formats
from pasc.driver.boards.description import Region, load_board
from pasc.driver.boards.link import link_image
from pasc.driver.boards.toolchain import assemble
from pasc.driver.simulator.machine import D0, D1, SP, Exit, Machine

RETURN, STACK, SCRATCH = 0x800, 0x7000, 0x20000
PRESERVED = (2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14)


class Bench:
    def __init__(self, machine, symbols):
        self.machine = machine
        self.symbols = symbols
        self.preserved = [machine.get(register) for register in PRESERVED]

    def call(self, name, arguments):
        """Gives d0:d1 as eight bytes."""
        machine = self.machine
        machine.set(SP, STACK)
        machine.write(STACK, RETURN.to_bytes(4) + arguments)
        machine.cpu.w_pc(self.symbols[name])
        with suppress(Exit):
            machine.run(10_000_000)
            raise AssertionError(f"{name} did not return")
        assert machine.get(SP) == STACK + 4
        assert [machine.get(register) for register in PRESERVED] == self.preserved
        assert machine.read(STACK + 4, len(arguments)) == arguments
        return machine.get(D0).to_bytes(4) + machine.get(D1).to_bytes(4)


def leave():
    raise Exit


@contextmanager
def bench_for(*names, check_addresses=False):
    references = assemble(".globl main\nmain: .long " + ", ".join(names) + "\n")
    image = link_image([("references", references)], load_board("sim"), "exe")
    machine = Machine([Region(0, 0x60000)], [], strict=True)
    try:
        machine.memory.set_trace_mode(check_addresses)
        for address, piece in formats.decode("exe", image.data, 0).pieces:
            machine.write(address, piece)
        machine.catch_exceptions()
        machine.hook(RETURN, leave)
        yield Bench(machine, image.symbols)
    finally:
        machine.close()
