/* The PDP-10 had sixteen channels for input and output, and a program asked the library for a free one. */
#include "state.h"

enum { CHANNELS = 16 };

int32_t pasc_tym_take_channel_number(void)
{
    for (int32_t number = 1; number < CHANNELS; number++) {
        if (!(pasc_tym_state.channel_numbers & 1 << number)) {
            pasc_tym_state.channel_numbers |= 1 << number;
            return number;
        }
    }
    return -1;
}

void pasc_tym_free_channel_number(int32_t number)
{
    if (number >= 0 && number < CHANNELS)
        pasc_tym_state.channel_numbers &= ~(1 << number);
}
