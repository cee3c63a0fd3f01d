/* new, dispose, mark and release, which keep the map of life.
 *
 * A disposed block is dead, and stays out of the heap until a sweep finds no pointer to it. Meanwhile it holds its
 * epitaph. Since blocks come back in another order than usual, release goes by a log of their making, not by address.
 */
#include "../core/memory/heap.h"
#include "tracking.h"
#include "tym.h"

typedef struct {
    const PascSite *disposed;
    uintptr_t seal; /* the same, inverted; a stray store is then noticed */
} Epitaph;

enum { SMALLEST = sizeof(Epitaph), LARGEST_IN_A_LOOP = 256, TYM_HEADER = 8 };

static size_t in_grains(size_t size)
{
    return (MAX(size, SMALLEST) + GRAIN - 1) & -(size_t)GRAIN;
}

/* ---- Making -------------------------------------------------------------- */

/* Sweeps if the heap would otherwise grow to a quarter more than the program has ever needed. */
static inline void sweep_if_due(void)
{
    if (!LIKELY(pasc_ledger.live + pasc_ledger.dead <= pasc_ledger.most_live / 4 * 5 + 4 + pasc_ledger.slack))
        pasc_sweep();
}

static void add_to_log(uint8_t *entry)
{
    if (pasc_ledger.log_count == pasc_ledger.log_capacity)
        pasc_ledger.log = pasc_grown(pasc_ledger.log, sizeof entry, &pasc_ledger.log_capacity);
    pasc_ledger.log[pasc_ledger.log_count++] = entry;
}

/* Makes a block that has just been allocated live and undefined. */
static inline void adopt(uint8_t *block, size_t size, int32_t traits)
{
    uint8_t *life = life_of(block), *states = states_of(block);
    uint8_t each = traits & PASC_HOLDS_POINTERS ? LIVE | POINTERS : LIVE;
    if (LIKELY(size <= LARGEST_IN_A_LOOP && !pasc_tracks_variants)) {
        for (size_t i = 0; i < size / GRAIN; i++) {
            life[i] = each;
            __builtin_memset(states + i * GRAIN, 0xFF, GRAIN);
        }
    } else {
        memset(life, each, size / GRAIN);
        pasc_undefine(block, (int32_t)size);
    }
    life[0] = each | FIRST;
    if ((uintptr_t)block <= (uintptr_t)pasc_ledger.low - 1)
        pasc_ledger.low = block;
    if (block + size > pasc_ledger.high)
        pasc_ledger.high = block + size;
    if ((pasc_ledger.live += size) > pasc_ledger.most_live)
        pasc_ledger.most_live = pasc_ledger.live;
    if (pasc_ledger.log)
        add_to_log(block);
}

void *pasc_checked_new(int32_t wanted, int32_t traits, const PascSelection *selection)
{
    size_t size = in_grains((size_t)MAX(wanted, 0)) + (selection ? GRAIN : 0);
    if (size > INT32_MAX)
        return NULL;
    sweep_if_due();
    uint8_t *block = pasc_new((int32_t)size);
    if (!LIKELY(block)) {
        pasc_sweep();
        if (!(block = pasc_new((int32_t)size)))
            return NULL;
    }
    adopt(block, size, traits);
    if (selection) {
        *life_of(block) |= TAGGED;
        __builtin_memcpy(block + size - GRAIN, &selection, GRAIN);
        pasc_heap_withheld += GRAIN;
    }
    return block;
}

void *pasc_checked_tym_new(const PascSite *at, int32_t size, int32_t bound, int32_t traits)
{
    sweep_if_due();
    uint8_t *variable = pasc_tym_new(at, size, bound);
    adopt(variable - TYM_HEADER, in_grains(TYM_HEADER + (size_t)size), traits);
    return variable;
}

/* ---- Disposing ----------------------------------------------------------- */

void pasc_fail_dangling(const PascSite *at, void *pointer, const uint8_t *text, int32_t length)
{
    uint8_t *block = (uint8_t *)((uintptr_t)pointer & -(uintptr_t)GRAIN);
    while (continues_block(*life_of(block)))
        block -= GRAIN;
    const Epitaph *epitaph = (const Epitaph *)block;
    bool is_legible = epitaph->seal == ~(uintptr_t)epitaph->disposed;
    pasc_report(at, FAULT_OF_POINTER,
                is_legible ? "'\1' points to a variable that was disposed of at \1"
                           : "'\1' points to a variable that was disposed of",
                (Name){text, length}, epitaph->disposed);
}

/* Makes live grains a dead block, unless there is a reference to them. */
static inline void bury(const PascSite *at, uint8_t *block, size_t size, const char *if_referred, Name name)
{
    uint8_t *life = life_of(block), *states = states_of(block), all = 0;
    for (size_t i = 0; i < size / GRAIN; i++)
        all |= life[i];
    if (!LIKELY(!(all & REFERRED)))
        pasc_report(at, FAULT_OF_POINTER, if_referred, name, pasc_find_reference(block, size));
    if (LIKELY(size <= LARGEST_IN_A_LOOP && !pasc_tracks_variants)) {
        for (size_t i = 0; i < size / GRAIN; i++) {
            life[i] = DEAD;
            __builtin_memset(states + i * GRAIN, 0, GRAIN);
        }
    } else {
        memset(life, DEAD, size / GRAIN);
        pasc_define_range(block, size);
    }
    life[0] = DEAD | FIRST;
    if (size >= SMALLEST)
        *(Epitaph *)block = (Epitaph){at, ~(uintptr_t)at};
    pasc_ledger.live -= size;
    pasc_ledger.dead += size;
    pasc_heap_withheld += all & TAGGED ? size - GRAIN : size;
}

static const char disposed_while_referred[] = "cannot dispose of '\1^' while the reference to it at \1 lasts";

SLOW_PATH static void check_selection(const PascSite *at, const void *block, const PascSelection *given, Name name)
{
    const PascSelection *made = pasc_selection_of(block);
    if (made && given && pasc_select_alike(made, given))
        return;
    pasc_report(at, FAULT_OF_VARIANT,
                !made    ? "dispose names variants of '\1^', but new named none"
                : !given ? "dispose names no variants of '\1^', but new named some"
                         : "dispose names other variants of '\1^' than new did",
                name, NULL);
}

void pasc_checked_dispose(const PascSite *at, void *block, int32_t wanted, const PascSelection *selection,
                          const uint8_t *text, int32_t length)
{
    Name name = {text, length};
    uint8_t *life = life_of(block);
    if (!LIKELY(*life & LIVE && (uintptr_t)block % GRAIN == 0)) {
        if (*life & DEAD)
            pasc_fail_dangling(at, block, text, length);
        pasc_dispose(at, block, wanted); /* it is nil, or wrong, or code without these checks made it */
        return;
    }
    size_t size = rest_of_block(block), named = in_grains((size_t)MAX(wanted, 0));
    if (*life & TAGGED || selection) {
        check_selection(at, block, selection, name);
    } else if (named < size) { /* freemem can give back a part */
        size = named;
        life[size / GRAIN] |= FIRST;
    }
    bury(at, block, size, disposed_while_referred, name);
}

void pasc_checked_tym_dispose(const PascSite *at, void *variable, const uint8_t *text, int32_t length)
{
    if (*life_of(variable) & DEAD)
        pasc_fail_dangling(at, variable, text, length);
    pasc_tym_extent_of(at, variable); /* which refuses what is no dynamic variable */
    uint8_t *block = (uint8_t *)variable - TYM_HEADER;
    if (*life_of(block) & LIVE)
        bury(at, block, rest_of_block(block), disposed_while_referred, (Name){text, length});
    else
        pasc_tym_dispose(at, variable);
}

/* ---- Marks --------------------------------------------------------------- */

static bool is_mark(const uint8_t *entry)
{
    return (uintptr_t)entry & 1;
}

/* A mark is a block of its own, so that no two are equal unless nothing was made between them. */
void *pasc_checked_mark(void)
{
    if (pasc_ledger.log_count && is_mark(pasc_ledger.log[pasc_ledger.log_count - 1]))
        return pasc_ledger.log[pasc_ledger.log_count - 1] - 1;
    if (!pasc_ledger.log)
        pasc_ledger.log = pasc_grown(NULL, sizeof *pasc_ledger.log, &pasc_ledger.log_capacity);
    uint8_t *mark = pasc_checked_new(SMALLEST, 0, NULL);
    if (!mark)
        pasc_fail_without_room();
    pasc_ledger.log[pasc_ledger.log_count - 1] = mark + 1;
    pasc_heap_withheld += SMALLEST;
    return mark;
}

static void release_block(const PascSite *at, uint8_t *block)
{
    size_t size = rest_of_block(block);
    if (pasc_before_release)
        pasc_before_release(block, (int32_t)size);
    bury(at, block, size, "cannot release a variable\1 while the reference to it at \1 lasts", (Name){NULL, 0});
}

static void release_log_from(const PascSite *at, size_t first)
{
    while (pasc_ledger.log_count > first) {
        uint8_t *entry = pasc_ledger.log[--pasc_ledger.log_count];
        if (*life_of(entry) & LIVE)
            release_block(at, entry - is_mark(entry));
        pasc_heap_withheld -= is_mark(entry) ? SMALLEST : 0;
    }
}

void pasc_checked_release(const PascSite *at, void *mark)
{
    if (*life_of(mark) & DEAD) /* an earlier release has gone further */
        return;
    if (!(*life_of(mark) & LIVE)) {
        if (mark < (void *)pasc_ledger.low || mark >= (void *)pasc_ledger.high)
            pasc_release(at, mark); /* which refuses what is no mark */
        return;
    }
    for (size_t i = pasc_ledger.log_count; i--;) {
        uint8_t *entry = pasc_ledger.log[i];
        if (entry - is_mark(entry) == mark) {
            release_log_from(at, i + is_mark(entry)); /* a mark may be used again */
            return;
        }
    }
    /* It is a variable from before the first mark. */
    release_log_from(at, 0);
    for (uint8_t *grain = (uint8_t *)((uintptr_t)mark & -(uintptr_t)GRAIN); grain < pasc_ledger.high; grain += GRAIN)
        if (*life_of(grain) & LIVE)
            release_block(at, grain);
}
