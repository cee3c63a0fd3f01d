/* Blocks of memory, the free heap and the command line. */
#include "../../core/memory/heap.h"
#include "library.h"

void pasc_turbo_move(void *source, void *destination, int32_t count)
{
    if (count > 0)
        memmove(destination, source, (size_t)count);
}

/* Gives memavail or maxavail. A large heap counts as maxint paragraphs, so that the answer falls as the program
 * allocates. */
int32_t pasc_turbo_free_paragraphs(int32_t in_one_block)
{
    HeapUsage usage = pasc_heap_usage();
    uintptr_t used = (usage.used + PARAGRAPH - 1) / PARAGRAPH;
    uintptr_t free = (usage.untouched + (in_one_block ? 0 : usage.disposed)) / PARAGRAPH;
    return used < INT16_MAX ? (int32_t)MIN(free, INT16_MAX - used) : 0;
}

void *pasc_turbo_parameter(int32_t index)
{
    static uint8_t empty;
    return index >= 0 && index < pasc_argument_count() ? ((uint8_t **)pasc_arguments())[index] : &empty;
}
