/* The remaining integer helpers that gcc calls from users' C. */
#include "board.h"

REPLACEABLE int __clzsi2(uint32_t bits)
{
    int count = 0;
    for (; count < 32 && !(bits >> 31); bits <<= 1)
        count++;
    return count;
}

REPLACEABLE int __ctzsi2(uint32_t bits)
{
    int count = 0;
    for (; count < 32 && !(bits & 1); bits >>= 1)
        count++;
    return count;
}

REPLACEABLE int __popcountsi2(uint32_t bits)
{
    int count = 0;
    for (; bits; bits &= bits - 1)
        count++;
    return count;
}

/* Both compare, and give 0, 1 or 2 for less, equal or greater. */
REPLACEABLE int __ucmpdi2(uint64_t left, uint64_t right)
{
    uint32_t first = left >> 32, second = right >> 32;
    if (first == second) {
        first = left;
        second = right;
    }
    return first < second ? 0 : first == second ? 1 : 2;
}

REPLACEABLE int __cmpdi2(uint64_t left, uint64_t right)
{
    const uint64_t sign = 1ULL << 63;
    return __ucmpdi2(left ^ sign, right ^ sign);
}
