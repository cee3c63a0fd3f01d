/* Memory as an 8086 program expects it, and the command line. */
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

/* Offsets start small, which leaves a program room to add to them. */
enum { STRETCH = 0x4000, MOST_SEGMENTS = PASC_SMALL ? 64 : 4096 };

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

void *pasc_turbo_parameter(int32_t index)
{
    static uint8_t empty;
    return index >= 0 && index < pasc_argument_count() ? ((uint8_t **)pasc_arguments())[index] : &empty;
}
