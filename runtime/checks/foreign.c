/* Code without these checks, which may store into all that it can reach. So all that is made defined.
 *
 * It reaches from a pointer to the end of the variable that this points into, and on through any pointers there.
 */
#include "../host/host.h"
#include "tracking.h"

/* The addresses that have been met. Each has marked its grain as seen. */
static struct {
    uint8_t **items;
    size_t count, capacity;
} met;

static bool holds(Extent extent, const uint8_t *address)
{
    return (uintptr_t)address - (uintptr_t)extent.start < (size_t)extent.size;
}

/* Finds the block, the global or the local variable that an address lies in. Its start is NULL if there is none. */
static Extent variable_around(uint8_t *address)
{
    if (address >= pasc_ledger.low && address < pasc_ledger.high && *life_of(address) & LIVE) {
        uint8_t *grain = (uint8_t *)((uintptr_t)address & -(uintptr_t)GRAIN);
        return (Extent){grain, (int32_t)rest_of_block(grain), *life_of(grain) & POINTERS ? PASC_HOLDS_POINTERS : 0};
    }
    if ((uintptr_t)address < NEAR_NIL || (uintptr_t)address >> 48)
        return (Extent){0};
    for (size_t i = 0; i < pasc_globals.count; i++)
        if (holds(pasc_globals.items[i], address))
            return pasc_globals.items[i];
    for (size_t i = pasc_references.count; i--;) {
        const Reference *local = &pasc_references.items[i];
        if (!local->kind && holds((Extent){local->address, local->size, 0}, address))
            return (Extent){local->address, local->size, local->traits};
    }
    return (Extent){0};
}

static bool was_met(const uint8_t *address)
{
    if (!(*life_of(address) & SEEN))
        return false;
    if (*life_of(address) & LIVE && (uintptr_t)address % GRAIN == 0)
        return true;
    for (size_t i = 0; i < met.count; i++) /* several variables can share a grain */
        if (met.items[i] == address)
            return true;
    return false;
}

static void meet(uint8_t *address)
{
    if (!variable_around(address).start || was_met(address))
        return;
    if (met.count == met.capacity)
        met.items = pasc_grown(met.items, sizeof *met.items, &met.capacity);
    met.items[met.count++] = address;
    *life_of(address) |= SEEN;
}

/* Meets the pointers in some memory. They need not be aligned. */
static void meet_pointers(const uint8_t *start, size_t size)
{
    for (size_t offset = 0; offset + sizeof(void *) <= size; offset++)
        meet((uint8_t *)word_at(start + offset));
}

static void define_all_met(void)
{
    for (size_t i = 0; i < met.count; i++) { /* which grows meanwhile */
        uint8_t *address = met.items[i];
        Extent variable = variable_around(address);
        size_t rest = (size_t)(variable.start + variable.size - address);
        if (variable.traits & PASC_HOLDS_POINTERS)
            meet_pointers(address, rest);
        pasc_define_range(address, rest);
    }
    for (; met.count; met.count--)
        *life_of(met.items[met.count - 1]) &= (uint8_t)~SEEN;
}

void pasc_lend_pointers(void *start, int32_t size)
{
    meet_pointers(start, (size_t)size);
    define_all_met();
}

void pasc_lend_variable(void *start, int32_t size, int32_t traits)
{
    if (!start)
        return;
    if (traits & PASC_HOLDS_POINTERS)
        pasc_lend_pointers(start, size);
    pasc_define(start, size);
}

void pasc_lend_target(void *pointer)
{
    meet(pointer);
    define_all_met();
}

/* ---- Telling checked code from other code -------------------------------- */

/* Where separately compiled Pascal meets, the side that hands over names the routine, on the call and on the return. */
static int32_t greeting;

void pasc_greet(int32_t routine)
{
    greeting = routine;
}

int32_t pasc_is_greeted(int32_t routine)
{
    bool is_greeted = greeting == routine;
    greeting = 0;
    return is_greeted;
}
