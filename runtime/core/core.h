/* What all files of the core share. The core is freestanding: it sees only platform.h and four memory functions. */
#ifndef PASC_CORE_H
#define PASC_CORE_H

#include <stdbool.h>
#include <stddef.h>

#include "platform.h"

void *memcpy(void *destination, const void *source, size_t size);
void *memmove(void *destination, const void *source, size_t size);
void *memset(void *start, int byte, size_t size);
int memcmp(const void *left, const void *right, size_t size);

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define BIG_ENDIAN_TARGET (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)

/* Keeps a general case out of line, so that the common case before it needs no stack frame. */
#define SLOW_PATH __attribute__((noinline))

#pragma GCC visibility push(hidden)

enum { RUN_TIME_ERROR_STATUS = 70 };

/* The site of a failure that is fatal but belongs to no statement. */
extern const PascSite pasc_nowhere;

/* A run-time error is told in pieces. pasc_error_say prints a message up to its next byte 1, where
 * the caller then prints a value, and gives the rest: NULL when nothing is left. */
void pasc_error_begin(const PascSite *at);
const char *pasc_error_say(const char *message);
PASC_NORETURN void pasc_error_end(void);

/* While there is a catcher, it takes the place of the start and the end of a message, and the program goes on. */
typedef struct {
    void (*begin)(const PascSite *at);
    void (*end)(void); /* does not return */
} ErrorCatcher;

extern const ErrorCatcher *pasc_error_catcher;
extern int32_t pasc_error_cause; /* for the catcher: what kind of error is coming, if that is known */

/* Puts a terminal back as it was found, if the program has changed it. Runs once, however the program ends. */
extern void (*pasc_epilogue)(void);
void pasc_run_epilogue(void);

static inline bool is_digit(int32_t character)
{
    return character >= '0' && character <= '9';
}

static inline uint8_t capital(uint8_t character)
{
    return character >= 'a' && character <= 'z' ? (uint8_t)(character - 'a' + 'A') : character;
}

static inline int32_t text_length(const char *text)
{
    int32_t length = 0;
    while (text[length])
        length++;
    return length;
}

/* Each forgets what one module remembers of a program that has ended; see pasc_restart. */
void pasc_restart_arguments(void);
void pasc_restart_console(void);
void pasc_restart_heap(void);
void pasc_restart_tym(void);

#pragma GCC visibility pop

#endif
