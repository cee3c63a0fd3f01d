/* new, dispose, mark and release.
 *
 *   base                    top            ceiling               end
 *     | the program's blocks | never used ... | the library's own |
 *
 * Blocks have no header, since dispose is told the size. A disposed block waits in a list: one for
 * each small size, one for each power of two above. Neighbours are merged only when the heap would
 * otherwise run out, or grow while much of it is free.
 */
#include "heap.h"

typedef struct FreeBlock {
    struct FreeBlock *next;
    uintptr_t seal; /* the size, scrambled with the address so that a program's data will not imitate it */
} FreeBlock;

enum {
    GRAIN = sizeof(void *), /* every size and address is a multiple of this */
    SMALLEST = sizeof(FreeBlock),
    LARGEST_SMALL = PASC_SMALL ? 128 : 1024,
    SMALL_LISTS = LARGEST_SMALL / GRAIN + 1,
    LARGE_LISTS = PASC_SMALL ? 12 : 24,
    LISTS = SMALL_LISTS + LARGE_LISTS,
    QUICK_TRIES = 16,
    LEAST_GROWTH = PASC_SMALL ? 4096 : 262144,
};

static struct {
    FreeBlock *lists[LISTS];
    uint8_t *base, *top, *ceiling, *end;
    uint8_t *limit; /* of the top: the ceiling, or less if the heap is confined */
    bool is_confined;
    uintptr_t free_bytes;
    uintptr_t large_blocks;
    uintptr_t merge_size; /* growing past this many bytes is a reason to think of merging */
    uint8_t *free_limit;  /* no free block reaches above this */
    FreeBlock *own_blocks;
    FreeBlock *waiting; /* see pasc_spare_disposed */
    bool spares_disposed;
} heap;

void (*pasc_before_release)(void *start, int32_t size);
#if !PASC_SMALL
uintptr_t pasc_heap_withheld;
void (*pasc_after_store)(void *start, int32_t size);
#endif

static uintptr_t scrambler(const FreeBlock *block)
{
    return (uintptr_t)block ^ (uintptr_t)0xD15905EDF4EEB10Cu;
}

static uintptr_t size_of(const FreeBlock *block)
{
    return block->seal ^ scrambler(block);
}

static uintptr_t whole_grains(int32_t size)
{
    return ((uintptr_t)(uint32_t)MAX(size, SMALLEST) + GRAIN - 1) & -(uintptr_t)GRAIN;
}

static uintptr_t used_size(void)
{
    return (uintptr_t)(heap.top - heap.base);
}

static uintptr_t spare_size(void)
{
    return (uintptr_t)(heap.limit - heap.top);
}

static void find_bounds(void)
{
    if (heap.base)
        return;
    uint8_t *start, *end;
    pasc_heap_bounds(&start, &end);
    heap.base = heap.top = start + (-(uintptr_t)start & (GRAIN - 1));
    heap.limit = heap.ceiling = heap.end = MAX(heap.base, end - ((uintptr_t)end & (GRAIN - 1)));
    heap.merge_size = LEAST_GROWTH;
}

/* ---- The free lists ------------------------------------------------------ */

static inline FreeBlock **list_for(uintptr_t size)
{
    if (LIKELY(size <= LARGEST_SMALL))
        return &heap.lists[size / GRAIN];
    int index = SMALL_LISTS;
    for (size /= 2 * LARGEST_SMALL; size && index < LISTS - 1; size /= 2)
        index++;
    return &heap.lists[index];
}

static inline void add_free(void *start, uintptr_t size)
{
    FreeBlock *block = start, **list = list_for(size);
    block->next = *list;
    block->seal = size ^ scrambler(block);
    *list = block;
    heap.free_bytes += size;
    heap.large_blocks += size > LARGEST_SMALL;
    if ((uint8_t *)start + size > heap.free_limit)
        heap.free_limit = (uint8_t *)start + size;
}

/* A block that waits for its list has given up only its first word, to the next such block and its own size. */
enum { LINK_BITS = PASC_SMALL ? 0 : 48, LARGEST_WAITING = 0x10000 };

static uintptr_t waiting_word(const FreeBlock *block)
{
    return (uintptr_t)block->next ^ scrambler(block);
}

static FreeBlock *next_waiting(uintptr_t word)
{
    return (FreeBlock *)(word & (((uintptr_t)1 << LINK_BITS) - 1));
}

static bool is_waiting(const FreeBlock *block, uintptr_t size)
{
    if (PASC_SMALL || !heap.waiting || (waiting_word(block) >> LINK_BITS) * GRAIN != size)
        return false;
    const FreeBlock *each = heap.waiting;
    while (each && each != block)
        each = next_waiting(waiting_word(each));
    return each;
}

static void add_waiting(FreeBlock *block, uintptr_t size)
{
    block->next = (FreeBlock *)(((uintptr_t)heap.waiting | size / GRAIN << LINK_BITS) ^ scrambler(block));
    heap.waiting = block;
    heap.free_bytes += size;
}

static void list_waiting(void)
{
    for (FreeBlock *block; !PASC_SMALL && (block = heap.waiting);) {
        uintptr_t word = waiting_word(block), size = (word >> LINK_BITS) * GRAIN;
        heap.waiting = next_waiting(word);
        heap.free_bytes -= size;
        add_free(block, size);
    }
}

/* Takes `size` bytes from the front of the block at *link. */
static void *carve(FreeBlock **link, uintptr_t size)
{
    FreeBlock *block = *link;
    uintptr_t whole = size_of(block);
    *link = block->next;
    heap.free_bytes -= whole;
    heap.large_blocks -= whole > LARGEST_SMALL;
    if (whole > size)
        add_free((uint8_t *)block + size, whole - size);
    return block;
}

/* Takes a free block of `size` bytes, or the front of one whose rest is large enough to list; gives NULL if it finds
 * none. It looks at no more than `tries` blocks of each list, from `list` upwards. */
static void *reuse(FreeBlock **list, uintptr_t size, uintptr_t tries)
{
    for (; list < heap.lists + LISTS; list++) {
        uintptr_t left = tries;
        for (FreeBlock **link = list; *link && left; link = &(*link)->next, left--)
            if (size_of(*link) == size || size_of(*link) >= size + SMALLEST)
                return carve(link, size);
    }
    return NULL;
}

/* Empties all the lists into one. */
static FreeBlock *gather(void)
{
    FreeBlock *all = NULL, **tail = &all;
    list_waiting();
    for (int index = 0; index < LISTS; index++) {
        for (*tail = heap.lists[index]; *tail;)
            tail = &(*tail)->next;
        heap.lists[index] = NULL;
    }
    heap.free_bytes = heap.large_blocks = 0;
    heap.free_limit = NULL;
    return all;
}

/* ---- Merging neighbours -------------------------------------------------- */

/* Interleaves two lists that are in address order, joining the blocks that touch. */
static FreeBlock *join(FreeBlock *left, FreeBlock *right)
{
    FreeBlock head = {NULL, 0}, *last = &head;
    uint8_t *last_end = NULL;
    while (left || right) {
        FreeBlock **from = !right || (left && left < right) ? &left : &right, *block = *from;
        uintptr_t size = size_of(block);
        *from = block->next;
        if ((uint8_t *)block == last_end)
            last->seal = (size_of(last) + size) ^ scrambler(last);
        else
            last = last->next = block;
        last_end = (uint8_t *)block + size;
    }
    last->next = NULL;
    return head.next;
}

/* Joins the free blocks that touch, and lowers the top past one that ends there. It is a merge sort by address, in
 * which runs[n] is made from 2^n blocks, like a digit of a binary counter. */
static void merge_neighbours(void)
{
    enum { RUNS = 8 * sizeof(uintptr_t) };
    FreeBlock *runs[RUNS] = {NULL}, *run, *rest = gather();
    while ((run = rest)) {
        rest = run->next;
        run->next = NULL;
        int digit = 0;
        for (; runs[digit]; digit++) {
            run = join(runs[digit], run);
            runs[digit] = NULL;
        }
        runs[digit] = run;
    }
    for (int digit = 0; digit < RUNS; digit++)
        if (runs[digit])
            rest = join(runs[digit], rest);

    heap.merge_size = used_size() + used_size() / 8 + LEAST_GROWTH;
    while ((run = rest)) {
        rest = run->next;
        if ((uint8_t *)run + size_of(run) == heap.top)
            heap.top = (uint8_t *)run;
        else
            add_free(run, size_of(run));
    }
}

static bool should_merge(uintptr_t size)
{
    if (size > spare_size())
        return heap.free_bytes >= size - spare_size();
    return used_size() + size > heap.merge_size && heap.free_bytes > used_size() / 4;
}

/* ---- What the program calls ---------------------------------------------- */

SLOW_PATH static void *allocate(uintptr_t size)
{
    find_bounds();
    if (!PASC_SMALL && heap.waiting) {
        list_waiting();
        return pasc_new((int32_t)MIN(size, INT32_MAX));
    }
    FreeBlock *block = NULL;
    if (heap.large_blocks)
        block = reuse(list_for(MAX(size, LARGEST_SMALL + GRAIN)), size, QUICK_TRIES);
    if (!block && heap.free_bytes && should_merge(size)) {
        merge_neighbours();
        block = reuse(list_for(size), size, UINTPTR_MAX);
    }
    if (!block) {
        if (size > spare_size())
            return NULL;
        block = (FreeBlock *)heap.top;
        heap.top += size;
    }
    block->seal = 0;
    return block;
}

void *pasc_new(int32_t size)
{
    uintptr_t rounded = whole_grains(size);
    FreeBlock *block;
    if (LIKELY(rounded <= LARGEST_SMALL && (block = heap.lists[rounded / GRAIN]))) {
        heap.lists[rounded / GRAIN] = block->next;
        heap.free_bytes -= rounded;
    } else if (!heap.free_bytes && rounded <= spare_size()) {
        block = (FreeBlock *)heap.top;
        heap.top += rounded;
    } else {
        return allocate(rounded);
    }
    block->seal = 0;
    return block;
}

void pasc_dispose(const PascSite *at, void *block, int32_t size)
{
    uintptr_t rounded = whole_grains(size), offset = (uintptr_t)block - (uintptr_t)heap.base;
    if (!LIKELY(offset < used_size() && rounded <= used_size() - offset && offset % GRAIN == 0)) {
        if (block)
            pasc_fail(at, "dispose of a pointer that does not point to a variable made by new");
        return;
    }
    if (size_of(block) == rounded || is_waiting(block, rounded))
        pasc_fail(at, "dispose of a variable that has already been disposed of");
    if (!PASC_SMALL && heap.spares_disposed && rounded <= LARGEST_WAITING)
        add_waiting(block, rounded);
    else
        add_free(block, rounded);
}

void pasc_spare_disposed(void)
{
    heap.spares_disposed = true;
}

void *pasc_mark(void)
{
    find_bounds();
    return heap.top;
}

/* Calls pasc_before_release on all the memory above a mark. */
static void announce_release(const uint8_t *mark)
{
    while (pasc_before_release && heap.top > mark) { /* in steps, as a size has only 32 bits */
        int32_t size = (int32_t)MIN(heap.top - mark, INT32_MAX);
        pasc_before_release((void *)mark, size);
        mark += size;
    }
}

void pasc_release(const PascSite *at, void *mark)
{
    uint8_t *top = mark;
    uintptr_t offset = (uintptr_t)mark - (uintptr_t)heap.base;
    if (!mark || offset > (uintptr_t)(heap.end - heap.base) || offset % GRAIN != 0)
        pasc_fail(at, "release of a pointer that was not set by mark");
    if (top >= heap.top) /* an earlier release or a merge has gone further */
        return;
    announce_release(top);
    list_waiting();
    heap.top = top;
    if (heap.free_limit <= top)
        return;
    for (FreeBlock *block = gather(), *next; block; block = next) {
        next = block->next;
        intptr_t below_mark = top - (uint8_t *)block;
        if (below_mark >= SMALLEST)
            add_free(block, MIN(size_of(block), (uintptr_t)below_mark));
        else if (below_mark > 0) /* too little is left for a block of its own */
            heap.top = (uint8_t *)block;
    }
}

HeapUsage pasc_heap_usage(void)
{
    find_bounds();
    uintptr_t disposed = heap.free_bytes + pasc_heap_withheld;
    return (HeapUsage){used_size() - disposed, disposed, spare_size()};
}

uintptr_t pasc_heap_largest_block(void)
{
    find_bounds();
    merge_neighbours();
    uintptr_t largest = spare_size();
    for (int index = 0; index < LISTS; index++)
        for (const FreeBlock *block = heap.lists[index]; block; block = block->next)
            largest = MAX(largest, size_of(block));
    return largest;
}

void pasc_heap_widen(uintptr_t size)
{
    heap.limit += MIN(size, (uintptr_t)(heap.ceiling - heap.limit));
}

void pasc_heap_confine(uintptr_t size)
{
    find_bounds();
    if (!heap.is_confined && size < spare_size())
        heap.limit = heap.top + size;
    heap.is_confined = true;
}

/* ---- The library's own storage ------------------------------------------- */

/* Reuses a block of exactly this size, or else lowers the ceiling. Files ask for the same few sizes again and again. */
void *pasc_own_allocate(int32_t size)
{
    uintptr_t rounded = whole_grains(size);
    for (FreeBlock **link = &heap.own_blocks, *block; (block = *link); link = &block->next) {
        if (size_of(block) == rounded) {
            *link = block->next;
            return block;
        }
    }
    find_bounds();
    if (rounded > (uintptr_t)(heap.ceiling - heap.top))
        merge_neighbours();
    if (rounded > (uintptr_t)(heap.ceiling - heap.top))
        return NULL;
    heap.ceiling -= rounded;
    heap.limit = MIN(heap.limit, heap.ceiling);
    return heap.ceiling;
}

void pasc_own_free(void *start, int32_t size)
{
    FreeBlock *block = start;
    if (!block)
        return;
    block->next = heap.own_blocks;
    block->seal = whole_grains(size) ^ scrambler(block);
    heap.own_blocks = block;
}

#if !PASC_SMALL
void pasc_heap_in_use(uint8_t **top, uint8_t **ceiling)
{
    find_bounds();
    *top = heap.top;
    *ceiling = heap.ceiling;
}

void pasc_restart_heap(void)
{
    memset(&heap, 0, sizeof heap);
}
#endif
