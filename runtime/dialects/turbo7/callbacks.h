/* Calls of a program's own routines. On the 68000 these keep Pascal's convention, which is not C's. */
#ifndef PASC_TURBO7_CALLBACKS_H
#define PASC_TURBO7_CALLBACKS_H

#include "library.h"

#ifdef __m68k__
static inline void call_procedure(void *routine)
{
    __asm__ volatile("jsr (%0)" : : "a"(routine) : "d0", "d1", "d2", "a0", "a1", "cc", "memory");
}

static inline int16_t call_function(void *routine, uint16_t argument)
{
    register int16_t result __asm__("d0");
    __asm__ volatile("move.w %2,-(%%sp)\n\tjsr (%1)"
                     : "=d"(result)
                     : "a"(routine), "d"(argument)
                     : "d1", "d2", "a0", "a1", "cc", "memory");
    return result;
}
#else
static inline void call_procedure(void *routine)
{
    ((void (*)(void))routine)();
}

static inline int16_t call_function(void *routine, uint16_t argument)
{
    return ((int16_t(*)(uint16_t))routine)(argument);
}
#endif

#endif
