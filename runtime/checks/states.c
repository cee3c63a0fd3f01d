/* The states of more bytes than compiled code deals with in line. */
#include "../core/files/disk.h"
#include "tracking.h"

enum { LARGEST_FILLED = 4 << 20 }; /* beyond this, pages are exchanged and not written */

bool pasc_tracks_variants;

void pasc_track_variants(void)
{
    pasc_tracks_variants = true;
}

/* Gives the offset of the first byte that differs from a pattern of equal bytes, or the size. */
static size_t first_unlike(const uint8_t *bytes, size_t size, uint64_t pattern)
{
    size_t offset = 0;
    for (; offset + 4 * sizeof pattern <= size; offset += 4 * sizeof pattern) {
        const uint8_t *words = bytes + offset;
        if ((word_at(words) ^ pattern) | (word_at(words + 8) ^ pattern) | (word_at(words + 16) ^ pattern) |
            (word_at(words + 24) ^ pattern))
            break;
    }
    while (offset + sizeof pattern <= size && word_at(bytes + offset) == pattern)
        offset += sizeof pattern;
    while (offset < size && bytes[offset] == (uint8_t)pattern)
        offset++;
    return offset;
}

static void clear(uint8_t *map, size_t size)
{
    if (size > LARGEST_FILLED)
        pasc_clear_map(map, size);
    else
        memset(map, 0, size);
}

void pasc_forget_variants(void *start, size_t size)
{
    /* It looks first, since a page of the map that is only read takes no memory. */
    if (pasc_tracks_variants && (size > LARGEST_FILLED || first_unlike(variants_of(start), size, 0) < size))
        clear(variants_of(start), size);
}

void pasc_define_range(void *start, size_t size)
{
    clear(states_of(start), size);
    pasc_forget_variants(start, size);
}

void pasc_define(void *start, int32_t size)
{
    pasc_define_range(start, (size_t)MAX(size, 0));
}

void pasc_undefine(void *start, int32_t size)
{
    if (size > LARGEST_FILLED)
        pasc_saturate_map(states_of(start), (size_t)size);
    else
        memset(states_of(start), 0xFF, (size_t)size);
    pasc_forget_variants(start, (size_t)size);
}

void pasc_define_string(void *string, int32_t count_size)
{
    uint32_t length = 0;
    if (count_size == 1)
        length = *(uint8_t *)string;
    else
        memcpy(&length, string, (size_t)count_size);
    memset(states_of(string), 0, (size_t)count_size + length);
}

void pasc_define_text(const uint8_t *text, int32_t length)
{
    memset(states_of(text), 0, (size_t)MAX(length, 0));
}

void pasc_define_records(PascFile *file, void *start, int32_t count)
{
    if (count > 0)
        pasc_define_range(start, (size_t)count * (size_t)as_disk(file)->size);
}

int32_t pasc_has_undefined(void *start, int32_t size)
{
    return first_unlike(states_of(start), (size_t)size, 0) < (size_t)size;
}

int32_t pasc_has_defined(void *start, int32_t size)
{
    return first_unlike(states_of(start), (size_t)size, UINT64_MAX) < (size_t)size;
}

void pasc_use_text(const PascSite *at, const uint8_t *text, int32_t length, const uint8_t *name, int32_t name_length)
{
    if (length > 0 && pasc_has_undefined((void *)text, length))
        pasc_report(at, FAULT_OF_VALUE, "a character of '\1' is undefined", (Name){name, name_length}, NULL);
}
