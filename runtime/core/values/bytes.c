/* Moving and filling bytes. */
#include "basics.h"

/* Copies from the first byte up. Where the two overlap that can repeat a pattern, and old programs fill arrays so. */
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

void pasc_fill(void *start, int32_t count, int32_t byte)
{
    if (count > 0)
        memset(start, byte, (size_t)count);
}
