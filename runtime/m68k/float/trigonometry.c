/* Sine, cosine and arctangent. */
#include "wide.h"

#define HALF_PI ((Wide){0xC90FDAA22168C235ULL, 1, false})

/* The bits of 2/pi after the point, enough for the largest double. */
static const uint16_t two_over_pi[] = {
    0xA2F9, 0x836E, 0x4E44, 0x1529, 0xFC27, 0x57D1, 0xF534, 0xDDC0, 0xDB62, 0x9599, 0x3C43, 0x9041,
    0xFE51, 0x63AB, 0xDEBB, 0xC561, 0xB724, 0x6E3A, 0x424D, 0xD2E0, 0x0649, 0x2EEA, 0x09D1, 0x921C,
    0xFE1D, 0xEB1C, 0xB129, 0xA73E, 0xE882, 0x35F5, 0x2EBB, 0x4484, 0xE99C, 0x7026, 0xB45F, 0x7E41,
    0x3991, 0xD639, 0x8353, 0x39F4, 0x9C84, 0x5F8B, 0xBDF9, 0x283B, 0x1FF8, 0x97FF, 0xDE05, 0x980F,
    0xEF2F, 0x118B, 0x5A0A, 0x6D1F, 0x6D36, 0x7ECF, 0x27CB, 0x09B7, 0x4F46, 0x3F66, 0x9E5F, 0xEA2D,
    0x7527, 0xBAC7, 0xEBE5, 0xF17B, 0x3D07, 0x39F7, 0x8A52, 0x92EA, 0x6BFB, 0x5FB1, 0x1F8D, 0x5D08,
};

/* arctan(n / 4), times 2^64. */
static const uint64_t arctangents_of_quarters[] = {
    0, 0x3EB6EBF25901BAC5ULL, 0x76B19C1586ED3DA3ULL, 0xA4BC7D1934F70924ULL, 0xC90FDAA22168C235ULL,
};

/* No double is closer than 2^-62 to a whole number of quarter turns, so 144 bits leave 64 good ones. */
enum { ANGLE_WORDS = 5, FRACTION_WORDS = 9 };

/* Gives the magnitude of an angle of 1/2 or more in quarter turns: word 0 is the whole part, modulo 2^16,
 * and the rest is the fraction. Only the words of 2/pi that can affect those are multiplied. */
static void count_quarter_turns(Wide angle, uint16_t turns[1 + FRACTION_WORDS])
{
    int whole_words = (angle.exponent + 15) >> 4, spare = 16 * whole_words - angle.exponent;
    uint64_t top = angle.fraction >> spare;
    uint16_t words[ANGLE_WORDS] = {top >> 48, top >> 32, top >> 16, top, (uint32_t)angle.fraction << (16 - spare)};

    uint64_t column = 0;
    for (int place = FRACTION_WORDS; place >= 0; place--) {
        int digit = whole_words + place - 2;
        for (int word = 0; word < ANGLE_WORDS && word <= digit; word++)
            column += (uint32_t)words[word] * two_over_pi[digit - word];
        turns[place] = column;
        column >>= 16;
    }
}

/* Takes the nearest whole number of quarter turns out of an angle's magnitude, and gives that number. */
static int reduce(Wide *angle)
{
    angle->negative = false;
    if (angle->exponent < 0)
        return 0;
    uint16_t turns[1 + FRACTION_WORDS];
    count_quarter_turns(*angle, turns);

    bool past_half = turns[1] >> 15;
    uint16_t complement = past_half ? 0xFFFF : 0;
    uint64_t fraction = 0;
    int place = 1;
    while (place < FRACTION_WORDS && !(fraction >> 48))
        fraction = fraction << 16 | (turns[place++] ^ complement);

    /* Normalising opens up to 15 places, which the next word fills. */
    int exponent = 64 - 16 * (place - 1);
    Wide rest = pasc_wide(fraction, exponent, past_half);
    rest.fraction |= (uint32_t)(turns[place] ^ complement) >> (16 - (exponent - rest.exponent));
    *angle = pasc_wide_multiply(rest, HALF_PI);
    return turns[0] + past_half;
}

/* Gives the sine of the angle's magnitude plus some quarter turns. */
static Wide sine(Wide angle, int quarter_turns)
{
    quarter_turns += reduce(&angle);
    Wide minus_square = negated(pasc_wide_multiply(angle, angle));
    Wide result = quarter_turns & 1
                      ? pasc_wide_series(minus_square, pasc_inverse_factorials, 2, 10)
                      : pasc_wide_multiply(angle, pasc_wide_series(minus_square, pasc_inverse_factorials + 1, 2, 10));
    return quarter_turns & 2 ? negated(result) : result;
}

double pasc_sin(double x)
{
    if (!is_finite(x))
        return x - x;
    Wide angle = pasc_widen(x), result = sine(angle, 0);
    return pasc_narrow(angle.negative ? negated(result) : result);
}

double pasc_cos(double x)
{
    return is_finite(x) ? pasc_narrow(sine(pasc_widen(x), 1)) : x - x;
}

/* Gives arctan x, for x from 0 to 1, as arctan c + arctan((x - c) / (1 + x c)) where c is the nearest quarter. */
static Wide arctangent(Wide x)
{
    int quarters = x.exponent < -2 ? 0 : (((uint32_t)(x.fraction >> 48) >> (13 - x.exponent)) + 1) >> 1;
    if (quarters) {
        Wide c = pasc_wide((uint64_t)quarters << 61, 1, false);
        x = pasc_wide_divide(pasc_wide_add(x, negated(c)), pasc_wide_add(WIDE_ONE, pasc_wide_multiply(x, c)));
    }
    Wide rest = pasc_wide_multiply(x, pasc_wide_series(negated(pasc_wide_multiply(x, x)), pasc_inverse_odds, 1, 10));
    return quarters ? pasc_wide_add(pasc_wide(arctangents_of_quarters[quarters], 0, false), rest) : rest;
}

double pasc_arctan(double x)
{
    if (x != x)
        return x + x;
    Wide magnitude = pasc_widen(x); /* an infinity passes for a very large number */
    bool negative = magnitude.negative;
    magnitude.negative = false;
    Wide result = magnitude.exponent <= 0
                      ? arctangent(magnitude)
                      : pasc_wide_add(HALF_PI, negated(arctangent(pasc_wide_divide(WIDE_ONE, magnitude))));
    result.negative = negative;
    return pasc_narrow(result);
}
