/* What SVS Pascal's unit input and output is like on every platform that has it. */
#ifndef PASC_UNITS_H
#define PASC_UNITS_H

#include <stdbool.h>
#include <stddef.h>

#include "pasc.h"

static inline bool is_console(int32_t unit)
{
    return unit == 1 || unit == 2;
}

/* Stores pasc_unit_status's answer for a disk image. An image has no geometry, so this makes up one that fits the
 * 16-bit fields. */
static inline void store_unit_status(intptr_t blocks, void *status, int32_t size)
{
    intptr_t in_track = blocks / INT16_MAX + 1;
    int16_t words[] = {0, PASC_BLOCK_SIZE, (int16_t)in_track, (int16_t)(blocks / in_track)};
    if (size <= 0)
        return;
    __builtin_memset(status, 0, (size_t)size);
    if (blocks > 0)
        __builtin_memcpy(status, words, (size_t)size < sizeof words ? (size_t)size : sizeof words);
}

#endif
