/* The exponential function and the natural logarithm. */
#include "wide.h"

/* The first 64 bits of ln 2 after the point, and the next 16. */
#define LN_2 0xB17217F7D1CF79ABULL
#define LN_2_TAIL 0xC9E3
#define LOG2_E 0xB8AA3B295C17F0BCULL
#define SQRT_HALF 0xB504F333F9DE6484ULL

/* Computes exp(x) as 2^k exp(r), where x is k ln 2 + r and r is between -0.35 and 0.35. */
double pasc_exp(double x)
{
    if (!is_finite(x))
        return x < 0 ? 0 : x + x;
    Wide wide = pasc_widen(x);
    if (wide.exponent > 10)
        return wide.negative ? 0 : __builtin_inf();

    int32_t k = 0;
    if (wide.exponent >= -1) {
        uint32_t ratio = pasc_multiply_fractions(wide.fraction, LOG2_E) >> 32;
        k = ((ratio >> (29 - wide.exponent) >> 1) + 1) >> 1;

        /* The whole parts cancel, so the arithmetic may wrap around at the point. */
        uint64_t after_point = wide.exponent < 0 ? wide.fraction >> 1 : wide.fraction << wide.exponent;
        int64_t rest = after_point - k * LN_2 - (k * LN_2_TAIL >> 16);
        if (wide.negative)
            k = -k;
        wide = pasc_wide(rest < 0 ? -rest : rest, 0, wide.negative != (rest < 0));
    }
    Wide result = pasc_wide_series(wide, pasc_inverse_factorials, 1, 15);
    result.exponent += k;
    return pasc_narrow(result);
}

/* Computes ln x from x = 2^k m, with m between 0.7 and 1.42, where ln m is 2 artanh((m - 1) / (m + 1)). */
double pasc_ln(double x)
{
    if (x == 0)
        return -__builtin_inf();
    if (x < 0)
        return (x - x) / 0.0;
    if (!is_finite(x))
        return x + x;

    Wide m = pasc_widen(x);
    int32_t k = m.exponent - (m.fraction < SQRT_HALF);
    m.exponent -= k;

    Wide ratio = pasc_wide_divide(pasc_wide_add(m, negated(WIDE_ONE)), pasc_wide_add(m, WIDE_ONE));
    Wide sum = pasc_wide_series(pasc_wide_multiply(ratio, ratio), pasc_inverse_odds, 1, 12);
    sum.exponent++;
    Wide whole = pasc_wide_multiply(pasc_wide((uint64_t)(k < 0 ? -k : k) << 48, 16, k < 0), (Wide){LN_2, 0, false});
    return pasc_narrow(pasc_wide_add(whole, pasc_wide_multiply(ratio, sum)));
}
