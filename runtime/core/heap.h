/* The run-time library's own storage. It comes from the far end of the heap, where release never reaches. */
#ifndef PASC_HEAP_H
#define PASC_HEAP_H

#include "core.h"

#pragma GCC visibility push(hidden)

void *pasc_own_allocate(int32_t size); /* NULL when memory is exhausted */
void pasc_own_free(void *block, int32_t size); /* ignores NULL */

#pragma GCC visibility pop

#endif
