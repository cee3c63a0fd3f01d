/* Text as Windows saves it: with a byte-order mark, or in UTF-16 or UTF-32. A program reads it as UTF-8.
 *
 * UTF-8 can be half as long again as UTF-16. So only part of the buffer is filled; those bytes go to its far end, and
 * are decoded from there to its start.
 */
#include "file.h"

enum { REPLACEMENT = 0xFFFD, HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATES = 0x400 };

/* In the order of `enum Encoding`, from BYTES. UTF-32's little mark begins with UTF-16's, and so comes first. */
static const struct {
    uint8_t size, bytes[5];
} marks[] = {{3, "\xEF\xBB\xBF"}, {4, "\xFF\xFE\0\0"}, {4, "\0\0\xFE\xFF"}, {2, "\xFF\xFE"}, {2, "\xFE\xFF"}};

/* Knows UTF-16 without a mark by its ASCII characters, each of which has a zero byte on the same side. */
static uint8_t unmarked_encoding(const uint8_t *text, int32_t size)
{
    int32_t little = 0, big = 0;
    size = MIN(size, 1024);
    for (int32_t i = 0; i + 1 < size; i += 2) {
        uint8_t character = text[i] | text[i + 1];
        if (character >= '\t' && character <= '~') {
            little += text[i + 1] == 0;
            big += text[i] == 0;
        }
    }
    if (MAX(little, big) <= MAX(size >> 3, 1) + 8 * MIN(little, big))
        return BYTES;
    return little > big ? UTF16_LITTLE : UTF16_BIG;
}

/* Sets the encoding and gives the size of its mark, unless the text is so far only the start of a mark. */
static int32_t recognise(PascFile *source, const uint8_t *text, int32_t size, bool more_may_come)
{
    for (uint8_t i = 0; i < sizeof marks / sizeof marks[0]; i++) {
        if (memcmp(text, marks[i].bytes, (size_t)MIN(size, marks[i].size)) != 0)
            continue;
        if (size >= marks[i].size) {
            source->encoding = BYTES + i;
            return marks[i].size;
        }
        if (more_may_come)
            return 0;
    }
    source->encoding = unmarked_encoding(text, size);
    return 0;
}

static uint32_t unit_at(const uint8_t *text, int32_t size, bool is_big)
{
    uint32_t unit = 0;
    for (int32_t i = 0; i < size; i++)
        unit = unit << 8 | text[is_big ? i : size - 1 - i];
    return unit;
}

static uint8_t *put_utf8(uint8_t *place, uint32_t code)
{
    int32_t rest = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    uint8_t lead = rest ? (uint8_t)(0xFF80 >> rest) : 0;
    for (int32_t i = rest; i > 0; i--, code >>= 6)
        place[i] = 0x80 | (code & 63);
    *place = lead | (uint8_t)code;
    return place + 1 + rest;
}

/* Adds whole characters to the buffer, and gives the first byte that is left over. */
static const uint8_t *decode(PascFile *source, const uint8_t *text, const uint8_t *end)
{
    int32_t size = source->encoding >= UTF16_LITTLE ? 2 : 4;
    bool is_big = source->encoding == UTF16_BIG || source->encoding == UTF32_BIG;
    for (; end - text >= size; text += size) {
        uint32_t code = unit_at(text, size, is_big);
        if (size == 2 && code - HIGH_SURROGATE < SURROGATES) {
            if (end - text < 4)
                break;
            uint32_t low = unit_at(text + 2, 2, is_big) - LOW_SURROGATE;
            if (low < SURROGATES) {
                code = 0x10000 + ((code - HIGH_SURROGATE) << 10) + low;
                text += 2;
            }
        }
        bool is_valid = code <= 0x10FFFF && code - HIGH_SURROGATE >= 2 * SURROGATES;
        source->end = put_utf8(source->end, is_valid ? code : REPLACEMENT);
    }
    return text;
}

bool pasc_fill_decoded(const PascSite *at, PascFile *source)
{
    if (LIKELY(source->encoding == BYTES))
        return source->device->fill(at, source);
    uint8_t *end = source->buffer_end;
    bool came;
    do {
        source->buffer_end = end - 3 * ((end - source->buffer) >> 3);
        came = source->device->fill(at, source);
        source->buffer_end = end;

        int32_t count = (int32_t)(source->end - source->next);
        memmove(end - count, source->next, (size_t)count);
        const uint8_t *text = memcpy(end - count - source->held_count, source->held, source->held_count);
        source->end = source->next;

        if (source->encoding == NOT_YET_KNOWN && text < end)
            text += recognise(source, text, (int32_t)(end - text), came);
        if (source->encoding == BYTES) {
            memmove(source->next, text, (size_t)(end - text));
            source->end += end - text;
            text = end;
        } else if (source->encoding != NOT_YET_KNOWN) {
            text = decode(source, text, end);
        }
        source->held_count = (uint8_t)(end - text);
        memcpy(source->held, text, source->held_count);
    } while (came && source->next == source->end);
    return source->next < source->end;
}
