/* Strings (10.1.6 and 15.4), and the channels of getstring and putstring (14.3.3). */
#include "channel.h"

int32_t pasc_tym_index(const uint8_t *text, int32_t length, const uint8_t *pattern, int32_t pattern_length,
                       int32_t otherwise)
{
    int32_t position = pasc_position(pattern, pattern_length, text, length);
    return position ? position : otherwise;
}

int32_t pasc_tym_search(const uint8_t *text, int32_t length, void *set, int32_t member, int32_t otherwise)
{
    enum { LAST_BYTE = 256 / 8 - 1 };
    const uint8_t *bytes = set;
    for (int32_t i = 0; i < length; i++)
        if ((bytes[BIG_ENDIAN_TARGET ? LAST_BYTE - (text[i] >> 3) : text[i] >> 3] >> (text[i] & 7) & 1) == member)
            return i + 1;
    return otherwise;
}

static void change_case(uint8_t *text, int32_t length, uint8_t first_letter)
{
    for (uint8_t *end = text + length; text < end; text++)
        if ((uint8_t)(*text - first_letter) < 26)
            *text ^= 'a' - 'A';
}

void pasc_tym_uppercase(void *characters, int32_t length)
{
    change_case(characters, length, 'a');
}

void pasc_tym_lowercase(void *characters, int32_t length)
{
    change_case(characters, length, 'A');
}

static TymChannel *string_channel(const PascSite *at, void *owner, int32_t direction, int32_t length)
{
    int32_t size = (int32_t)sizeof(TymChannel) + MIN(length, INT32_MAX - (int32_t)sizeof(TymChannel));
    TymChannel *string = memset(pasc_tym_scratch(at, owner, size), 0, sizeof *string);
    string->direction = (uint8_t)direction;
    string->data = (uint8_t *)(string + 1);
    string->extent = length;
    string->due = direction == READS;
    return string;
}

TymChannel *pasc_tym_getstring(const PascSite *at, void *owner, const uint8_t *text, int32_t length)
{
    TymChannel *string = string_channel(at, owner, READS, length);
    memcpy(string->data, text, (size_t)length);
    return string;
}

TymChannel *pasc_tym_putstring(const PascSite *at, void *owner, int32_t capacity)
{
    return string_channel(at, owner, WRITES, capacity);
}

void *pasc_tym_put_characters(TymChannel *string)
{
    return string->data;
}

int32_t pasc_tym_put_length(TymChannel *string)
{
    return string->cursor;
}
