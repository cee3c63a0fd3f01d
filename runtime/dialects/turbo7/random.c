/* The original's random numbers, from a linear congruential generator. */
#include "../../core/values/scaling.h"
#include "library.h"

void pasc_turbo7_randomize(void)
{
    pasc_randseed = (int32_t)pasc_entropy();
}

int32_t pasc_turbo7_next_seed(void)
{
    return pasc_randseed = (int32_t)((uint32_t)pasc_randseed * 134775813 + 1);
}

int32_t pasc_turbo7_random_below(int32_t bound)
{
    return scaled_below((uint32_t)pasc_turbo7_next_seed(), (uint16_t)bound);
}
