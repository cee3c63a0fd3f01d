/* What the core and the dialects all use. They are freestanding: they see only include/ and four memory functions. */
#ifndef PASC_BASICS_H
#define PASC_BASICS_H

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

#endif
