/* Numbers with 64 significant bits, in which the mathematical functions work.
 *
 * Eleven more bits than a double make a result nearly always the correctly rounded one,
 * and without packing and rounding between steps they are also quicker than soft float.
 */
#ifndef PASC_WIDE_H
#define PASC_WIDE_H

#include <stdbool.h>

#include "board.h"

/* The magnitude is fraction / 2^64 * 2^exponent. The fraction's top bit is set unless it is zero. */
typedef struct {
    uint64_t fraction;
    int16_t exponent;
    bool negative;
} Wide;

/* The fixed-point form in which series are summed has one bit before the point. */
#define FIXED_ONE (1ULL << 63)
#define WIDE_ONE ((Wide){FIXED_ONE, 1, false})

/* Gives the top half of the product, or up to three less. */
uint64_t pasc_multiply_fractions(uint64_t left, uint64_t right);
/* Gives dividend * 2^64 / divisor, for a larger divisor whose top bit is set. */
uint64_t pasc_divide_fractions(uint64_t dividend, uint64_t divisor);

Wide pasc_wide(uint64_t fraction, int exponent, bool negative); /* normalises */
Wide pasc_widen(double finite);
double pasc_narrow(Wide number);

Wide pasc_wide_add(Wide left, Wide right);
Wide pasc_wide_multiply(Wide left, Wide right);
Wide pasc_wide_divide(Wide dividend, Wide divisor);

/* Sums terms[n * stride] * x^n for n below `count`, where x is less than 1 in magnitude. */
Wide pasc_wide_series(Wide x, const uint64_t *terms, int stride, int count);

extern const uint64_t pasc_inverse_factorials[]; /* 1/0! to 1/19! */
extern const uint64_t pasc_inverse_odds[];       /* 1/1, 1/3 to 1/23 */

static inline Wide negated(Wide number)
{
    number.negative = !number.negative;
    return number;
}

static inline uint64_t bits_of(double number)
{
    union {
        double number;
        uint64_t bits;
    } both = {number};
    return both.bits;
}

static inline bool is_finite(double number)
{
    return (bits_of(number) >> 52 & 0x7FF) != 0x7FF;
}

#endif
