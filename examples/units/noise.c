/* Called from Pascal, and calls Pascal through the header that pasc makes. */
#include "samples.h"

static int throw_die(void)
{
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return 1 + (int)(state >> 16) % 6;
}

void throw_dice(int32_t times, samples_tally *tally)
{
    while (times-- > 0)
        samples_add(tally, (samples_value)(throw_die() + throw_die()));
}
