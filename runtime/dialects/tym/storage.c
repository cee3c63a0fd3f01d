/* Dynamic variables (chapter 12), and temporary storage of any size. */
#include "state.h"

/* ---- Dynamic variables --------------------------------------------------- */

/* What precedes a dynamic variable. A free block starts with an address, which is even, so an odd `stamp` shows that
 * the variable exists. */
typedef struct {
    uint32_t stamp; /* twice the size, plus one */
    int32_t bound;
} Header;

enum { LARGEST = INT32_MAX - 64 };

static void *allocate(const PascSite *at, int32_t header_size, int32_t size)
{
    void *block = size <= LARGEST ? pasc_new(header_size + size) : NULL;
    if (!LIKELY(block))
        pasc_tym_fail(at, CAUSE_NO_STORAGE, "the heap is full");
    return block;
}

void *pasc_tym_new(const PascSite *at, int32_t size, int32_t bound)
{
    if (size < 0)
        pasc_tym_fail(at, CAUSE_NEGATIVE_SIZE, "a dynamic variable cannot have a negative size");
    Header *header = allocate(at, sizeof *header, size);
    *header = (Header){.stamp = 2 * (uint32_t)size + 1, .bound = bound};
    if ((uintptr_t)header - 1 < (uintptr_t)pasc_tym_state.lowest_variable - 1)
        pasc_tym_state.lowest_variable = (uint8_t *)header;
    return header + 1;
}

int32_t pasc_tym_extent_of(const PascSite *at, void *variable)
{
    if (!variable)
        pasc_tym_fail(at, CAUSE_NIL, "the pointer is nil, so it has no dynamic variable");
    const Header *header = (Header *)variable - 1;
    uintptr_t address = (uintptr_t)header, lowest = (uintptr_t)pasc_tym_state.lowest_variable;
    if (!lowest || address < lowest || address >= (uintptr_t)pasc_mark() || address % sizeof(void *))
        pasc_tym_fail(at, CAUSE_NOT_ON_HEAP, "the pointer does not point to a variable made by new or allocate");
    if (header->stamp % 2 == 0)
        pasc_tym_fail(at, CAUSE_DISPOSED_TWICE, "the variable has already been disposed of");
    return (int32_t)(header->stamp / 2);
}

void pasc_tym_dispose(const PascSite *at, void *variable)
{
    int32_t size = pasc_tym_extent_of(at, variable);
    pasc_dispose(at, (Header *)variable - 1, (int32_t)sizeof(Header) + MIN(size, LARGEST));
}

int32_t pasc_tym_flexible_size(const PascSite *at, int32_t fixed, int32_t low, int32_t high, int32_t bits)
{
    if (high < low) {
        if (high < low - 1)
            pasc_tym_fail(at, CAUSE_NEGATIVE_SIZE, "the upper bound is below the lower bound");
        return fixed;
    }
    uint32_t last = (uint32_t)high - (uint32_t)low, width = (uint32_t)bits;
    if (width && last / 8 >= (uint32_t)(LARGEST - fixed) / width)
        pasc_tym_fail(at, CAUSE_NO_STORAGE, "the array is too large");
    return fixed + (int32_t)(last / 8 * width + ((last % 8 + 1) * width + 7) / 8);
}

/* ---- Temporary storage --------------------------------------------------- */

/* What precedes a temporary. The list is ordered by owner, deepest in the stack first. Nothing is given back
 * explicitly: a block whose owner lies beyond the top of the stack is dead, however its routine ended. */
struct Scratch {
    Scratch *next;
    void *owner;
    intptr_t size;
};

static void release(const PascSite *at, Scratch **link)
{
    Scratch *block = *link;
    *link = block->next;
    pasc_dispose(at, block, (int32_t)sizeof *block + (int32_t)block->size);
}

void *pasc_tym_scratch(const PascSite *at, void *owner, int32_t size)
{
    Scratch **link = &pasc_tym_state.scratch;
    while (*link && (uintptr_t)(*link)->owner < (uintptr_t)__builtin_frame_address(0))
        release(at, link);
    while (*link && (uintptr_t)(*link)->owner < (uintptr_t)owner)
        link = &(*link)->next;
    if (*link && (*link)->owner == owner) {
        if ((*link)->size >= size)
            return *link + 1;
        release(at, link);
    }
    size = MAX(size, 32);
    Scratch *block = allocate(at, sizeof *block, size);
    *block = (Scratch){.next = *link, .owner = owner, .size = size};
    *link = block;
    return block + 1;
}
