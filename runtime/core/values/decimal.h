/* Exact conversion between doubles and decimal digits, in integer arithmetic. */
#ifndef PASC_DECIMAL_H
#define PASC_DECIMAL_H

#include "basics.h"

#pragma GCC visibility push(hidden)

/* No double, nor any point halfway between two, has as many significant digits as this. */
enum { MOST_DIGITS = 770 };

enum RealKind { FINITE, INFINITE, NOT_A_NUMBER };

/* A double taken apart. Its magnitude is (high * 2^32 + low) * 2^exponent. */
typedef struct {
    enum RealKind kind;
    bool negative;
    uint32_t high, low;
    int32_t exponent;
} Binary;

/* The bits of a double as two words, since a 68000 has no cheap 64-bit shift. */
typedef union {
    double value;
    uint32_t words[2];
} RealBits;

enum { HIGH_WORD = !BIG_ENDIAN_TARGET, LOW_WORD = BIG_ENDIAN_TARGET };

void pasc_split_real(double value, Binary *parts);

static inline bool is_zero(const Binary *value)
{
    return !(value->high | value->low);
}

/* Gives the number of decimals after which only zeros follow. */
static inline int32_t exact_decimals(const Binary *value)
{
    return MAX(0, -value->exponent);
}

/* Gives the power of ten of the first digit, or one less. The value must not be zero. */
int32_t pasc_estimate_power(const Binary *value);

/* Writes the magnitude times 10^scale, rounded to an integer with halves going up, so that it ends just before
 * `end`; gives the number of digits, none for zero. Beyond exact_decimals, a scale would only add zeros,
 * and is not allowed. */
int32_t pasc_scaled_digits(const Binary *value, int32_t scale, uint8_t *end);

/* Stores the double nearest to digits * 10^exponent, ties to even. The digits are characters, the first is not '0',
 * and there are at most MOST_DIGITS. Gives false, and an infinity, if the number is too large. */
bool pasc_digits_to_real(const uint8_t *digits, int32_t count, int32_t exponent, RealBits *result);

#pragma GCC visibility pop

#endif
