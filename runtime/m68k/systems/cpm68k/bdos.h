/* Calls to CP/M-68K's BDOS. */
#ifndef PASC_BDOS_H
#define PASC_BDOS_H

#include "board.h"

enum BdosFunction {
    BDOS_EXIT = 0,
    BDOS_PUT = 2,
    BDOS_DIRECT = 6,
    BDOS_READ_LINE = 10,
    BDOS_POLL = 11,
    BDOS_OPEN = 15,
    BDOS_CLOSE = 16,
    BDOS_DELETE = 19,
    BDOS_CREATE = 22,
    BDOS_RENAME = 23,
    BDOS_SET_BUFFER = 26,
    BDOS_READ_RANDOM = 33,
    BDOS_WRITE_RANDOM = 34,
    BDOS_FILE_SIZE = 35,
};

enum { CONTROL_Z = 26 };

static inline uint8_t bdos(enum BdosFunction function, const void *argument)
{
    register uint32_t d0 __asm__("d0") = function;
    register const void *d1 __asm__("d1") = argument;
    __asm__ volatile("trap #2" : "+d"(d0) : "d"(d1) : "memory", "cc");
    return d0;
}

#endif
