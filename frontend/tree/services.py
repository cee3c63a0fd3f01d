"""The functions of the C runtime, as declared in runtime/include, which a test compares with this."""

from dataclasses import dataclass
from enum import Enum, auto


class Passed(Enum):
    """How a value travels. Each value is the letter for it in a signature."""

    SITE = "s"  # the place of the call, which lowering adds
    INTEGER = "i"
    DOUBLE = "d"
    POINTER = "p"
    TEXT = "t"  # a pointer and a length
    NOTHING = ""


class Effect(Enum):
    """The most that a function does, which tells the optimiser what it may assume."""

    NONE = auto()
    READS = auto()  # what its arguments point to
    WRITES = auto()
    RUNTIME_STATE = auto()  # also the runtime's own memory, or an error
    ANYTHING = auto()  # also any memory that the program has let escape
    KEEPS_ADDRESSES = auto()  # also keeps or returns the pointers that it is given
    STOPS = auto()
    CALLS_BACK = auto()
    JUMPS = auto()


@dataclass(frozen=True, eq=False)
class Service:
    symbol: str
    parameters: tuple[Passed, ...]
    result: Passed
    effect: Effect


SERVICES: dict[str, Service] = {}


def declare(signatures: dict[Effect, str]) -> None:
    """Enter functions, each written as name(parameters)result. A dialect's library may add its own."""
    for effect, listed in signatures.items():
        for signature in listed.split():
            name, _, rest = signature.partition("(")
            parameters, _, result = rest.partition(")")
            SERVICES[name] = Service(f"pasc_{name}", tuple(map(Passed, parameters)), Passed(result), effect)


_COMMON = {
    Effect.NONE: "sin(d)d cos(d)d arctan(d)d exp(d)d ln(d)d power_of_ten(i)d wild_pointer(i)p",
    Effect.READS: """
        compare(tt)i compare_padded(tt)i position(tt)i scan_equal(iip)i scan_unequal(iip)i
        set_equal(ppi)i set_subset(ppi)i set_outsider(piii)i""",
    Effect.WRITES: """
        move_left(ppi) move_right(ppi) fill(pii) delete(pii) insert(tpii)
        set_union(pppi) set_intersection(pppi) set_difference(pppi) set_resize(pipi) set_include(piii)""",
    Effect.RUNTIME_STATE: """
        new(i)p dispose(spi) memory_available()i argument_count()i io_done() io_result()i stack_is_full(p)i""",
    Effect.KEEPS_ADDRESSES: """
        release(sp) pointer(ip)p buffer(sp)p buffer_to_assign(sp)p closed_buffer(spi)p
        bind(pit) reset(spii) rewrite(spii) reset_named(spiit) rewrite_named(spiit)""",
    Effect.ANYTHING: """
        arguments()p mark()p close(spi) close_within(pi) get(sp) put(sp) seek(spi) eof(spi)i eoln(spi)i
        read_component(sppi) write_component(sppi) block_read(sppii)i block_write(sppii)i
        read_char(sp)i read_integer(sp)i read_real(sp)d read_string(sppi) read_array(sppi) read_line(sp)
        number_meets_end(sp)i
        write_char(spii) write_text(spti) write_text_cut(spti) write_boolean(spii) write_boolean_cut(spii)
        write_integer(spii) write_hex(spii) write_fixed(spdii) write_scientific(spdiii) write_line(sp) page(spi)
        goto_xy(ii) call(tpppi)i
        unit_read(sipii) unit_write(sipii) unit_clear(si) unit_status(sipi) unit_busy(si)i""",
    Effect.STOPS: "halt(i) fail(sp) fail_value(sppi) fail_values(sppiii) fail_real(spd)",
    Effect.CALLS_BACK: "run_body(ppp)",
    Effect.JUMPS: "goto(pi)",
}


declare(_COMMON)
