/* Integers as decimal text. */
#ifndef PASC_INTEGER_DIGITS_H
#define PASC_INTEGER_DIGITS_H

#include "basics.h"

#pragma GCC visibility push(hidden)

enum { INTEGER_SIZE = sizeof "-2147483648" };

/* Stores the digits of `value`, after any minus, so that they end just before `end`. Gives the length. */
int32_t pasc_spell_integer(int32_t value, uint8_t *end);

#pragma GCC visibility pop

#endif
