/* Exact conversion between doubles and decimal digits.
 *
 * Both directions multiply an integer by powers of two and five. A long integer that can be multiplied and divided
 * by one limb is all that they need, because dividing in several steps and dropping each remainder gives the same
 * quotient as dividing once. */
#include "decimal.h"

#if PASC_SMALL
typedef uint16_t Limb;
typedef uint32_t DoubleLimb;
enum { LIMB_BITS = 16, FIVES_IN_LIMB = 6, DIGITS_IN_LIMB = 4, LIMB_OF_DIGITS = 10000 };
#else
typedef uint32_t Limb;
typedef uint64_t DoubleLimb;
enum { LIMB_BITS = 32, FIVES_IN_LIMB = 13, DIGITS_IN_LIMB = 9, LIMB_OF_DIGITS = 1000000000 };
#endif

enum {
    FRACTION_BITS = 52,
    HIGH_FRACTION_BITS = FRACTION_BITS - 32,
    SPECIAL_EXPONENT = 2047,
    LEAST_EXPONENT = -1074,
    LARGEST_POWER = 309, /* a number with more digits than this before its point is infinite */
    LEAST_POWER = -324,  /* and one with more zeros than this after it is zero */
    MOST_BITS = 2688,    /* 60 bits of quotient, times five to the power MOST_DIGITS - LEAST_POWER */
};

/* ---- Long integers ------------------------------------------------------- */

typedef struct {
    int32_t length; /* the last limb is not zero */
    Limb limbs[MOST_BITS / LIMB_BITS];
} Long;

static void multiply_add(Long *number, Limb factor, Limb carry)
{
    for (int32_t i = 0; i < number->length; i++) {
        DoubleLimb product = (DoubleLimb)number->limbs[i] * factor + carry;
        number->limbs[i] = (Limb)product;
        carry = (Limb)(product >> LIMB_BITS);
    }
    if (carry)
        number->limbs[number->length++] = carry;
}

static void trim(Long *number)
{
    while (number->length > 0 && number->limbs[number->length - 1] == 0)
        number->length--;
}

/* Divides in place, and gives the remainder. */
static inline Limb divide(Long *number, Limb divisor)
{
    Limb rest = 0;
    for (int32_t i = number->length - 1; i >= 0; i--) {
        DoubleLimb dividend = (DoubleLimb)rest << LIMB_BITS | number->limbs[i];
        number->limbs[i] = (Limb)(dividend / divisor);
        rest = (Limb)(dividend - (DoubleLimb)number->limbs[i] * divisor);
    }
    trim(number);
    return rest;
}

/* Shifts in place, and tells whether any bit that was set fell off. */
static bool shift_right(Long *number, int32_t bits)
{
    int32_t whole = MIN((int32_t)((uint32_t)bits / LIMB_BITS), number->length), part = bits & (LIMB_BITS - 1);
    Limb lost = 0;
    for (int32_t i = 0; i < whole; i++)
        lost |= number->limbs[i];
    if (whole < number->length)
        lost |= number->limbs[whole] & (Limb)(((Limb)1 << part) - 1);
    for (int32_t i = whole; i < number->length; i++) {
        DoubleLimb above = i + 1 < number->length ? number->limbs[i + 1] : 0;
        number->limbs[i - whole] = (Limb)((above << LIMB_BITS | number->limbs[i]) >> part);
    }
    number->length -= whole;
    trim(number);
    return lost != 0;
}

static Limb power_of_five(int32_t exponent)
{
    Limb power = 1;
    while (exponent--)
        power *= 5;
    return power;
}

/* Multiplies by 2^twos * 5^fives and rounds down. Tells whether that was inexact. */
static bool scale_by(Long *number, int32_t twos, int32_t fives)
{
    for (int32_t left = fives; left > 0; left -= FIVES_IN_LIMB)
        multiply_add(number, power_of_five(MIN(left, FIVES_IN_LIMB)), 0);
    for (int32_t left = twos; left > 0; left -= LIMB_BITS - 1)
        multiply_add(number, (Limb)((Limb)1 << MIN(left, LIMB_BITS - 1)), 0);
    bool inexact = twos < 0 && shift_right(number, -twos);
    for (int32_t left = -fives; left > 0; left -= FIVES_IN_LIMB)
        inexact |= divide(number, power_of_five(MIN(left, FIVES_IN_LIMB))) != 0;
    return inexact;
}

static int32_t word_bits(uint32_t word)
{
#if PASC_SMALL
    int32_t bits = 0;
    for (; word; word >>= 1)
        bits++;
    return bits;
#else
    return word ? 32 - __builtin_clz(word) : 0;
#endif
}

static int32_t bit_length(const Long *number)
{
    return number->length ? (number->length - 1) * LIMB_BITS + word_bits(number->limbs[number->length - 1]) : 0;
}

static uint32_t word_at(const Long *number, int32_t index)
{
    uint32_t word = 0;
    for (int32_t shift = 0, i = index * (32 / LIMB_BITS); shift < 32 && i < number->length; shift += LIMB_BITS, i++)
        word |= (uint32_t)number->limbs[i] << shift;
    return word;
}

static void append_word(Long *number, uint32_t word)
{
    for (int32_t shift = 0; shift < 32; shift += LIMB_BITS)
        number->limbs[number->length++] = (Limb)(word >> shift);
}

/* ---- From binary to decimal ---------------------------------------------- */

void pasc_split_real(double value, Binary *parts)
{
    RealBits bits = {.value = value};
    uint32_t high = bits.words[HIGH_WORD];
    int32_t biased = (high >> HIGH_FRACTION_BITS) & SPECIAL_EXPONENT;
    parts->negative = high >> 31;
    parts->high = high & ((1u << HIGH_FRACTION_BITS) - 1);
    parts->low = bits.words[LOW_WORD];
    parts->kind = biased != SPECIAL_EXPONENT ? FINITE : parts->high | parts->low ? NOT_A_NUMBER : INFINITE;
    parts->exponent = LEAST_EXPONENT;
    if (biased) {
        parts->high |= 1u << HIGH_FRACTION_BITS;
        parts->exponent += biased - 1;
    }
}

int32_t pasc_estimate_power(const Binary *value)
{
    int32_t bits = value->high ? 32 + word_bits(value->high) : word_bits(value->low);
    return ((bits + value->exponent - 1) * 78913) >> 18; /* times log10(2), rounded down */
}

#if !PASC_SMALL && defined __SIZEOF_INT128__
/* Scales and rounds with one product of two 64-bit words, and tells whether the number fitted. Those of ordinary
 * size and precision do. */
static bool scale_in_registers(const Binary *value, int32_t scale, uint64_t *result)
{
    int32_t shift = -(value->exponent + scale) - 1;
    if (scale < 0 || scale > 2 * FIVES_IN_LIMB || shift < 0 || shift > 127)
        return false;
    uint64_t fives = (uint64_t)power_of_five(scale / 2) * power_of_five(scale - scale / 2);
    unsigned __int128 halves = (unsigned __int128)((uint64_t)value->high << 32 | value->low) * fives >> shift;
    *result = (uint64_t)((halves + 1) >> 1);
    return halves >> 64 == 0;
}
#endif

int32_t pasc_scaled_digits(const Binary *value, int32_t scale, uint8_t *end)
{
    uint8_t *start = end;
#if !PASC_SMALL && defined __SIZEOF_INT128__
    uint64_t small;
    if (scale_in_registers(value, scale, &small)) {
        for (; small; small /= 10)
            *--start = (uint8_t)('0' + small % 10);
        return (int32_t)(end - start);
    }
#endif
    Long number;
    number.length = 0;
    append_word(&number, value->low);
    append_word(&number, value->high);
    trim(&number);
    scale_by(&number, value->exponent + scale + 1, scale); /* in halves, to round */
    multiply_add(&number, 1, 1);
    shift_right(&number, 1);
    while (number.length) {
        Limb group = divide(&number, LIMB_OF_DIGITS);
        for (int32_t i = 0; i < DIGITS_IN_LIMB && (group || number.length); i++, group /= 10)
            *--start = (uint8_t)('0' + group % 10);
    }
    return (int32_t)(end - start);
}

/* ---- From decimal to binary ---------------------------------------------- */

#if !PASC_SMALL && __FLT_EVAL_METHOD__ == 0
/* Converts with one operation, and tells whether it could. That rounds correctly if the digits and the power of ten
 * are both exact as doubles. */
static bool convert_in_registers(const uint8_t *digits, int32_t count, int32_t exponent, double *result)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (count > 15 || exponent < -22 || exponent > 22)
        return false;
    int64_t whole = 0;
    for (int32_t i = 0; i < count; i++)
        whole = whole * 10 + (digits[i] - '0');
    *result = exponent < 0 ? (double)whole / powers[-exponent] : (double)whole * powers[exponent];
    return true;
}
#endif

static void load_digits(Long *number, const uint8_t *digits, int32_t count)
{
    number->length = 0;
    while (count > 0) {
        Limb group = 0, factor = 1;
        for (; count > 0 && factor < LIMB_OF_DIGITS; count--, factor *= 10)
            group = (Limb)(group * 10 + (*digits++ - '0'));
        multiply_add(number, factor, group);
    }
}

static bool make_infinite(RealBits *result)
{
    result->words[HIGH_WORD] = (uint32_t)SPECIAL_EXPONENT << HIGH_FRACTION_BITS;
    result->words[LOW_WORD] = 0;
    return false;
}

bool pasc_digits_to_real(const uint8_t *digits, int32_t count, int32_t exponent, RealBits *result)
{
#if !PASC_SMALL && __FLT_EVAL_METHOD__ == 0
    if (convert_in_registers(digits, count, exponent, &result->value))
        return true;
#endif
    result->words[HIGH_WORD] = result->words[LOW_WORD] = 0;
    if (count == 0 || exponent < LEAST_POWER - count)
        return true;
    if (exponent > LARGEST_POWER - count)
        return make_infinite(result);

    /* Find the value times 2^shift, with a few more bits than a double has. */
    Long number;
    load_digits(&number, digits, count);
    int32_t shift = 58 - bit_length(&number) - ((exponent * 217706) >> 16); /* times log2(10) */
    bool inexact = scale_by(&number, shift + exponent, exponent);

    /* Keep the significand, which is shorter for a subnormal, and one bit to round by. */
    int32_t excess = MAX(bit_length(&number) - (FRACTION_BITS + 2), shift - (1 - LEAST_EXPONENT));
    inexact |= shift_right(&number, excess);
    bool half = shift_right(&number, 1);
    shift -= excess + 1;
    if (half && (inexact || word_at(&number, 0) & 1))
        multiply_add(&number, 1, 1);

    /* The significand's leading bit, and any carry out of it, add to the exponent field. */
    uint32_t high = ((uint32_t)(-LEAST_EXPONENT - shift) << HIGH_FRACTION_BITS) + word_at(&number, 1);
    if (high >> HIGH_FRACTION_BITS >= SPECIAL_EXPONENT)
        return make_infinite(result);
    result->words[HIGH_WORD] = high;
    result->words[LOW_WORD] = word_at(&number, 0);
    return true;
}

double pasc_power_of_ten(int32_t exponent)
{
    RealBits power;
    pasc_digits_to_real((const uint8_t *)"1", 1, exponent, &power);
    return power.value;
}
