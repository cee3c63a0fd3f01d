/* Integers as decimal text. */
#ifndef PASC_INTEGER_DIGITS_H
#define PASC_INTEGER_DIGITS_H

#include "basics.h"

#pragma GCC visibility push(hidden)

enum { INTEGER_SIZE = sizeof "-2147483648" };

/* Stores the digits of `value`, after any minus, so that they end just before `end`. Gives the length. */
inline int32_t pasc_spell_integer(int32_t value, uint8_t *end)
{
    uint8_t *start = end;
    uint32_t rest = value < 0 ? -(uint32_t)value : (uint32_t)value;
    while (rest > (PASC_SMALL ? UINT16_MAX : 9)) {
        uint32_t tens = rest / 10;
        *--start = (uint8_t)('0' + rest - tens * 10);
        rest = tens;
    }
    uint16_t word = (uint16_t)rest; /* a 68000 divides a word in one instruction */
    do
        *--start = (uint8_t)('0' + word % 10);
    while (word /= 10);
    if (value < 0)
        *--start = '-';
    return (int32_t)(end - start);
}

#pragma GCC visibility pop

#endif
