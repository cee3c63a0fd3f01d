"""Real input and output against Python's exact arithmetic."""

import math
import random
import struct
from decimal import ROUND_HALF_UP, Context, Decimal
from pathlib import Path

EXACT = Context(prec=3000, rounding=ROUND_HALF_UP)
EDGES = [0.0, -0.0, 0.5, 2.5, 0.125, -0.004, 9.995, 99.5, 1e22, 1e23, 9.96e-100, 9.996e99, 5e-324, 2.0**53, 2.0**-1022]
EDGES += [math.nextafter(math.inf, 0), math.nextafter(2.0**-1022, 0), math.nextafter(2.0**-1021, 0)]


def samples(chance, count):
    yield from EDGES * 12
    for _ in range(count):
        anything = struct.unpack("d", chance.randbytes(8))[0]
        yield anything if math.isfinite(anything) else 1.0
        yield chance.uniform(-10, 10) * 10.0 ** chance.randint(-20, 20)
        yield chance.randint(-99999, 99999) / 2 ** chance.randint(0, 12)


def fixed(value, width, decimals):
    rounded = Decimal(value).quantize(Decimal(1).scaleb(-max(decimals, 0)), context=EXACT)
    return f"{rounded if rounded else rounded.copy_abs():f}".rjust(width)


def scientific(value, width, exponent_digits):
    magnitude = Decimal(abs(value))
    power = magnitude.adjusted() if value else 0
    while True:
        exponent = f"{abs(power):0{exponent_digits}}"
        last_place = Decimal(1).scaleb(-max(width - 5 - len(exponent), 1))
        digits = magnitude.scaleb(-power, EXACT).quantize(last_place, context=EXACT)
        if digits < 10:
            return f"{'-' if value < 0 else ' '}{digits:f}E{'-' if power < 0 else '+'}{exponent}"
        power += 1


def written(library, calls):
    file = library.file().rewrite("out.txt")
    for name, *arguments in calls:
        getattr(file, name)(*arguments)
        file.write_line()
    file.close()
    return Path("out.txt").read_text().splitlines()


def test_fixed_form(library):
    chance = random.Random(1)
    decimals = [-(2**31), 0, 1, 2, 2, 3, 4, 6, 10, 17, 26, 27, 40, 330, 1074, 1200]
    widths = [-(2**31), 0, 8, 30]
    cases = [(value, chance.choice(widths), chance.choice(decimals)) for value in samples(chance, 1500)]
    assert written(library, [("write_fixed", *case) for case in cases]) == [fixed(*case) for case in cases]


def test_scientific_form(library):
    chance = random.Random(2)
    widths = [-(2**31), 0, 8, 9, 10, 12, 16, 22, 24, 27, 40, 775, 1200]
    cases = [(value, chance.choice(widths), chance.randint(1, 4)) for value in samples(chance, 1500)]
    calls = [("write_scientific", value, width, ord("E"), digits) for value, width, digits in cases]
    assert written(library, calls) == [scientific(*case) for case in cases]


def test_infinities_and_nan_fill_the_field(library):
    calls = [("write_fixed", math.inf, 4, 2), ("write_scientific", -math.inf, 3, 69, 2)]
    assert written(library, [*calls, ("write_fixed", math.nan, 0, 2)]) == ["++++", "---", "?"]


def test_input_rounds_correctly(library):
    chance = random.Random(3)
    texts = ["0", "-0.0", "1e-400", "0e999999999999", "1e-999999999999", "0." + "0" * 900 + "1e901", "9" * 308]
    for value in samples(chance, 500):
        texts += [repr(value), f"{value:.{chance.randint(0, 14)}e}"]
        above = math.nextafter(abs(value), math.inf)
        if math.isfinite(above):
            halfway = EXACT.divide(EXACT.add(Decimal(abs(value)), Decimal(above)), 2)
            nudge = Decimal(1).scaleb(halfway.adjusted() - chance.choice([20, 769, 770, 900]))
            texts += [f"{each:e}" for each in (halfway, EXACT.add(halfway, nudge), EXACT.subtract(halfway, nudge))]
    texts = [text for text in texts if math.isfinite(float(text))]
    file = library.reading(" ".join(text.replace("e", chance.choice("eEdD")) for text in texts).encode())
    assert [file.read_real().hex() for _ in texts] == [float(text).hex() for text in texts]
    assert library.code() == 0


def test_bad_reals_are_zero_with_a_code(library):
    for text in [b"x", b"-", b".5", b"5.", b"1e", b"1e+", b"1.7976931348623159e308", b"1e999999999999", b" \n"]:
        assert (text, library.reading(text).read_real(), library.code()) == (text, 0, 14)


def test_powers_of_ten(library):
    exponents = [-(2**31), *range(-330, 315), 2**31 - 1]
    assert [library.power_of_ten(n) for n in exponents] == [float(f"1e{n}") for n in exponents]
