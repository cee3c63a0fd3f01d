/* What the parts of the 68000 library expect of each other. */
#ifndef PASC_BOARD_H
#define PASC_BOARD_H

#include <stddef.h>

#include "platform.h"

/* A system, a serial port or the user's own source supplies these. */
void board_init(void);
void board_put(int byte);
int board_get(void); /* waits for a byte, and does not echo it */
int board_poll(void); /* whether a byte is waiting */
PASC_NORETURN void board_exit(int status);
extern const uint8_t board_echoes;

/* The library calls the console's routines through these, since one in assembly may change D2, as in Appendix E.9. */
#define CHANGED_BY_BOARD "d1", "d2", "a0", "a1", "cc", "memory"

static inline void call_board_put(int byte)
{
    register int argument __asm__("d0") = byte;
    __asm__ volatile("move.l %0,-(%%sp); jsr board_put; addq.l #4,%%sp" : "+d"(argument) : : CHANGED_BY_BOARD);
}

static inline int call_board_get(void)
{
    register int result __asm__("d0");
    __asm__ volatile("jsr board_get" : "=d"(result) : : CHANGED_BY_BOARD);
    return result;
}

static inline int call_board_poll(void)
{
    register int result __asm__("d0");
    __asm__ volatile("jsr board_poll" : "=d"(result) : : CHANGED_BY_BOARD);
    return result;
}

uint32_t board_stack_share(uint32_t least, uint32_t free);

/* A system that cannot shorten a file in place supplies this for pasc_truncate_by_copying. */
int32_t pasc_disk_empty(int32_t handle);
int32_t pasc_truncate_by_copying(int32_t handle, intptr_t length);

void *memcpy(void *destination, const void *source, size_t size);
void *memmove(void *destination, const void *source, size_t size);
void *memset(void *start, int byte, size_t size);
int memcmp(const void *left, const void *right, size_t size);

#endif
