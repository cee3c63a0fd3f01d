/* int and random. */
#include "../../core/values/decimal.h"
#include "../../core/values/scaling.h"
#include "library.h"

double pasc_turbo_whole_part(double value)
{
    enum { BIAS = 1023, HIGH_FRACTION = 20, FRACTION = 52 };
    RealBits bits = {value};
    int32_t power = (int32_t)(bits.words[HIGH_WORD] >> HIGH_FRACTION & 0x7FF) - BIAS;
    if (power <= HIGH_FRACTION) {
        bits.words[HIGH_WORD] &= power < 0 ? 0 : UINT32_MAX << (HIGH_FRACTION - power);
        bits.words[LOW_WORD] = 0;
    } else if (power < FRACTION) {
        bits.words[LOW_WORD] &= UINT32_MAX << (FRACTION - power);
    }
    return bits.value;
}

enum { FIRST_SEED = (int32_t)0x9E3779B9 };

uint32_t pasc_random_seed = (uint32_t)FIRST_SEED;

/* Marsaglia's xorshift generator, which needs no multiplication. It would stay at zero, which a program may store. */
static uint32_t next_bits(void)
{
    uint32_t state = pasc_random_seed ? pasc_random_seed : (uint32_t)FIRST_SEED;
    state ^= state << 13;
    state ^= state >> 17;
    return pasc_random_seed = state ^ state << 5;
}

void pasc_turbo_randomize(void)
{
    pasc_random_seed = (pasc_random_seed ^ pasc_entropy()) | 1;
}

int32_t pasc_turbo_random_bits(void)
{
    return (int32_t)(next_bits() >> 1);
}

int32_t pasc_turbo_random_below(int32_t bound)
{
    return scaled_below(next_bits(), (uint16_t)bound);
}
