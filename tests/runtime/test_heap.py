"""new, dispose, mark and release."""

import ctypes
import random
from pathlib import Path


def test_blocks_keep_their_contents_through_any_history(library):
    chance = random.Random(8)
    live, marks = [], []

    def intact(address, contents):
        return ctypes.string_at(address, len(contents)) == contents

    for step in range(30000):
        action = chance.random()
        if action < (0.7 if step // 2500 % 2 == 0 else 0.3):
            size = chance.randint(0, chance.choice([8, 40, 200, 1500, 9000]))
            if address := library.new(size):
                contents = chance.randbytes(size)
                ctypes.memmove(address, contents, size)
                live.append((step, address, contents))
        elif action < 0.998 and live:
            _, address, contents = live.pop(chance.randrange(len(live)))
            assert intact(address, contents)
            library.dispose(None, address, len(contents))
        elif action < 0.999 or not marks:
            marks.append((step, library.mark()))
        else:
            since, mark = marks.pop()
            library.release(None, mark)
            live = [block for block in live if block[0] < since]
    assert all(intact(address, contents) for _, address, contents in live)


def test_memory_freed_in_one_size_serves_another(library):
    base = library.mark()
    for size in [16, 48, 5000, 100, 30000, 24, 2000, 64, 80, 96, 112, 128]:
        blocks = [library.new(size) for _ in range(120000 // size)]
        assert all(blocks)
        random.Random(size).shuffle(blocks)
        for block in blocks:
            library.dispose(None, block, size)
    assert library.mark() - base < 700000


def test_exhaustion_gives_nil_and_loses_nothing(library):
    whole = library.memory_available()
    blocks = list(iter(lambda: library.new(4000), None))
    assert library.memory_available() < 4000
    for block in blocks:
        library.dispose(None, block, 4000)
    assert library.memory_available() == whole
    assert library.new(whole + 1) is None
    assert library.new(whole)


def test_release_closes_its_own_files_and_spares_the_others(library):
    mark = library.mark()
    library.file(address=library.new(8)).rewrite("inner.txt").write(b"inner")
    outer = library.file().rewrite("outer.txt")
    outer.write(b"outer")
    library.release(None, mark)
    assert Path("inner.txt").read_text() == "inner"
    ctypes.memset(library.new(150000), 255, 150000)
    outer.close()
    assert Path("outer.txt").read_text() == "outer"
