"""Linking objects and the run-time library into an image for a board."""

from collections.abc import Sequence

from pasc.driver.boards import elf, formats, sources, vectors, whole_assembly
from pasc.driver.boards.description import Board, Region
from pasc.driver.boards.image import Image, Layout
from pasc.driver.boards.library import library_for
from pasc.driver.boards.link_errors import explain_failure
from pasc.driver.boards.toolchain import run_binutil, scratch_folder
from pasc.driver.common.errors import DriverError
from pasc.runtime import BOARD_CALL_TABLE

ARCHIVE_MAGIC = b"!<arch>\n"

# Only numbers are ever put in here, so nothing that a user wrote can change its meaning.
SCRIPT = """
ENTRY(_start)
SECTIONS {{
    .text {code_start:#x} : {{
        __code_start = .;
        {first}
        *(.text .text.*)
        INPUT_SECTION_FLAGS(SHF_ALLOC & !SHF_WRITE) *(.rodata .rodata.* [!.]* .data.rel.ro*)
        . = ALIGN(2);
        __code_calls = .;
        {call_table}
        __code_calls_end = .;
        . = ALIGN(4);
        __code_end = .;
    }}
    .data {data_start} : {data_load} {{
        __data_start = .;
        *(.data .data.*)
        . = ALIGN(4);
        __data_end = .;
    }}
    __data_image = {data_image};
    .bss (NOLOAD) : {{
        __bss_start = .;
        *(.bss .bss.* COMMON)
        . = ALIGN(4);
        __bss_end = .;
    }}
    .constructors : {{ KEEP(*(.init_array* .ctors*)) }}
    /DISCARD/ : {{ *(.comment .note .note.* .eh_frame) {discarded} }}
}}
"""
# Of the library, a debugger is told only the frames. With its lines, `step` would lead into it.
LIBRARY_LINES = "EXCLUDE_FILE(input*.o) *(.debug_[!f]*)"
OUTPUT_SECTIONS = (".text", ".data", ".bss")


def link_image(objects: Sequence[tuple[str, bytes]], board: Board, format: str, call_stacks: bool = False) -> Image:
    """Link a program for a board. Each object is its name for messages, and the contents of a .o or .a file."""
    if format == "cpm" and board.system != "cpm68k":
        raise DriverError(f"board '{board.name}' does not run CP/M programs")
    if format in ("srec", "bin") and board.system == "cpm68k":
        raise DriverError(f"board '{board.name}' cannot load --emit {format}; leave it out for a .68K file")
    if whole_assembly.is_whole(objects):
        return whole_assembly.link(*objects[0], board, format)
    inputs = [*objects, *sources.of_board(board)]
    linked = run_linker(inputs, board, format, call_stacks)

    for section in linked.sections:
        if section.flags & elf.ALLOCATED and section.size and section.name not in OUTPUT_SECTIONS:
            raise DriverError(f"the section '{section.name}' has no place on a board; use .text, .data or .bss")
    symbols = {symbol.name: symbol.value for symbol in linked.symbols if symbol.binding != elf.LOCAL}
    layout = layout_of(symbols)
    check_fit(layout, board, format)
    return Image(formats.encode(format, linked, layout), format, layout, symbols, labels_of(linked), linked.data)


def run_linker(inputs: Sequence[tuple[str, bytes]], board: Board, format: str, call_stacks: bool = False) -> elf.Elf:
    for name, contents in inputs:
        if not elf.is_68000_object(contents) and not contents.startswith(ARCHIVE_MAGIC):
            raise DriverError(f"'{name}' is not an object file for the 68000")
        if elf.is_compiled_for_later_processor(contents):
            raise DriverError(f"'{name}' was compiled for a later processor; give pasc its source, or use gcc -m68000")
        vectors.refuse_object(name, contents, board)
    has_handlers = any(vectors.mentioned(contents) for _, contents in inputs)
    library = library_for(board)
    files = {f"input{index}.o": each for index, each in enumerate(inputs)}
    with scratch_folder() as folder:
        for file, (_, contents) in files.items():
            (folder / file).write_bytes(contents)
        (folder / "board.ld").write_text(linker_script(board, format, has_handlers, LIBRARY_LINES, call_stacks))
        # check_fit says more about a program that is too large than the linker's own check would.
        options = ["-T", "board.ld", "-n", "--gc-sections", "--no-check-sections", "-z", "noexecstack", "-o", "image"]
        options += ["--emit-relocs"] if format in ("cpm", "asm") else []
        options += [] if any(b".debug_" in contents for _, contents in inputs) else ["--strip-debug"]
        result = run_binutil("ld", [*options, "--start-group", *files, *library, "--end-group"], folder, check=False)
        if result.returncode:
            raise DriverError(explain_failure(result.stderr, files, board))
        return elf.Elf((folder / "image").read_bytes())


def linker_script(
    board: Board, format: str, may_have_handlers: bool = True, discarded: str = "", call_stacks: bool = False
) -> str:
    first = ["KEEP(*(.entry))"]
    if board.vectors != "none":
        # The processor starts from the head of a ROM; a loader starts from the first byte.
        first.insert(0 if board.rom else 1, "KEEP(*(.vectors))")

    if board.rom:
        data_start, data_load = f"{board.ram.start:#x}", "AT(__code_end)"
    elif board.restartable and format not in ("cpm", "asm"):
        data_start, data_load = "ALIGN(__code_end + SIZEOF(.data), ALIGNOF(.data))", "AT(__code_end)"
    else:
        data_start, data_load = "", ""
    script = SCRIPT.format(
        code_start=0 if format == "cpm" else (board.rom or board.ram).start,
        first=" ".join(first),
        data_start=data_start,
        data_load=data_load,
        data_image="__code_end" if data_load else "__data_start",
        discarded=discarded,
        call_table=f"*({BOARD_CALL_TABLE})" if call_stacks else "",
    )
    if call_stacks:
        script += "EXTERN(pasc_board_has_call_stacks)\n"

    numbers = {"__stack_top": board.ram.end, "__stack_size": board.stack_size, "__stack_margin": board.stack_margin}
    numbers |= {"__turns_in_millisecond": board.clock // 10_000, "__has_format_word": board.has_format_word}
    if board.serial:
        numbers["__serial_setting"] = board.serial.setting
        numbers |= {f"__serial_register_{index}": address for index, address in enumerate(board.serial.registers)}
    script += "".join(f"{name} = {number:#x};\n" for name, number in numbers.items())
    if board.vectors != "none":
        script += "EXTERN(pasc_vectors)\n"
    elif may_have_handlers and board.system in vectors.MONITORS:
        script += "EXTERN(pasc_handlers)\n"
    return script


def layout_of(symbols: dict[str, int]) -> Layout:
    def region(part: str) -> Region:
        start = symbols[f"__{part}_start"]
        return Region(start, start + (symbols[f"__{part}_end"] - start) % (1 << 32))

    code, data = region("code"), region("data")
    return Layout(code, data, region("bss"), Region(code.start, symbols["__data_image"] + data.size))


def check_fit(layout: Layout, board: Board, format: str) -> None:
    def require(needed: int, available: int, what: str, parts: str) -> None:
        if needed > available:
            raise DriverError(
                f"the program is too large for board '{board.name}': "
                f"it needs {needed:,} bytes of {what} ({parts}), and there are {available:,}"
            )

    loaded = f"code {layout.code.size:,}, data {layout.data.size:,}"
    if board.rom:
        require(layout.loaded.size, board.rom.size, "ROM", loaded)
    if board.image_limit:
        require(layout.loaded.size, board.image_limit, "room for loading", loaded)
    in_ram = layout.variables.end - (0 if format == "cpm" else board.ram.start)
    parts = f"data {layout.data.size:,}" if board.rom else loaded
    parts += f", variables {layout.variables.size:,}, stack {board.stack_size:,}"
    require(in_ram + board.stack_size, board.ram.size, "RAM", parts)


def labels_of(linked: elf.Elf) -> list[tuple[int, str]]:
    """List a name for each address. Of several, a declared routine or variable is the most telling."""
    placed = [
        symbol
        for symbol in linked.symbols
        if symbol.kind <= elf.FUNCTION
        and 0 < symbol.section < len(linked.sections)
        and linked.sections[symbol.section].flags & elf.ALLOCATED
        and not (symbol.binding != elf.LOCAL and symbol.name.startswith(("__code_", "__data_", "__bss_")))
    ]
    placed.sort(key=lambda symbol: (symbol.kind != elf.NO_TYPE, symbol.size))
    return sorted({symbol.value: symbol.name for symbol in placed}.items())
