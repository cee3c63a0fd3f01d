/* The run-time library's own storage. It comes from the far end of the heap, where release never reaches. */
#ifndef PASC_HEAP_H
#define PASC_HEAP_H

#include "core.h"

#pragma GCC visibility push(hidden)

void *pasc_own_allocate(int32_t size); /* NULL when memory is exhausted */
void pasc_own_free(void *block, int32_t size); /* ignores NULL */

/* The bytes that the program holds, has disposed of, and has never had. */
typedef struct {
    uintptr_t used, disposed, untouched;
} HeapUsage;

HeapUsage pasc_heap_usage(void);

#pragma GCC visibility pop

#endif
