/* The first digits of a real, rounded in decimal and laid out, as Borland's compilers did it. */
#ifndef PASC_ROUNDED_DIGITS_H
#define PASC_ROUNDED_DIGITS_H

#include "decimal.h"

#pragma GCC visibility push(hidden)

enum { DOUBLE_PRECISION = 15 /* digits that a double always holds */, HIGHEST_PRECISION = 18 };

/* The value is 0.digits times 10^point. Zero has no digits. */
typedef struct {
    uint8_t *first;
    int32_t count, point;
    uint8_t storage[HIGHEST_PRECISION + 2];
} Digits;

/* Finds the first `precision` digits of a finite value's magnitude. */
void pasc_find_digits(const Binary *value, int32_t precision, Digits *digits);

/* Keeps `count` digits, with halves going up. */
void pasc_round_digits(Digits *digits, int32_t count);

/* These round the digits, spell them without a sign, and give the end of the text. */
uint8_t *pasc_spell_fixed(Digits *digits, int32_t decimals, uint8_t *text);
uint8_t *pasc_spell_scientific(Digits *digits, int32_t decimals, int32_t least_exponent_digits, uint8_t *text);

/* Spells an infinity or a NaN, and gives the count of characters. */
int32_t pasc_spell_nonfinite(const Binary *value, uint8_t *text);

#pragma GCC visibility pop

#endif
