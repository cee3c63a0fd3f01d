/* The real number at the start of a string. */
#ifndef PASC_REAL_SCANNING_H
#define PASC_REAL_SCANNING_H

#include "decimal.h"

#pragma GCC visibility push(hidden)

typedef struct {
    int32_t length;   /* of the text that can begin a number */
    bool is_complete; /* that text is one, with a digit before any exponent, and not too large */
    bool is_too_large;
} Numeral;

/* Takes a sign, digits with or without a point, and an exponent, as far as they go, and stores their value. */
Numeral pasc_scan_real(const uint8_t *text, int32_t length, double *value);

#pragma GCC visibility pop

#endif
