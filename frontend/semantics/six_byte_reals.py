"""Reals as Turbo Pascal stored them: an exponent, then a fraction of 39 bits from its low byte, then the sign.

The value is (1 + fraction / 2**39) * 2**(exponent - 129), or 0 if the exponent is 0. So 1.5 is 81 00 00 00 00 40.
"""

import math

LIMIT = 2.0**127  # all values are smaller
_FRACTION_BITS, _BIAS = 39, 128


def rounded(value: float) -> float:
    """The nearest value that can be stored, or an infinity."""
    if not math.isfinite(value):
        return value
    fraction, exponent = math.frexp(abs(value))
    if exponent > _BIAS:
        return math.copysign(math.inf, value)
    nearest = math.ldexp(math.floor(math.ldexp(fraction, _FRACTION_BITS + 1) + 0.5), exponent - _FRACTION_BITS - 1)
    if nearest < 2.0**-_BIAS:
        return 0.0
    return math.copysign(nearest if nearest < LIMIT else math.inf, value)


def encode(value: float) -> bytes:
    if not (value := rounded(value)):
        return bytes(6)
    fraction, exponent = math.frexp(abs(value))
    bits = int(math.ldexp(fraction, _FRACTION_BITS + 1)) % (1 << _FRACTION_BITS) | (value < 0) << _FRACTION_BITS
    return bytes([exponent + _BIAS]) + bits.to_bytes(5, "little")


def decode(image: bytes) -> float:
    is_negative, bits = divmod(int.from_bytes(image[1:], "little"), 1 << _FRACTION_BITS)
    magnitude = math.ldexp(bits + (1 << _FRACTION_BITS), image[0] - _BIAS - _FRACTION_BITS - 1) if image[0] else 0.0
    return -magnitude if is_negative and magnitude else magnitude
