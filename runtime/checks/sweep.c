/* Gives back to the heap the dead blocks to which nothing points any more.
 *
 * A disposed block is not used again while a pointer to it exists, so that pointer can be seen to dangle for ever. The
 * stack, the globals and the live blocks are searched for any eight bytes that lead into a dead block. A number that
 * only looks like a pointer keeps a block for longer, and does no other harm.
 */
#include "../core/memory/heap.h"
#include "../host/host.h"
#include "tracking.h"

#define EACH_BYTE(byte) ((uint64_t)0x0101010101010101 * (byte))

enum { TELLING_BYTE = 5 }; /* of an address: it is the same all through the heap, and not zero */
enum { LEAST_SLACK = 128 << 10 };

struct Ledger pasc_ledger;

static inline void note_pointer(uint64_t bits, Range blocks)
{
    if (contains(blocks, (void *)bits) && *life_of((void *)bits) & DEAD)
        *life_of((void *)bits) |= SEEN;
}

/* Notes the pointers that start in some memory. They need not be aligned, so it looks for their telling byte. */
static void search(const uint8_t *start, size_t size)
{
    Range blocks = {pasc_ledger.low, pasc_ledger.high};
    uint64_t telling = EACH_BYTE((uint8_t)((uintptr_t)blocks.start >> 8 * TELLING_BYTE));
    const uint8_t *end = start + size;
    for (; end - start >= 16; start += 8) {
        uint64_t unlike = word_at(start + TELLING_BYTE) ^ telling;
        for (uint64_t alike = (unlike - EACH_BYTE(1)) & ~unlike & EACH_BYTE(0x80); alike; alike &= alike - 1)
            note_pointer(word_at(start + __builtin_ctzll(alike) / 8), blocks);
    }
    for (; end - start >= 8; start++)
        note_pointer(word_at(start), blocks);
}

/* Searches the stack and the globals, and gives their size. */
SLOW_PATH static size_t search_variables(void)
{
    uint8_t *frame = __builtin_frame_address(0);
    Range stack = pasc_stack_around(frame);
    size_t total = stack.start ? (size_t)(stack.end - frame) : 0;
    search(frame, total);
    for (size_t i = 0; i < pasc_globals.count; i++) {
        const Extent *global = &pasc_globals.items[i];
        if (global->traits & PASC_HOLDS_POINTERS) {
            search(global->start, (size_t)global->size);
            total += (size_t)global->size;
        }
    }
    return total;
}

static void search_live_blocks(void)
{
    const uint8_t *life = life_of(pasc_ledger.low);
    size_t count = (size_t)(pasc_ledger.high - pasc_ledger.low) / GRAIN;
    for (size_t first = 0, end; first < count; first = end + 1) {
        for (end = first; life[end] & POINTERS;)
            end++;
        if (end > first)
            search(pasc_ledger.low + first * GRAIN, (end - first) * GRAIN);
    }
}

static void drop_dead_from_log(void)
{
    size_t kept = 0;
    for (size_t i = 0; i < pasc_ledger.log_count; i++)
        if (*life_of(pasc_ledger.log[i]) & LIVE)
            pasc_ledger.log[kept++] = pasc_ledger.log[i];
    pasc_ledger.log_count = kept;
}

/* Goes from the top down, so that new then gives the blocks out in the order of their addresses. */
static void free_unseen_blocks(void)
{
    uint8_t *const low = pasc_ledger.low, *const life = life_of(low);
    size_t grains = 0, freed = 0;
    uint8_t all = 0;
    for (size_t i = (size_t)(pasc_ledger.high - low) / GRAIN; i--;) {
        uint8_t grain = life[i];
        if (!(grain & DEAD))
            continue;
        all |= grain;
        grains++;
        life[i] = 0;
        if (!(grain & FIRST))
            continue;
        if (all & SEEN) {
            memset(life + i, DEAD, grains);
            life[i] |= FIRST;
        } else if (grains > 1) { /* freemem can leave a piece that is too small for the heap */
            freed += grains * GRAIN;
            pasc_dispose(NULL, low + i * GRAIN, (int32_t)(grains * GRAIN));
        }
        grains = all = 0;
    }
    pasc_ledger.dead -= freed;
    pasc_heap_withheld -= freed;
}

void pasc_sweep(void)
{
    __builtin_unwind_init(); /* puts the callers' registers on the stack */
    size_t searched = search_variables();
    search_live_blocks();
    drop_dead_from_log();
    free_unseen_blocks();
    pasc_ledger.slack = pasc_ledger.dead + pasc_ledger.dead / 4 + searched / 4 + LEAST_SLACK;
}
