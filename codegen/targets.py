"""What lowering needs to know of a target."""

from pasc.frontend.records import record
from pasc.frontend.semantics.layout import DataModel


@record(frozen=True)
class Target:
    model: DataModel
    triple: str
    data_layout: str
    convention: str  # LLVM's name for the calling convention of Pascal routines
    pushes_structures: bool  # sets, and structures of up to four bytes, are passed whole, as in E.8
    word_bytes: int
    register_set_bytes: int  # larger sets are worked on in memory
    variable_align: int
    cleared_bytes: int  # local variables up to this size start as zero, which mostly costs nothing
    function_attributes: tuple[str, ...] = ()
    has_guard_page: bool = False
    interrupt_convention: str = ""
    debugger_sink: str = ""  # if a debugger sees only variables in memory: the global that their addresses are put in


def host() -> Target:
    from pasc.codegen import native

    return Target(
        model=HOST_MODEL,
        triple=native.triple(),
        data_layout=native.data_layout(),
        convention="",
        pushes_structures=False,
        word_bytes=8,
        register_set_bytes=32,
        variable_align=16,
        cleared_bytes=64,
        function_attributes=('"probe-stack"="inline-asm"', "uwtable"),  # a large frame must not skip the guard page
        has_guard_page=True,
    )


def m68k() -> Target:
    from pasc.codegen.m68k.target import DATA_LAYOUT, DEBUGGER_SINK, INTERRUPT_CONVENTION, TRIPLE

    return Target(
        model=M68K_MODEL,
        triple=TRIPLE,
        data_layout=DATA_LAYOUT,
        convention="m68k_rtdcc",
        pushes_structures=True,
        word_bytes=4,
        register_set_bytes=4,
        variable_align=2,
        cleared_bytes=16,
        interrupt_convention=INTERRUPT_CONVENTION,
        debugger_sink=DEBUGGER_SINK,
    )


HOST_MODEL = DataModel(pointer_size=8, big_endian=False, largest_object=2**31 - 2**26, is_bare=False)
M68K_MODEL = DataModel(pointer_size=4, big_endian=True, largest_object=2**24, is_bare=True)
