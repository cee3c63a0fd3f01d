#include "wide.h"

enum { BIAS = 1022, INFINITE_EXPONENT = 0x7FF, SPARE_BITS = 11 };

const uint64_t pasc_inverse_factorials[] = {
    FIXED_ONE / 1,
    FIXED_ONE / 1,
    FIXED_ONE / 2,
    FIXED_ONE / 6,
    FIXED_ONE / 24,
    FIXED_ONE / 120,
    FIXED_ONE / 720,
    FIXED_ONE / 5040,
    FIXED_ONE / 40320,
    FIXED_ONE / 362880,
    FIXED_ONE / 3628800,
    FIXED_ONE / 39916800,
    FIXED_ONE / 479001600,
    FIXED_ONE / 6227020800,
    FIXED_ONE / 87178291200,
    FIXED_ONE / 1307674368000,
    FIXED_ONE / 20922789888000,
    FIXED_ONE / 355687428096000,
    FIXED_ONE / 6402373705728000,
    FIXED_ONE / 121645100408832000,
};

const uint64_t pasc_inverse_odds[] = {
    FIXED_ONE / 1,  FIXED_ONE / 3,  FIXED_ONE / 5,  FIXED_ONE / 7,  FIXED_ONE / 9,  FIXED_ONE / 11,
    FIXED_ONE / 13, FIXED_ONE / 15, FIXED_ONE / 17, FIXED_ONE / 19, FIXED_ONE / 21, FIXED_ONE / 23,
};

static uint64_t shifted_down(uint64_t bits, int places)
{
    return places < 64 ? bits >> places : 0;
}

Wide pasc_wide(uint64_t fraction, int exponent, bool negative)
{
    if (!fraction)
        return (Wide){0, INT16_MIN / 4, negative};
    for (; !(fraction >> 48); exponent -= 16)
        fraction <<= 16;
    for (; (int64_t)fraction > 0; exponent--)
        fraction += fraction;
    return (Wide){fraction, exponent, negative};
}

Wide pasc_widen(double finite)
{
    uint64_t bits = bits_of(finite), fraction = bits << SPARE_BITS;
    int exponent = bits >> 52 & INFINITE_EXPONENT;
    return pasc_wide(exponent ? fraction | FIXED_ONE : fraction << 1, exponent - BIAS, bits >> 63);
}

double pasc_narrow(Wide number)
{
    int exponent = number.exponent + BIAS;
    if (exponent < 1) {
        number.fraction = shifted_down(number.fraction, 1 - exponent);
        exponent = 1;
    }
    if (exponent >= INFINITE_EXPONENT) {
        number.fraction = FIXED_ONE;
        exponent = INFINITE_EXPONENT;
    }
    /* The leading one, and a carry from rounding, are added into the exponent. */
    uint64_t rounded = (number.fraction >> SPARE_BITS) + (number.fraction >> (SPARE_BITS - 1) & 1);
    union {
        uint64_t bits;
        double number;
    } both = {((uint64_t)(exponent - 1) << 52) + rounded + ((uint64_t)number.negative << 63)};
    return both.number;
}

Wide pasc_wide_add(Wide left, Wide right)
{
    bool in_order = left.exponent == right.exponent ? left.fraction >= right.fraction : left.exponent > right.exponent;
    const Wide *larger = in_order ? &left : &right, *smaller = in_order ? &right : &left;
    uint64_t aligned = shifted_down(smaller->fraction, larger->exponent - smaller->exponent);
    if (left.negative != right.negative)
        return pasc_wide(larger->fraction - aligned, larger->exponent, larger->negative);
    return pasc_wide((larger->fraction >> 1) + (aligned >> 1), larger->exponent + 1, larger->negative);
}

Wide pasc_wide_multiply(Wide left, Wide right)
{
    uint64_t product = pasc_multiply_fractions(left.fraction, right.fraction);
    return pasc_wide(product, left.exponent + right.exponent, left.negative != right.negative);
}

Wide pasc_wide_divide(Wide dividend, Wide divisor)
{
    uint64_t quotient = pasc_divide_fractions(dividend.fraction >> 1, divisor.fraction);
    return pasc_wide(quotient, dividend.exponent + 1 - divisor.exponent, dividend.negative != divisor.negative);
}

/* Sums the series in fixed point. The terms shrink fast enough for every partial sum to stay between 0 and 2. */
Wide pasc_wide_series(Wide x, const uint64_t *terms, int stride, int count)
{
    uint64_t magnitude = shifted_down(x.fraction, -x.exponent);
    const uint64_t *term = terms + (count - 1) * stride;
    uint64_t sum = *term;
    while (term > terms) {
        term -= stride;
        uint64_t product = pasc_multiply_fractions(magnitude, sum);
        sum = x.negative ? *term - product : *term + product;
    }
    return pasc_wide(sum, 1, false);
}
