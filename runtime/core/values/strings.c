/* Comparing, searching and editing strings. */
#include "basics.h"

int32_t pasc_compare(const uint8_t *left, int32_t left_length, const uint8_t *right, int32_t right_length)
{
    int32_t common = MIN(left_length, right_length);
    if (common > 0 && *left != *right) /* most comparisons end here */
        return *left - *right;
    int32_t order = memcmp(left, right, (size_t)common);
    return order ? order : left_length - right_length;
}

static int32_t compare_with_blanks(const uint8_t *text, const uint8_t *end)
{
    for (; text < end; text++)
        if (*text != ' ')
            return *text - ' ';
    return 0;
}

int32_t pasc_compare_padded(const uint8_t *left, int32_t left_length, const uint8_t *right, int32_t right_length)
{
    int32_t common = MIN(left_length, right_length), order = pasc_compare(left, common, right, common);
    if (order)
        return order;
    return compare_with_blanks(left + common, left + left_length) -
           compare_with_blanks(right + common, right + right_length);
}

int32_t pasc_position(const uint8_t *pattern, int32_t pattern_length, const uint8_t *text, int32_t length)
{
    if (pattern_length == 0)
        return 1;
    int32_t last = pattern_length - 1;
    for (int32_t i = 0; i + last < length; i++)
        if (text[i] == pattern[0] && text[i + last] == pattern[last] && !memcmp(text + i, pattern, (size_t)last))
            return i + 1;
    return 0;
}

void pasc_delete(void *string, int32_t index, int32_t count)
{
    uint8_t *bytes = string;
    int32_t length = bytes[0];
    if (index < 1 || index > length || count < 1)
        return;
    int32_t rest = length - index + 1;
    count = MIN(count, rest);
    bytes[0] = (uint8_t)(length - count);
    memmove(bytes + index, bytes + index + count, (size_t)(rest - count));
}

void pasc_insert(const uint8_t *text, int32_t length, void *string, int32_t capacity, int32_t index)
{
    uint8_t *bytes = string, copy[UINT8_MAX];
    if (index < 1 || index > bytes[0] + 1 || index > capacity || length < 1)
        return;
    int32_t room = capacity - index + 1;
    length = MIN(length, room);
    int32_t tail = MIN(bytes[0] - index + 1, room - length);
    if ((uintptr_t)text - (uintptr_t)bytes <= (uint32_t)capacity)
        text = memcpy(copy, text, (size_t)length);
    memmove(bytes + index + length, bytes + index, (size_t)tail);
    memcpy(bytes + index, text, (size_t)length);
    bytes[0] = (uint8_t)(index - 1 + length + tail);
}
