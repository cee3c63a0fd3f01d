/* The references that with statements and var parameters have made, as a stack.
 *
 * Each marks its grain in the map of life, so dispose and the others need the stack only to word their message.
 */
#include "tracking.h"

struct References pasc_references;

SLOW_PATH static void make_room(void)
{
    pasc_references.items = pasc_grown(pasc_references.items, sizeof(Reference), &pasc_references.capacity);
}

static inline Reference *add(void *address, uint8_t kind)
{
    if (!LIKELY(pasc_references.count < pasc_references.capacity))
        make_room();
    Reference *reference = &pasc_references.items[pasc_references.count++];
    uint8_t *life = life_of(address);
    reference->address = address;
    reference->kind = kind;
    reference->own_marks = address ? kind & ~*life : 0;
    if (reference->own_marks)
        *life |= kind;
    return reference;
}

Reference *pasc_add_reference(void *address, uint8_t kind)
{
    return add(address, kind);
}

void pasc_refer(const PascSite *at, void *address)
{
    add(address, REFERRED)->since = at;
}

void pasc_note_local(void *start, int32_t size, int32_t traits)
{
    Reference *local = add(start, 0);
    local->size = size;
    local->traits = traits;
}

void pasc_end_references(int32_t count)
{
    size_t present = pasc_references.count;
    for (const Reference *items = pasc_references.items; count > 0 && present; count--) {
        const Reference *reference = &items[--present];
        if (reference->own_marks)
            *life_of(reference->address) &= (uint8_t)~reference->own_marks;
    }
    pasc_references.count = present;
}

int32_t pasc_reference_count(void)
{
    return (int32_t)pasc_references.count;
}

void pasc_keep_references(int32_t count)
{
    pasc_end_references(pasc_reference_count() - count);
}

const PascSite *pasc_find_reference(const void *start, size_t size)
{
    for (size_t i = pasc_references.count; i--;) {
        const Reference *reference = &pasc_references.items[i];
        if (reference->kind == REFERRED && (uintptr_t)reference->address - (uintptr_t)start < size)
            return reference->since;
    }
    return NULL;
}
