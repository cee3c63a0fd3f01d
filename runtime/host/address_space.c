/* Where the stack and the heap lie.
 *
 * Old programs keep addresses in 32-bit integers, so the low 32 bits of an address should identify it.
 * Guard zone, stack and heap are one reservation, whose low words keep clear of those of the global variables.
 */
#include <sys/mman.h>
#include <unistd.h>

#include "host.h"

#define GUARD_SIZE (16 * MB) /* large, so that few frames can step over it */
#define STACK_SIZE (256 * MB)
#define LEFT_FOR_OTHERS (32 * MB) /* of a limited address space: for malloc, and the compiler around a JIT */
#define SMALL_HEAP (16 * MB)

Layout pasc_layout;

static uint8_t *map(uintptr_t wish, size_t size)
{
    void *start = mmap((void *)wish, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return start == MAP_FAILED ? NULL : start;
}

/* Gives the most bytes, up to `size`, that can be mapped without starving the rest of the process. */
static size_t obtainable(size_t size)
{
    for (; size >= 2 * MB; size = (size - size / 16) & -MB) {
        size_t others = size < LEFT_FOR_OTHERS ? size : LEFT_FOR_OTHERS;
        uint8_t *trial = map(0, size + others);
        if (trial) {
            munmap(trial, size + others);
            return size;
        }
    }
    return 0;
}

/* Gives the size of physical memory. With a larger heap the kernel would kill the program before new gave nil. */
static size_t physical_memory(void)
{
    uint64_t size = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE);
    return (size < SIZE_MAX / 2 ? (size_t)size : SIZE_MAX / 2) & -MB;
}

/* Gives how many low words are clear of the range, from `low` up, but no more than `room`. */
static uint32_t room_before(Range range, uint32_t low, uint32_t room)
{
    uint32_t start = (uint32_t)(uintptr_t)range.start;
    if (!range.start)
        return room;
    return low - start <= size_of_range(range) ? 0 : start - low < room ? start - low : room;
}

static uint32_t room_before_globals(uint32_t low, uint32_t room)
{
    for (const Image *image = pasc_latest_images(); image->range.start; image++)
        if (!image->is_system)
            room = room_before(image->range, low, room);
    return room;
}

/* Chooses the low word at which to map: the first of a few that has 2 GB clear above it, or else the one with most. */
static uint32_t clear_low_word(Range foreign_stack)
{
    enum { FIRST = 0x05A70000, STEP = 256 * MB, CHOICES = 16 }; /* far from the round numbers that programs make up */
    uint32_t best = FIRST, most = 0;
    for (uint32_t i = 0, low = FIRST; i < CHOICES; i++, low += STEP) {
        uint32_t room = room_before_globals(low, room_before(foreign_stack, low, 2 * GB));
        if (room > most)
            best = low, most = room;
    }
    return best;
}

static uint8_t *map_clear_of_globals(Range foreign_stack, size_t size)
{
#if UINTPTR_MAX > UINT32_MAX
    uint32_t low = clear_low_word(foreign_stack);
    /* Far from where the kernel puts things. The last places suit systems with 39-bit addresses. */
    static const uintptr_t places[] = {0x200000000000, 0x280000000000, 0x300000000000, 0x1000000000, 0x3000000000};
    for (size_t i = 0; i < sizeof places / sizeof places[0]; i++) {
        uintptr_t wish = places[i] + low;
        uint8_t *start = map(wish, size);
        if ((uintptr_t)start == wish)
            return start;
        if (start)
            munmap(start, size);
    }
#else
    (void)foreign_stack;
#endif
    return map(0, size);
}

/* Shortens a large heap until its far end, where file buffers lie, is clear of the globals' low words. Gives the new
 * end. */
static uint8_t *trim_heap(uint8_t *start, uint8_t *end)
{
    enum { BUFFERS = 16 * MB };
    while ((size_t)(end - start) > GB && room_before_globals((uint32_t)(uintptr_t)end - BUFFERS, BUFFERS) < BUFFERS)
        munmap(end -= BUFFERS, BUFFERS);
    return end;
}

static void set_heap(uint8_t *start, uint8_t *end)
{
    pasc_layout.heap = (Range){start, trim_heap(start, end)};
#ifdef MADV_HUGEPAGE
    /* Large pages spare a big heap most of its faults. The two ends stay in small ones, for small programs. */
    if (size_of_range(pasc_layout.heap) > 2 * SMALL_HEAP)
        madvise(start + SMALL_HEAP, size_of_range(pasc_layout.heap) - 2 * SMALL_HEAP, MADV_HUGEPAGE);
#endif
}

bool pasc_reserve_stack_and_heap(void)
{
    size_t size = obtainable(GUARD_SIZE + STACK_SIZE + physical_memory());
    uint8_t *start = size ? map_clear_of_globals((Range){0}, size) : NULL;
    if (!start)
        return false;
    size_t stack_size = size / 4 < STACK_SIZE ? size / 4 : STACK_SIZE;
    uint8_t *stack = start + (stack_size / (STACK_SIZE / GUARD_SIZE) + 64 * KB - 1) / (64 * KB) * (64 * KB);
    pasc_layout.guard = (Range){start, stack};
    mprotect(start, size_of_range(pasc_layout.guard), PROT_NONE);
    pasc_layout.stack = (Range){stack, stack + stack_size};
    if (!pasc_layout.heap.start) /* or else C has called Pascal already, and that heap stays */
        set_heap(stack + stack_size, start + size);
    return true;
}

void pasc_give_back_memory(void)
{
    munmap(pasc_layout.guard.start, (size_t)(pasc_layout.stack.end - pasc_layout.guard.start));
    munmap(pasc_layout.heap.start, size_of_range(pasc_layout.heap));
    pasc_layout = (Layout){0};
}

void pasc_heap_bounds(uint8_t **start, uint8_t **end)
{
    static uint8_t nothing[16];
    if (!pasc_layout.heap.start) { /* C supplies main */
        size_t size = obtainable(physical_memory());
        if (size < physical_memory()) /* under a limit, C gets as much as Pascal */
            size /= 2;
        uint8_t *heap = size ? map_clear_of_globals(pasc_process_stack, size) : NULL;
        if (heap)
            set_heap(heap, heap + size);
    }
    *start = pasc_layout.heap.start ? pasc_layout.heap.start : nothing;
    *end = pasc_layout.heap.start ? pasc_layout.heap.end : nothing;
}
