/* A platform with a small, fixed heap, for testing the core. Files come from the host's own layer. */
#include <stdlib.h>

#include "platform.h"

const char pasc_program_source[] = "plain";

void pasc_exit(int32_t status)
{
    exit(status);
}

void pasc_heap_bounds(uint8_t **start, uint8_t **end)
{
    static uint8_t memory[PASC_SMALL ? 200001 : 20000001];
    *start = memory + 1;
    *end = memory + sizeof memory;
}

int32_t pasc_argument_count(void)
{
    return 1;
}

const char *pasc_argument(int32_t index)
{
    return index == 0 ? "plain" : NULL;
}
