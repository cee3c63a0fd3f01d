/* Reals as the original stored them: an exponent, then a fraction of 39 bits from its low byte, then the sign. */
#include "../../core/values/decimal.h"
#include "library.h"

enum { EXPONENT_SHIFT = 20, BIAS_DIFFERENCE = 1023 - 129, DROPPED_BITS = 13 };

double pasc_load_six_bytes(void *real)
{
    const uint8_t *bytes = real;
    RealBits bits = {0};
    if (bytes[0] == 0)
        return bits.value;
    uint32_t top = (uint32_t)(bytes[5] & 0x7F) << 16 | (uint32_t)bytes[4] << 8 | bytes[3];
    uint32_t bottom = (uint32_t)bytes[2] << 8 | bytes[1];
    uint32_t sign = (uint32_t)(bytes[5] & 0x80) << 24;
    bits.words[HIGH_WORD] = sign | (uint32_t)(bytes[0] + BIAS_DIFFERENCE) << EXPONENT_SHIFT | top >> 3;
    bits.words[LOW_WORD] = top << 29 | bottom << DROPPED_BITS;
    return bits.value;
}

/* Rounds to the nearest. What is too small becomes 0, and what is too large the largest value. */
void pasc_store_six_bytes(void *real, double value)
{
    uint8_t *bytes = real;
    RealBits bits = {value};
    uint32_t low = bits.words[LOW_WORD] + (1u << (DROPPED_BITS - 1));
    uint32_t high = (bits.words[HIGH_WORD] & 0x7FFFFFFF) + (low < bits.words[LOW_WORD]);
    int32_t exponent = (int32_t)(high >> EXPONENT_SHIFT) - BIAS_DIFFERENCE;
    if (exponent <= 0) {
        memset(bytes, 0, 6);
        return;
    }
    if (exponent > 255) {
        exponent = 255;
        high = low = UINT32_MAX;
    }
    uint32_t top = high << 3 | low >> 29;
    bytes[0] = (uint8_t)exponent;
    bytes[1] = (uint8_t)(low >> DROPPED_BITS);
    bytes[2] = (uint8_t)(low >> (DROPPED_BITS + 8));
    bytes[3] = (uint8_t)top;
    bytes[4] = (uint8_t)(top >> 8);
    bytes[5] = (uint8_t)((top >> 16 & 0x7F) | (bits.words[HIGH_WORD] >> 24 & 0x80));
}
