/* Conversion between floating point and 64-bit integers. */
#include "board.h"

#define TWO_TO_32 4294967296.0

/* Converts to a double by adding the two halves. Each converts exactly, so only the sum is rounded. */
REPLACEABLE double __floatundidf(uint64_t value)
{
    return (uint32_t)(value >> 32) * TWO_TO_32 + (uint32_t)value;
}

REPLACEABLE double __floatdidf(int64_t value)
{
    return (int32_t)(value >> 32) * TWO_TO_32 + (uint32_t)value;
}

/* Converts to a single by way of a double. Rounding twice could err, so bits that a double would drop are folded
 * into one that it keeps. */
REPLACEABLE float __floatundisf(uint64_t value)
{
    if (value >> 53 && value & 0x7FF)
        value = (value & ~0x7FFULL) | 0x800;
    return __floatundidf(value);
}

REPLACEABLE float __floatdisf(int64_t value)
{
    return value < 0 ? -__floatundisf(-(uint64_t)value) : __floatundisf(value);
}

REPLACEABLE uint64_t __fixunsdfdi(double value)
{
    uint32_t high = value / TWO_TO_32;
    return (uint64_t)high << 32 | (uint32_t)(value - high * TWO_TO_32);
}

REPLACEABLE int64_t __fixdfdi(double value)
{
    return value < 0 ? -__fixunsdfdi(-value) : __fixunsdfdi(value);
}

REPLACEABLE uint64_t __fixunssfdi(float value)
{
    return __fixunsdfdi(value);
}

REPLACEABLE int64_t __fixsfdi(float value)
{
    return __fixdfdi(value);
}
