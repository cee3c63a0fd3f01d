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

/* Gives the first grain from `index` on that has, or lacks, a bit of life; or else the count. */
static inline size_t next_grain(const uint8_t *life, size_t index, size_t count, uint8_t bit, bool has_it)
{
    uint64_t passed = has_it ? 0 : EACH_BYTE(bit);
    while (index < count && (word_at(life + index) & EACH_BYTE(bit)) == passed)
        index += 8;
    while (index < count && (life[index] & bit) == (uint8_t)passed)
        index++;
    return MIN(index, count);
}

static void search_live_blocks(void)
{
    const uint8_t *life = life_of(pasc_ledger.low);
    size_t count = (size_t)(pasc_ledger.high - pasc_ledger.low) / GRAIN;
    for (size_t first, end = 0; (first = next_grain(life, end, count, POINTERS, true)) < count;) {
        end = next_grain(life, first, count, POINTERS, false);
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

/* Frees the blocks of some dead grains to which no pointer was seen, and gives their size. It goes from the top down,
 * so that new then gives them out in the order of their addresses. */
static size_t free_unseen(uint8_t *start, size_t count)
{
    uint8_t *life = life_of(start);
    size_t freed = 0;
    for (size_t end = count, first; end; end = first) {
        uint8_t all = life[first = end - 1];
        while (!(all & FIRST) && first)
            all |= life[--first];
        size_t size = (end - first) * GRAIN;
        if (!LIKELY(!(all & SEEN))) {
            memset(life + first, DEAD, end - first);
            life[first] |= FIRST;
            continue;
        }
        for (size_t i = first; i < end; i++)
            ((volatile uint8_t *)life)[i] = 0; /* or the compiler would call memset for these few */
        if (size > GRAIN) { /* freemem can leave a piece that is too small for the heap */
            freed += size;
            pasc_dispose(NULL, start + first * GRAIN, (int32_t)size);
        }
    }
    return freed;
}

static void free_unseen_blocks(void)
{
    const uint8_t *life = life_of(pasc_ledger.low);
    size_t count = (size_t)(pasc_ledger.high - pasc_ledger.low) / GRAIN, freed = 0;
    for (size_t first, end = 0; (first = next_grain(life, end, count, DEAD, true)) < count;) {
        end = next_grain(life, first, count, DEAD, false);
        freed += free_unseen(pasc_ledger.low + first * GRAIN, end - first);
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
