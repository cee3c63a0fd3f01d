"""The files that boards load: writing each from a linked ELF file, and loading it as the board would."""

import struct
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pasc.driver.boards.elf import ABSOLUTE, ALLOCATED, UNDEFINED, Elf
from pasc.driver.boards.image import Layout
from pasc.driver.common.errors import DriverError

RECORD_BYTES = 32  # TUTOR keeps only 80 characters of a record

CPM_HEADER = struct.Struct(">H6IH")
CPM_MAGIC = 0x601A
CPM_TEXT_ADDRESS, CPM_HIGH_HALF = 2, 5
ABSOLUTE_LONG = 1
PC_RELATIVE = (4, 5, 6)


class Loaded(NamedTuple):
    pieces: list[tuple[int, bytes]]
    entry: int


def encode(format: str, elf: Elf, layout: Layout) -> bytes:
    if format == "exe":
        return elf.data
    if format == "asm":
        from pasc.driver.boards.to_motorola.writer import program_text

        return program_text(elf).encode()
    contents = joined(elf.segments(), layout.loaded.start, layout.loaded.size)
    if format == "cpm":
        return cpm_program(contents, elf, layout)
    return encode_pieces(format, [(layout.loaded.start, bytes(contents))], elf.entry)


def encode_pieces(format: str, pieces: list[tuple[int, bytes]], entry: int) -> bytes:
    """Write S-records or a raw image, from bytes and their addresses in rising order."""
    if format == "srec":
        return "".join(s_records(pieces, entry)).encode()
    return bytes(joined(pieces, pieces[0][0], pieces[-1][0] + len(pieces[-1][1]) - pieces[0][0]))


def joined(pieces: Iterable[tuple[int, bytes]], start: int, size: int) -> bytearray:
    contents = bytearray(size)
    for address, piece in pieces:
        contents[address - start : address - start + len(piece)] = piece
    return contents


def decode(format: str, data: bytes, start: int) -> Loaded:
    """Read an image. `start` is where the board puts a file that does not say where it goes."""
    if format == "exe":
        elf = Elf(data)
        return Loaded(list(elf.segments()), elf.entry)
    if format == "srec":
        return read_s_records(data.decode())
    return Loaded([(start, relocate_cpm_program(data, start) if format == "cpm" else data)], start)


def s_records(pieces: list[tuple[int, bytes]], entry: int) -> Iterator[str]:
    """Write an image as S-records: only S1, S2, S8 and S9, which every loader takes."""
    width = 2 if max(entry + 1, *(start + len(piece) for start, piece in pieces)) <= 0x10000 else 3

    def record(kind: int, address: int, data: bytes = b"") -> str:
        body = bytes([width + len(data) + 1]) + address.to_bytes(width) + data
        return f"S{kind}{body.hex().upper()}{~sum(body) & 255:02X}\r\n"

    for start, piece in pieces:
        for offset in range(0, len(piece), RECORD_BYTES):
            yield record(width - 1, start + offset, piece[offset : offset + RECORD_BYTES])
    yield record(11 - width, entry)


def read_s_records(text: str) -> Loaded:
    records = []
    for line in text.split():
        width, body = 2 if line[1] in "19" else 3, bytes.fromhex(line[4:-2])
        records.append((int.from_bytes(body[:width]), body[width:]))
    return Loaded(records[:-1], records[-1][0])


def cpm_program(contents: bytearray, elf: Elf, layout: Layout) -> bytes:
    """A header, the image linked at 0, and a word for each of its words that says whether it moves."""
    contents = contents.ljust(layout.variables.start, b"\0")
    marks = bytearray(len(contents))
    for section, place, kind, symbol in elf.relocations():
        if not kind or not elf.sections[section].flags & ALLOCATED:
            continue
        moves = symbol.section not in (ABSOLUTE, UNDEFINED)
        if moves != (kind in PC_RELATIVE):
            if kind != ABSOLUTE_LONG or place % 2:
                target = symbol.name or elf.sections[symbol.section].name
                raise DriverError(
                    f"CP/M cannot relocate the reference to '{target}' at ${place:06X}; use a long absolute address"
                )
            struct.pack_into(">HH", marks, place, CPM_HIGH_HALF, CPM_TEXT_ADDRESS)
    text_size = layout.code.size
    header = CPM_HEADER.pack(CPM_MAGIC, text_size, len(contents) - text_size, layout.variables.size, 0, 0, 0, 0)
    return header + contents + marks


def relocate_cpm_program(data: bytes, start: int) -> bytes:
    _, text_size, data_size, _, symbols_size, *_ = CPM_HEADER.unpack_from(data)
    contents = bytearray(data[CPM_HEADER.size : CPM_HEADER.size + text_size + data_size])
    marks = data[CPM_HEADER.size + len(contents) + symbols_size :]
    for index, (mark,) in enumerate(struct.iter_unpack(">H", marks)):
        if mark == CPM_HIGH_HALF:
            (address,) = struct.unpack_from(">I", contents, 2 * index)
            struct.pack_into(">I", contents, 2 * index, (address + start) & 0xFFFFFFFF)
    return bytes(contents)
