/* Turns a 32-bit number back into the address that it came from, or into one that cannot be followed. */
#include <sys/mman.h>
#include <unistd.h>

#include "host.h"
#include "pc.h"

/* In the kernel's half of the address space, so nothing can be mapped there and nothing need be reserved. */
#define WILD_BASE ((uintptr_t)0xFFFFC00000000000)
#define WILD_REACH (4096 * GB) /* for fields and indexes */

#define C_FRAMES MB     /* allowed for the C routine that waits for a thread */
#define BIAS (64 * KB) /* how far outside the globals a program may point, to index its way back in */

/* How far the stack and the heap have been seen to reach. A number keeps its meaning when they shrink. */
static struct {
    uintptr_t stack_depth;
    uint8_t *heap_top;
} seen;

/* Finds the first address in the range, its end included, that has this low word; or gives NULL. */
static void *find_in(Range range, uint32_t bits)
{
    uint32_t offset = bits - (uint32_t)(uintptr_t)range.start;
    return range.start && offset <= size_of_range(range) ? range.start + offset : NULL;
}

static void *find_in_image_of(const void *anchor, uint32_t bits)
{
    for (const Image *image = pasc_images(); image->range.start; image++)
        if (contains(image->range, anchor))
            return find_in(image->range, bits);
    return NULL;
}

static void *find_in_images(uint32_t bits, size_t slack, bool with_system)
{
    void *address = NULL;
    for (const Image *image = pasc_images(); image->range.start && !address; image++)
        if (with_system || !image->is_system)
            address = find_in((Range){image->range.start - slack, image->range.end + slack}, bits);
    return address;
}

static void *find_in_own_stack(uintptr_t frame, uint32_t bits)
{
    Range stack = pasc_layout.stack;
    if (contains(stack, (void *)frame) && (uintptr_t)stack.end - frame > seen.stack_depth)
        seen.stack_depth = (uintptr_t)stack.end - frame;
    return seen.stack_depth ? find_in((Range){stack.end - seen.stack_depth, stack.end}, bits) : NULL;
}

static void *find_in_live_stack(uint8_t *frame, uint32_t bits)
{
    Range stack = pasc_stack_around(frame);
    if (stack.start == pasc_layout.stack.start)
        return find_in_own_stack((uintptr_t)frame, bits);
    return stack.start ? find_in((Range){frame, stack.end}, bits) : NULL;
}

/* Looks in the first thread's stack, whose variables live on while another thread runs Pascal. */
static void *find_in_waiting_stack(uint8_t *frame, uint32_t bits)
{
    if (pasc_layout.stack.start)
        return contains(pasc_layout.stack, frame) ? NULL : find_in_own_stack(pasc_deepest_c_call - C_FRAMES, bits);
    void *address = contains(pasc_process_stack, frame) ? NULL : find_in(pasc_process_stack, bits);
    void *page = (void *)((uintptr_t)address & -(uintptr_t)getpagesize());
    return address && msync(page, 1, MS_ASYNC) == 0 ? address : NULL; /* only what it has grown to is mapped */
}

static void *find_in_heap(uint32_t bits)
{
    uint8_t *top, *ceiling;
    pasc_heap_in_use(&top, &ceiling);
    if (top > seen.heap_top)
        seen.heap_top = top;
    void *address = find_in((Range){pasc_layout.heap.start, seen.heap_top}, bits);
    /* Buffer variables and argv lie at the far end. */
    return address || ceiling == pasc_layout.heap.end ? address : find_in((Range){ceiling, pasc_layout.heap.end}, bits);
}

/* Looks in the other images and, once C has run, in C's memory. The less memory counts, the less likely a wild
 * number is to meet it. */
static void *find_elsewhere(uint8_t *frame, uint32_t bits)
{
    bool has_c = pasc_output_is_shared;
    pasc_latest_images();
    void *address = find_in_images(bits, 0, has_c);
    if (!address && has_c)
        address = find_in_waiting_stack(frame, bits);
    if (!address && has_c)
        address = find_in(pasc_c_heap(), bits);
    return address ? address : find_in_images(bits, BIAS, false);
}

void *pasc_pointer(int32_t bits, void *anchor)
{
    if (bits == 0)
        return NULL;
    uint8_t *frame = __builtin_frame_address(0);
    void *address = find_in_live_stack(frame, (uint32_t)bits);
    if (!address)
        address = find_in_image_of(anchor, (uint32_t)bits);
    if (!address)
        address = find_in_heap((uint32_t)bits);
    if (!address)
        address = find_elsewhere(frame, (uint32_t)bits);
    return address ? address : pasc_wild_pointer(bits);
}

void *pasc_wild_pointer(int32_t bits)
{
    return bits ? (void *)(WILD_BASE + (uint32_t)bits) : NULL;
}

bool pasc_is_wild(const void *address)
{
    uintptr_t tag = (uintptr_t)0xFF << 56; /* aarch64 may leave the top byte out of a fault's address */
    return is_near((uintptr_t)address | tag, WILD_BASE, WILD_REACH);
}

void pasc_stack_bounds(uint8_t **start, uint8_t **end)
{
    Range stack = pasc_stack_around(__builtin_frame_address(0));
    *start = stack.start;
    *end = stack.end;
}

void pasc_restart_pointers(void)
{
    seen.stack_depth = 0;
    seen.heap_top = NULL;
    pasc_deepest_c_call = UINTPTR_MAX;
}
