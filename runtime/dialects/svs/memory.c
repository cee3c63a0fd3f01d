/* moveright, scaneq, scanne and memavail. */
#include "../../core/memory/heap.h"

/* Copies from the last byte down, also where an overlap makes that repeat a pattern. */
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

int32_t pasc_memory_available(void)
{
    HeapUsage usage = pasc_heap_usage();
    uintptr_t available = usage.untouched + usage.disposed;
    if (PASC_SMALL || available <= INT32_MAX)
        return (int32_t)available;
    /* A larger amount is capped, but still falls as the program allocates, for programs that measure their use. */
    return INT32_MAX - (int32_t)MIN(usage.used, INT32_MAX / 2);
}
