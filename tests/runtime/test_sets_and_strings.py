"""Sets, strings and raw memory against models in Python."""

import ctypes
import operator
import random
import sys

FENCE = b"\xa5" * 8


def storage(contents):
    return ctypes.create_string_buffer(contents + FENCE, len(contents) + len(FENCE))


def contents_of(buffer):
    assert buffer.raw.endswith(FENCE)
    return buffer.raw[: -len(FENCE)]


def as_set(bits, size):
    return storage(bits.to_bytes(size, sys.byteorder))


def bits_of(buffer):
    return int.from_bytes(contents_of(buffer), sys.byteorder)


def test_set_operations(library):
    chance = random.Random(4)
    operations = [
        (library.set_union, operator.or_),
        (library.set_intersection, operator.and_),
        (library.set_difference, lambda left, right: left & ~right),
    ]
    for _ in range(500):
        size, new_size = chance.randint(1, 40), chance.randint(1, 40)
        left = chance.getrandbits(8 * size)
        right = chance.choice([left ^ 1 << chance.randrange(8 * size), left, chance.getrandbits(8 * size)])
        for function, model in operations:
            result = as_set(left, size)
            function(result, result, as_set(right, size), size)
            assert bits_of(result) == model(left, right)
        assert library.set_equal(as_set(left, size), as_set(right, size), size) == (left == right)
        assert library.set_subset(as_set(left, size), as_set(right, size), size) == (left & ~right == 0)
        resized = storage(b"\xff" * new_size)
        library.set_resize(resized, new_size, as_set(left, size), size)
        assert bits_of(resized) == left % 2 ** (8 * new_size)


def test_set_ranges(library):
    chance = random.Random(5)
    for _ in range(3000):
        size = chance.randint(1, 12)
        low, high = (chance.choice([chance.randint(-9, 110)] * 8 + [-(2**31), 2**31 - 1]) for _ in range(2))
        members = set(chance.sample(range(8 * size), chance.randint(0, 3)))
        bits = as_set(sum(1 << n for n in members), size)
        outsiders = [n for n in members if not low <= n <= high]
        assert library.set_outsider(bits, size, low, high) == min(outsiders, default=-1)
        library.set_include(bits, size, low, high)
        assert bits_of(bits) == sum(1 << n for n in range(8 * size) if n in members or low <= n <= high)


def test_string_operations(library):
    chance = random.Random(6)

    def edited(text, capacity, edit):
        string = storage(bytes([len(text)]) + text.ljust(capacity))
        edit(string)
        return contents_of(string)[1 : 1 + string.raw[0]]

    def check(text, other, capacity, index, count):
        order = library.compare(text, len(text), other, len(other))
        assert (order < 0, order == 0) == (text < other, text == other)
        assert library.position(other, len(other), text, len(text)) == text.find(other) + 1

        shorter = text[: index - 1] + text[index - 1 + count :] if index >= 1 and count >= 1 else text
        assert edited(text, capacity, lambda string: library.delete(string, index, count)) == shorter

        def longer(part):
            return (text[: index - 1] + part + text[index - 1 :])[:capacity] if 1 <= index <= len(text) + 1 else text

        def insert_itself(string):
            library.insert(ctypes.addressof(string) + 1, len(text), string, capacity, index)

        assert edited(text, capacity, lambda s: library.insert(other, len(other), s, capacity, index)) == longer(other)
        assert edited(text, capacity, insert_itself) == longer(text)

    for _ in range(3000):
        text, other = (bytes(chance.choices(b"ab\xff", k=chance.randint(0, most))) for most in (9, 3))
        index, count = (chance.choice([*range(-1, 12), 2**31 - 1]) for _ in range(2))
        check(text, other, len(text) + chance.randint(0, 5), index, count)


def test_overlapping_moves_go_byte_by_byte(library):
    chance = random.Random(7)
    for _ in range(1000):
        source, destination, count = chance.randrange(20), chance.randrange(20), chance.randint(-2, 20)
        for move, order in [(library.move_left, range(count)), (library.move_right, range(count)[::-1])]:
            model = bytearray(range(40))
            memory = storage(bytes(model))
            move(ctypes.addressof(memory) + source, ctypes.addressof(memory) + destination, count)
            for i in order:
                model[destination + i] = model[source + i]
            assert contents_of(memory) == model


def test_scans_run_both_ways(library):
    text = storage(b"aaab\xffccc")
    start = ctypes.addressof(text)
    assert [library.scan_equal(8, 255, start), library.scan_equal(3, ord("b"), start)] == [4, 3]
    assert [library.scan_unequal(8, ord("a"), start), library.scan_unequal(-8, ord("c"), start + 7)] == [3, -3]
    assert library.scan_equal(-5, ord("z"), start + 7) == -5
