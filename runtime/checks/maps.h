/* The three maps of memory, which compiled code reads in line: see codegen/lowering/shadows.py.
 *
 * Each has a place for any address, found from the address's low bits, and starts as zeros. So memory that the checks
 * know nothing of, such as C's, is defined and alive.
 */
#ifndef PASC_MAPS_H
#define PASC_MAPS_H

#include "../core/values/basics.h"
#include "checks.h"

#pragma GCC visibility push(hidden)

#define MAP_SPAN ((uintptr_t)1 << 43)
#define MAPS_START ((uintptr_t)0x400000000000)
#define MAP_MARGIN ((uintptr_t)1 << 41) /* before the first, for the states of a stray element */
#define MAP_SKEW 0x2A54540 /* so that a byte and its shadow do not compete for one place in the processor's caches */

#define STATES_MAP (MAPS_START + MAP_SKEW)              /* a bit for each bit, set while it is undefined */
#define VARIANTS_MAP (STATES_MAP + MAP_SPAN + MAP_SKEW) /* in a byte of its record, a part's active variant */
#define LIFE_MAP (VARIANTS_MAP + MAP_SPAN + MAP_SKEW)   /* a byte of Life for each grain */

enum { GRAIN = 8 /* the heap's blocks are whole grains */ };

enum Life {
    LIVE = 1,
    DEAD = 2,
    FIRST = 4,  /* of the grains of its block */
    TAGGED = 8, /* on the first grain: new named variants, and the last grain points to the selection */
    POINTERS = 16,
    SEEN = 32, /* during a search */
    REFERRED = 64,
    VARIANT_REFERRED = 128, /* a record starts in this grain, and there is a reference into one of its variants */

    /* On a file's control block */
    SETTLED = FIRST, /* the states of its buffer variable are up to date */
    MOVED = TAGGED,  /* they were, until a seek; it keeps its value if there is no component to fetch */
};

static inline uint8_t *states_of(const void *address)
{
    return (uint8_t *)(STATES_MAP + (uintptr_t)address % MAP_SPAN);
}

static inline uint8_t *variants_of(const void *address)
{
    return (uint8_t *)(VARIANTS_MAP + (uintptr_t)address % MAP_SPAN);
}

static inline uint8_t *life_of(const void *address)
{
    return (uint8_t *)(LIFE_MAP + (uintptr_t)address % MAP_SPAN / GRAIN);
}

/* Tells whether a grain belongs to the same block as the one before it. */
static inline bool continues_block(uint8_t life)
{
    return life & (LIVE | DEAD) && !(life & FIRST);
}

/* Gives the bytes from a grain of a block to its end. */
static inline size_t rest_of_block(const void *grain)
{
    const uint8_t *life = life_of(grain);
    size_t count = 1;
    while (continues_block(life[count]))
        count++;
    return count * GRAIN;
}

static inline uint64_t word_at(const void *address)
{
    uint64_t word;
    __builtin_memcpy(&word, address, sizeof word);
    return word;
}

/* maps.c */
void pasc_make_maps(bool may_shrink_heap); /* all zeros, even if they were there before */
void pasc_clear_map(uint8_t *start, size_t size);
void pasc_saturate_map(uint8_t *start, size_t size); /* with ones, at no cost in memory until they are used */
PASC_NORETURN void pasc_fail_without_room(void);

/* Makes room for one more item in an array that grows. */
void *pasc_grown(void *items, size_t item_size, size_t *capacity);

#pragma GCC visibility pop

#endif
