/* Motorola Pascal's order of strings (6.2). */
#include "../../core/values/basics.h"
#include "motorola.h"

static bool has_more_than_blanks(const uint8_t *text, const uint8_t *end)
{
    while (text < end && *text == ' ')
        text++;
    return text < end;
}

int32_t pasc_compare_longer(const uint8_t *left, int32_t left_length, const uint8_t *right, int32_t right_length)
{
    int32_t common = MIN(left_length, right_length), order = pasc_compare(left, common, right, common);
    if (order)
        return order;
    return has_more_than_blanks(left + common, left + left_length) -
           has_more_than_blanks(right + common, right + right_length);
}
