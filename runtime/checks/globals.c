/* The global variables, in which a sweep looks for pointers and which foreign code might reach. */
#include "tracking.h"

enum { LARGEST_FILLED = 128 << 10 }; /* old programs declare arrays that are much larger than they need */

struct Globals pasc_globals;

void pasc_note_global(void *start, int32_t size, int32_t traits)
{
    if (pasc_globals.count == pasc_globals.capacity)
        pasc_globals.items = pasc_grown(pasc_globals.items, sizeof(Extent), &pasc_globals.capacity);
    pasc_globals.items[pasc_globals.count++] = (Extent){start, size, traits};
    if (!(traits & PASC_STARTS_UNDEFINED))
        return;
    if (size > LARGEST_FILLED)
        pasc_saturate_map(states_of(start), (size_t)size);
    else
        memset(states_of(start), 0xFF, (size_t)size);
}
