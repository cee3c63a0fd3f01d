/* Starting the full checks. */
#include "../core/memory/heap.h"
#include "../host/host.h"
#include "tracking.h"

#include <stdlib.h>

/* A routine leaves its variables defined when it returns, for whoever has that memory next. A goto does it here. */
static void abandon_frames(void *start, void *end)
{
    pasc_define_range(start, (size_t)((uint8_t *)end - (uint8_t *)start));
}

/* A main program starts afresh, since it may be the second in its process. */
void pasc_start_checks(int32_t is_program)
{
    if (pasc_before_goto && !is_program)
        return;
    pasc_make_maps(is_program);
    pasc_before_goto = abandon_frames;
    pasc_after_store = pasc_define;
    pasc_tracks_variants = false;
    pasc_globals.count = pasc_references.count = pasc_heap_withheld = 0;
    free(pasc_ledger.log);
    pasc_ledger = (struct Ledger){0};
}
