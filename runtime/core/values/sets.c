/* Sets too large for registers. */
#include "basics.h"

/* The widest piece that the processor can fetch; a 68000 needs it at an even address. */
typedef uintptr_t __attribute__((may_alias, aligned(PASC_SMALL ? 2 : 1))) Word;

#define WORD_AT(set, offset) (*(Word *)((uint8_t *)(set) + (offset)))
#define BYTE_AT(set, offset) (((uint8_t *)(set))[offset])

/* Gives how many bytes of these sets can be handled as words. */
static inline int32_t word_part(const void *a, const void *b, const void *c, int32_t size)
{
    if (PASC_SMALL && ((uintptr_t)a | (uintptr_t)b | (uintptr_t)c) & 1)
        return 0;
    return size & -(int32_t)sizeof(Word);
}

/* Finds the byte that holds members 8 * index to 8 * index + 7. */
static inline uint8_t *member_byte(void *set, int32_t size, int32_t index)
{
    return (uint8_t *)set + (BIG_ENDIAN_TARGET ? size - 1 - index : index);
}

#define COMBINE(operator)                                                                                              \
    int32_t i = 0;                                                                                                     \
    for (int32_t words = word_part(result, left, right, size); i < words; i += sizeof(Word))                           \
        WORD_AT(result, i) = WORD_AT(left, i) operator WORD_AT(right, i);                                              \
    for (; i < size; i++)                                                                                              \
    BYTE_AT(result, i) = BYTE_AT(left, i) operator BYTE_AT(right, i)

void pasc_set_union(void *result, void *left, void *right, int32_t size)
{
    COMBINE(|);
}

void pasc_set_intersection(void *result, void *left, void *right, int32_t size)
{
    COMBINE(&);
}

void pasc_set_difference(void *result, void *left, void *right, int32_t size)
{
    COMBINE(& ~);
}

void pasc_set_resize(void *result, int32_t size, void *source, int32_t source_size)
{
    int32_t common = MIN(size, source_size), added = size - common;
    if (BIG_ENDIAN_TARGET) {
        memmove(&BYTE_AT(result, added), &BYTE_AT(source, source_size - common), (size_t)common);
        memset(result, 0, (size_t)added);
    } else {
        memmove(result, source, (size_t)common);
        memset(&BYTE_AT(result, common), 0, (size_t)added);
    }
}

void pasc_set_expand(void *result, int32_t size, void *own, int32_t first, int32_t count)
{
    memset(result, 0, (size_t)size);
    for (int32_t i = 0; i < count; i++)
        *member_byte(result, size, first + i) = BYTE_AT(own, i);
}

void pasc_set_shorten(void *set, int32_t size, void *own, int32_t first, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        BYTE_AT(own, i) = *member_byte(set, size, first + i);
}

/* Gives the bits of byte `index` that stand for members of low..high, where 0 <= low <= high. */
static uint8_t range_bits(int32_t index, int32_t low, int32_t high)
{
    if (index < low >> 3 || index > high >> 3)
        return 0;
    uint8_t from_low = index == low >> 3 ? (uint8_t)(0xFF << (low & 7)) : 0xFF;
    uint8_t up_to_high = index == high >> 3 ? (uint8_t)(0xFF >> (7 - (high & 7))) : 0xFF;
    return from_low & up_to_high;
}

void pasc_set_include(void *set, int32_t size, int32_t low, int32_t high)
{
    low = MAX(low, 0);
    high = MIN(high, 8 * size - 1);
    if (low > high)
        return;
    for (int32_t index = low >> 3; index <= high >> 3; index++)
        *member_byte(set, size, index) |= range_bits(index, low, high);
}

int32_t pasc_set_equal(void *left, void *right, int32_t size)
{
    return memcmp(left, right, (size_t)size) == 0;
}

int32_t pasc_set_subset(void *left, void *right, int32_t size)
{
    int32_t i = 0;
    for (int32_t words = word_part(left, right, right, size); i < words; i += sizeof(Word))
        if (WORD_AT(left, i) & ~WORD_AT(right, i))
            return false;
    for (; i < size; i++)
        if (BYTE_AT(left, i) & ~BYTE_AT(right, i))
            return false;
    return true;
}

int32_t pasc_set_outsider(void *set, int32_t size, int32_t low, int32_t high)
{
    low = MAX(low, 0);
    for (int32_t index = 0; index < size; index++) {
        uint8_t outside = *member_byte(set, size, index);
        if (outside && low <= high)
            outside &= (uint8_t)~range_bits(index, low, high);
        for (int32_t member = 8 * index; outside; member++, outside >>= 1)
            if (outside & 1)
                return member;
        if (index == low >> 3 && index < high >> 3) /* the bytes between the two ends are all inside */
            index = (high >> 3) - 1;
    }
    return -1;
}
