/* What the heap offers to the rest of the library. */
#ifndef PASC_HEAP_H
#define PASC_HEAP_H

#include "../values/basics.h"

#pragma GCC visibility push(hidden)

/* The library's own storage comes from the far end of the heap, where release never reaches. */
void *pasc_own_allocate(int32_t size); /* NULL when memory is exhausted */
void pasc_own_free(void *block, int32_t size); /* ignores NULL */

/* The bytes that the program holds, has disposed of, and has never had. */
typedef struct {
    uintptr_t used, disposed, untouched;
} HeapUsage;

HeapUsage pasc_heap_usage(void);
uintptr_t pasc_heap_largest_block(void); /* that is free */

/* At its first call, lets the program's blocks take no more than `size` further bytes. */
void pasc_heap_confine(uintptr_t size);
void pasc_heap_widen(uintptr_t size); /* lets them take that many more, as far as there is memory */

#if PASC_SMALL
enum { pasc_heap_withheld = 0 };
#else
extern uintptr_t pasc_heap_withheld; /* bytes that the full checks keep, which count as disposed */

/* A hook that the full checks set. It is told of stores that the library makes through an address of its own finding. */
extern void (*pasc_after_store)(void *start, int32_t size);
#endif

/* A hook that is told of the memory that release is about to free. The files set it, to close those that live there. */
extern void (*pasc_before_release)(void *start, int32_t size);

/* Each forgets a program that has ended; see pasc_restart. */
void pasc_restart_heap(void);
void pasc_restart_arguments(void);

#pragma GCC visibility pop

#endif
