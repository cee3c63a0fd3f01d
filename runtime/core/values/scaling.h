/* Scaling random bits to a range. */
#ifndef PASC_SCALING_H
#define PASC_SCALING_H

#include "basics.h"

/* Gives the top 16 bits of a 48-bit product, by the multiplications that a 68000 has. */
static inline int32_t scaled_below(uint32_t bits, uint16_t bound)
{
    uint16_t high = (uint16_t)(bits >> 16), low = (uint16_t)bits;
    return (int32_t)(((uint32_t)high * bound + ((uint32_t)low * bound >> 16)) >> 16);
}

#endif
