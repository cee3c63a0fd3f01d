/* Where the stack and the heap lie.
 *
 * Old programs keep addresses in 32-bit integers, so the low 32 bits of an address should identify it.
 * Guard zone, stack and heap are one reservation. Its low word starts at a multiple of 1 GB, at least
 * 1 GB above that of the global variables, which it therefore cannot meet within its first 2 GB.
 */
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "host.h"

#define KB ((size_t)1 << 10)
#define MB ((size_t)1 << 20)
#define GB ((size_t)1 << 30)

#define GUARD_SIZE (16 * MB) /* large, so that few frames can step over it */
#define STACK_SIZE (256 * MB)
#define STACK_MARGIN (512 * KB) /* below pasc_stack_limit: room for leaf routines, C and the error message */
#define LEFT_FOR_OTHERS (32 * MB) /* of a limited address space: for malloc, and the compiler around a JIT */
#define SMALL_HEAP (16 * MB)

Layout pasc_layout;
void *pasc_stack_limit;

static Range process_stack;

static size_t length(Range range)
{
    return (size_t)(range.end - range.start);
}

static uint8_t *map(uintptr_t wish, size_t size)
{
    void *start = mmap((void *)wish, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return start == MAP_FAILED ? NULL : start;
}

/* The most, up to `size`, that can be mapped without starving the rest of the process. */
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

/* A heap beyond this would end at the hands of the kernel, not with new giving nil. */
static size_t physical_memory(void)
{
    uint64_t size = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE);
    return (size < SIZE_MAX / 2 ? (size_t)size : SIZE_MAX / 2) & -MB;
}

static uint8_t *map_clear_of(const void *globals, const void *foreign_stack, size_t size)
{
#if UINTPTR_MAX > UINT32_MAX
    uint32_t low = ((uint32_t)(uintptr_t)globals + (uint32_t)(2 * GB - 1)) & (uint32_t)-GB;
    if (foreign_stack && (uint32_t)(uintptr_t)foreign_stack - low < GB + 16 * MB)
        low += GB;
    /* Far from where the kernel puts things. The last places suit systems with 39-bit addresses. */
    static const uintptr_t places[] = {0x200000000000, 0x280000000000, 0x300000000000, 0x1000000000, 0x3000000000};
    for (size_t i = 0; i < sizeof places / sizeof places[0]; i++) {
        uintptr_t wish = places[i] + low + 2 * MB; /* no variable may have a low word of zero */
        uint8_t *start = map(wish, size);
        if ((uintptr_t)start == wish)
            return start;
        if (start)
            munmap(start, size);
    }
#else
    (void)globals, (void)foreign_stack;
#endif
    return map(0, size);
}

static void set_heap(uint8_t *start, uint8_t *end)
{
    pasc_layout.heap = (Range){start, end};
#ifdef MADV_HUGEPAGE
    /* Large pages spare a big heap most of its faults. The two ends stay in small ones, for small programs. */
    if (length(pasc_layout.heap) > 2 * SMALL_HEAP)
        madvise(start + SMALL_HEAP, length(pasc_layout.heap) - 2 * SMALL_HEAP, MADV_HUGEPAGE);
#endif
}

static void set_stack(Range stack)
{
    size_t margin = length(stack) / 4 < STACK_MARGIN ? length(stack) / 4 : STACK_MARGIN;
    pasc_layout.stack = stack;
    pasc_stack_limit = stack.start ? stack.start + margin : NULL;
}

bool pasc_reserve_stack_and_heap(const void *globals)
{
    size_t size = obtainable(GUARD_SIZE + STACK_SIZE + physical_memory());
    uint8_t *start = size ? map_clear_of(globals, NULL, size) : NULL;
    if (!start)
        return false;
    size_t stack_size = size / 4 < STACK_SIZE ? size / 4 : STACK_SIZE;
    uint8_t *stack = start + (stack_size / (STACK_SIZE / GUARD_SIZE) + 64 * KB - 1) / (64 * KB) * (64 * KB);
    pasc_layout.guard = (Range){start, stack};
    mprotect(start, length(pasc_layout.guard), PROT_NONE);
    set_stack((Range){stack, stack + stack_size});
    if (!pasc_layout.heap.start) /* or else C has called Pascal already, and that heap stays */
        set_heap(stack + stack_size, start + size);
    return true;
}

void pasc_adopt_process_stack(void *top)
{
    struct rlimit limit;
    size_t size = getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < STACK_SIZE ? limit.rlim_cur : STACK_SIZE;
    process_stack = (Range){(uint8_t *)((uintptr_t)top - size), top};
    set_stack(process_stack);
}

void pasc_give_back_memory(void)
{
    munmap(pasc_layout.guard.start, (size_t)(pasc_layout.stack.end - pasc_layout.guard.start));
    munmap(pasc_layout.heap.start, length(pasc_layout.heap));
    pasc_layout = (Layout){0};
    set_stack(process_stack);
}

void pasc_heap_bounds(uint8_t **start, uint8_t **end)
{
    static uint8_t nothing[16];
    if (!pasc_layout.heap.start) { /* C supplies main, and Pascal's globals are linked beside this library's */
        size_t size = obtainable(physical_memory());
        if (size < physical_memory()) /* under a limit, C gets as much as Pascal */
            size /= 2;
        uint8_t *heap = size ? map_clear_of(nothing, process_stack.end, size) : NULL;
        if (heap)
            set_heap(heap, heap + size);
    }
    *start = pasc_layout.heap.start ? pasc_layout.heap.start : nothing;
    *end = pasc_layout.heap.start ? pasc_layout.heap.end : nothing;
}

/* The first address in the range, its end included, with this low word; or NULL. */
static void *find_in(Range range, uint32_t bits)
{
    uint32_t offset = bits - (uint32_t)(uintptr_t)range.start;
    return range.start && offset <= length(range) ? range.start + offset : NULL;
}

void *pasc_pointer(int32_t bits, void *anchor)
{
    if (bits == 0)
        return NULL;
    uint8_t *top, *ceiling, *frame = __builtin_frame_address(0);
    pasc_heap_in_use(&top, &ceiling);
    int32_t distance = (int32_t)((uint32_t)bits - (uint32_t)(uintptr_t)anchor);

    /* Only the live part of the stack counts: when it is the process's own, it could lie anywhere. */
    Range stack = {contains(pasc_layout.stack, frame) ? frame : NULL, pasc_layout.stack.end};
    void *address = find_in(stack, (uint32_t)bits);
    if (!address)
        address = find_in((Range){pasc_layout.heap.start, top}, (uint32_t)bits);
    /* Buffer variables and argv lie at the heap's far end, whose low word is a matter of chance. */
    if (!address && (distance < -(int32_t)(256 * MB) || distance > (int32_t)(256 * MB)))
        address = find_in((Range){ceiling, pasc_layout.heap.end}, (uint32_t)bits);
    return address ? address : (void *)((uintptr_t)anchor + (uintptr_t)(intptr_t)distance);
}
