/* moveleft, moveright, fillchar, scaneq and scanne. */
#include "core.h"

/* A move in the wrong direction repeats a pattern, and old programs fill arrays that way. */
void pasc_move_left(void *source, void *destination, int32_t count)
{
    uint8_t *from = source, *to = destination;
    if (count <= 0)
        return;
    if ((uintptr_t)to - (uintptr_t)from >= (uint32_t)count)
        memmove(to, from, (size_t)count);
    else
        while (count--)
            *to++ = *from++;
}

void pasc_move_right(void *source, void *destination, int32_t count)
{
    uint8_t *from = source, *to = destination;
    if (count <= 0)
        return;
    if ((uintptr_t)from - (uintptr_t)to >= (uint32_t)count)
        memmove(to, from, (size_t)count);
    else
        while (count--)
            to[count] = from[count];
}

void pasc_fill(void *start, int32_t count, int32_t byte)
{
    if (count > 0)
        memset(start, byte, (size_t)count);
}

static inline int32_t scan(int32_t limit, uint8_t byte, const uint8_t *start, bool stop_if_equal)
{
    int32_t offset = 0, step = limit < 0 ? -1 : 1;
    while (offset != limit && (start[offset] == byte) != stop_if_equal)
        offset += step;
    return offset;
}

int32_t pasc_scan_equal(int32_t limit, int32_t byte, void *start)
{
    return scan(limit, (uint8_t)byte, start, true);
}

int32_t pasc_scan_unequal(int32_t limit, int32_t byte, void *start)
{
    return scan(limit, (uint8_t)byte, start, false);
}
