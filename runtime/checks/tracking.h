/* What the files of the full checks share. */
#ifndef PASC_TRACKING_H
#define PASC_TRACKING_H

#include "../core/errors/errors.h"
#include "maps.h"

#pragma GCC visibility push(hidden)

/* ---- reports.c ----------------------------------------------------------- */

/* What a handler learns of a report. These are values of the compiler's Fault. */
typedef enum { FAULT_OF_POINTER = 0x45, FAULT_OF_VALUE = 0x48, FAULT_OF_VARIANT = 0x49 } Fault;

typedef struct {
    const uint8_t *text;
    int32_t length;
} Name;

/* Fails with a message, whose first byte 1 stands for the name, and whose second for another place in the source. */
PASC_NORETURN __attribute__((cold)) void pasc_report(const PascSite *at, Fault fault, const char *message, Name name,
                                                     const PascSite *other);

/* ---- states.c ------------------------------------------------------------ */

extern bool pasc_tracks_variants; /* some record has a variant part without a tag */
void pasc_define_range(void *start, size_t size);
void pasc_forget_variants(void *start, size_t size);

/* ---- globals.c ----------------------------------------------------------- */

typedef struct {
    uint8_t *start;
    int32_t size, traits;
} Extent;

extern struct Globals {
    Extent *items;
    size_t count, capacity;
} pasc_globals;

/* ---- references.c -------------------------------------------------------- */

typedef struct {
    uint8_t *address;
    union {
        const PascSite *since;
        struct {
            int32_t size, traits; /* of a local variable */
        };
    };
    const PascPart *part; /* for a reference into a variant, with that variant's number */
    int32_t variant;
    uint8_t kind;      /* REFERRED or VARIANT_REFERRED; zero for a local variable that foreign code might reach */
    uint8_t own_marks; /* the kind, unless an older reference has marked the same grain */
} Reference;

extern struct References {
    Reference *items; /* the oldest first */
    size_t count, capacity;
} pasc_references;

Reference *pasc_add_reference(void *address, uint8_t kind);

/* Gives where the latest reference into some memory was made, or NULL. */
const PascSite *pasc_find_reference(const void *start, size_t size);

/* ---- variants.c ---------------------------------------------------------- */

/* Gives what new was told of a block, or NULL. */
const PascSelection *pasc_selection_of(const void *block);
bool pasc_select_alike(const PascSelection *first, const PascSelection *second);

/* ---- sweep.c ------------------------------------------------------------- */

extern struct Ledger {
    uint8_t *low, *high; /* all blocks lie between */
    size_t live, dead;   /* bytes */
    size_t most_live;
    size_t slack; /* dead bytes that are no reason to sweep */

    /* The blocks in the order of their making, from the first mark on. A mark is a block whose address is made odd. */
    uint8_t **log;
    size_t log_count, log_capacity;
} pasc_ledger;

void pasc_sweep(void);

#pragma GCC visibility pop

#endif
