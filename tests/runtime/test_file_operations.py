"""Text files, typed files and files of blocks, and the codes of their failures."""

import ctypes
import random
import re
from pathlib import Path

import pytest
from runtime_library import CRUNCH, INTERACTIVE, PURGE, STRICT, TEXT, UNBUFFERED


@pytest.mark.parametrize(
    ("contents", "lines"),
    [
        (b"", []),
        (b"\xef\xbb\xbf", []),
        (b"\xef\xbb\xbfa\r\n\r\nb", [b"a", b"", b"b"]),
        (b"a\rb\r", [b"a", b"b"]),
        (b"a\r\n\x1astale\n", [b"a"]),
        (b"a\x1astale", [b"a"]),
    ],
)
def test_text_as_people_have_it(library, contents, lines):
    assert library.reading(contents).lines() == lines


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_wide_text_is_read_as_utf8(library, encoding):
    text = "".join(random.Random(3).choices(["a", "é", "語", "語", "😀", "\u0a0d", "\u1a1a", "\r\n"], k=30000)) + "z"
    assert library.reading(f"\ufeff{text}".encode(encoding) + b"\x1a").lines() == text.encode().split(b"\r\n")
    assert library.reading("\ufeff".encode(encoding)).lines() == []


@pytest.mark.parametrize(
    ("contents", "lines"),
    [
        ("12\r\né".encode("utf-16-le"), [b"12", "é".encode()]),
        ("5\n".encode("utf-16-be"), [b"5"]),
        (b"\xff\xfe\x00\xd8a\0\x00\xdc", ["\ufffda\ufffd".encode()]),
        (b"\xff", [b"\xff"]),
        (b"\xef\xbbx", [b"\xef\xbbx"]),
        (b"a\0b", [b"a\0b"]),
        (b"\1\0\2\0\3\0", [b"\1\0\2\0\3\0"]),
    ],
)
def test_text_without_a_whole_mark(library, contents, lines):
    assert library.reading(contents).lines() == lines


def test_line_ends_across_buffers(library):
    chance = random.Random(9)
    contents = b"x" * 65535 + b"\r\n" + bytes(chance.choices(b"abcdef\r\n", k=20000)) + b"end"
    assert library.reading(contents).lines() == re.split(b"\r\n|\r|\n", contents)


def test_integers(library):
    file = library.reading(b" +12\t-2147483648\n\n 2147483647,0000000000007")
    assert [file.read_integer() for _ in range(3)] == [12, -(2**31), 2**31 - 1]
    assert (file.read_char(), file.read_integer(), library.code()) == (ord(","), 7, 0)
    for text in [b"2147483648", b"-2147483649", b"4294967297", b"9" * 99, b"- 1", b"ten", b""]:
        assert (text, library.reading(text).read_integer(), library.code()) == (text, 0, 14)


def test_strings_stop_at_the_line_end_or_when_full(library):
    file = library.reading(b"x" * 300 + b"\nab\n")
    assert [len(file.string()), len(file.string()), len(file.string())] == [255, 45, 0]
    file.read_line()
    array = ctypes.create_string_buffer(4)
    file.read_array(array, 4)
    assert array.raw == b"ab  "


def test_fields(library):
    file = library.file().rewrite("out.txt")
    file.write_integer(-(2**31), -5)
    file.write_integer(7, 3)
    file.write_hex(-2, 3)
    file.write_hex(0xABC, 9)
    file.write_boolean(2, 1)
    file.write_boolean_cut(1, 2)
    file.write_text_cut(b"abc", 3, 2)
    file.page(1)
    file.page(1)
    file.write_char(ord("!"), 70000)
    file.close()
    assert Path("out.txt").read_bytes() == b"-2147483648  7FFE 00000ABCUNDEFTRab\n\f\f" + b"!".rjust(70000)


def test_the_buffer_variable_of_a_text_file(library):
    file = library.reading(b"ab\n")
    ctypes.memset(file.buffer_to_assign(), ord("J"), 1)
    assert (file.read_char(), file.window) == (ord("J"), b"b")
    file.get()
    assert (file.window, file.eoln(1)) == (b" ", 1)


def test_an_interactive_file_does_not_look_ahead(library):
    file = library.reading(b"a\nline\n57\n", TEXT | INTERACTIVE)
    assert [(file.read_char(), file.eoln(0)) for _ in range(2)] == [(ord("a"), 0), (ord(" "), 1)]
    file.read_line()
    assert (file.eoln(0), file.string(), file.eoln(0)) == (0, b"line", 1)
    file.read_line()
    assert file.read_integer() == 57
    file.read_line()
    assert not file.eof(0)
    file.read_char()
    assert (file.eof(0), library.code()) == (1, 0)
    file.read_char()
    assert library.code() == 3


@pytest.mark.parametrize(("mode", "code"), [(0, 0), (STRICT, 3)])
@pytest.mark.parametrize("kind", [TEXT, 0])
def test_only_a_strict_file_refuses_get_at_its_end(library, kind, mode, code):
    file = library.file(kind | mode, 4).rewrite().reset()
    file.get()
    assert (file.eof(1), library.code()) == (1, code)


@pytest.mark.parametrize("mode", [0, UNBUFFERED])
@pytest.mark.parametrize("size", [1, 6, 700])
def test_random_access_against_a_list(library, mode, size):
    chance = random.Random(size)
    model, place = [chance.randbytes(size) for _ in range(300)], 1
    Path("data").write_bytes(b"".join(model))
    file = library.file(mode, size).reset("data")
    model[0] = chance.randbytes(size)
    file.put_value(model[0])
    for _ in range(4000):
        action = chance.random()
        if action < 0.2:
            place = chance.randint(0, len(model))
            file.seek(place)
            if action < 0.1 and place < len(model):
                assert file.window == model[place]
        elif action < 0.55:
            model[place : place + 1] = [chance.randbytes(size)]
            file.put_value(model[place])
            place += 1
        else:
            file.get()
            assert file.eof(0) == (place == len(model))
            if place < len(model):
                assert file.window == model[place]
                place += 1
    file.close(CRUNCH)
    assert (Path("data").read_bytes(), library.code()) == (b"".join(model[:place]), 0)


def test_a_temporary_file_can_be_read_twice(library):
    values = [n.to_bytes(3, "big") for n in range(30000)]
    file, value = library.file(STRICT, 3).rewrite(), ctypes.create_string_buffer(3)
    for each in values:
        file.write_component(each, 3)
    for _ in range(2):
        file.reset()
        assert [file.read_component(value, 3) or value.raw for _ in values] == values
        assert (file.eof(1), library.code()) == (1, 0)


def test_blocks(library):
    Path("data").write_bytes(b"a" * 512 + b"b" * 100)
    file, data = library.file(0).reset("data"), ctypes.create_string_buffer(b"?" * 1536, 1536)
    assert (file.eof(0), file.block_read(data, 3, -1), file.eof(0)) == (0, 2, 1)
    assert data.raw == b"a" * 512 + b"b" * 100 + bytes(412) + b"?" * 512
    file.seek(1)
    assert (file.block_read(data, 1, -1), data.raw[:1]) == (1, b"b")
    assert (file.block_write(b"c" * 512, 1, -1), file.block_write(b"d" * 512, 1, 0)) == (1, 1)
    assert Path("data").read_bytes() == b"d" * 512 + b"b" * 100 + bytes(412) + b"c" * 512


def test_text_that_was_reset_can_be_written_at_its_start(library):
    file = library.reading(b"abcdef\nsecond")
    assert not file.eof(0)
    file.write(b"XY")
    file.close()
    assert (Path("input.txt").read_text(), library.code()) == ("XYcdef\nsecond", 0)


def test_text_that_was_partly_read_can_only_be_appended_to(library):
    file = library.reading(b"old")
    file.read_char()
    file.write(b"no")
    assert library.code() == 16
    file.read_line()
    file.write(b"new")
    file.close()
    assert (Path("input.txt").read_text(), library.code()) == ("old\nnew", 0)


def test_two_variables_on_one_file(library):
    writer = library.file().rewrite("shared.txt")
    writer.write(b"one\n")
    reader = library.file().reset("shared.txt")
    assert reader.string() == b"one"
    writer.write(b"two\n")
    assert reader.lines() == [b"", b"two"]


def test_reopening_closes_and_purge_removes(library):
    file = library.file().rewrite("first.txt  ")
    file.write(b"kept")
    file.rewrite("second.txt").close(PURGE)
    assert (Path("first.txt").read_text(), Path("second.txt").exists()) == ("kept", False)


FAILURES = {
    "missing": (10, lambda library: library.file().reset("absent")),
    "never written": (10, lambda library: library.file().reset()),
    "folder": (7, lambda library: library.file().reset(".")),
    "empty name": (7, lambda library: library.file().rewrite(" ")),
    "never opened": (13, lambda library: library.file().write_line()),
    "failed to open": (13, lambda library: (f := library.file().reset("absent"), library.code(), f.read_char())),
    "full disk": (8, lambda library: library.file(TEXT | UNBUFFERED).rewrite("/dev/full").write_line()),
    "full disk at close": (8, lambda library: (f := library.file().rewrite("/dev/full"), f.write_line(), f.close())),
    "read while writing": (3, lambda library: library.file().rewrite().read_char()),
    "read at the end": (3, lambda library: library.reading(b"").read_line()),
    "strict put after reset": (16, lambda library: library.file(STRICT, 1).rewrite().reset().put_value(b"x")),
    "strict put of nothing": (3, lambda library: library.file(STRICT, 1).rewrite().put()),
    "negative seek": (17, lambda library: library.file(0, 1).rewrite().seek(-1)),
}


@pytest.mark.parametrize("name", FAILURES)
def test_failure_codes(library, name):
    code, action = FAILURES[name]
    action(library)
    assert [library.code(), library.code()] == [code, 0]
