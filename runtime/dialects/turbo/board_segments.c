/* seg, ofs and ptr on a board, which has no model of the PC. A segment is a number that is given to a stretch of memory
 * when the program first asks about it. */
#include "library.h"

#if PASC_SMALL
/* Offsets start small, which leaves a program room to add to them. */
enum { STRETCH = 0x4000, MOST_SEGMENTS = 64 };

static uint8_t *segments[MOST_SEGMENTS]; /* number 0 holds nil */
static int32_t last_segment;

int32_t pasc_turbo_offset(void *address)
{
    return (int32_t)((uintptr_t)address % STRETCH);
}

int32_t pasc_turbo_segment(const PascSite *at, void *address)
{
    uint8_t *start = (uint8_t *)((uintptr_t)address & -(uintptr_t)STRETCH);
    for (int32_t number = last_segment; number >= 0; number--)
        if (segments[number] == start)
            return number;
    if (last_segment == MOST_SEGMENTS - 1)
        pasc_fail(at, "seg has run out of segment numbers");
    segments[++last_segment] = start;
    return last_segment;
}

void *pasc_turbo_pointer(const PascSite *at, int32_t segment, int32_t offset)
{
    if (segment < 0 || segment > last_segment)
        pasc_fail_value(at, "segment \1 did not come from seg, and there is no IBM PC memory here", NULL, segment);
    return (void *)((uintptr_t)segments[segment] + (uint16_t)offset);
}
#endif
