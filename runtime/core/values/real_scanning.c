/* The real number at the start of a string. */
#include "real_scanning.h"

static bool take_minus(const uint8_t **next, const uint8_t *end)
{
    return *next < end && (**next == '-' || **next == '+') && *(*next)++ == '-';
}

Numeral pasc_scan_real(const uint8_t *text, int32_t length, double *value)
{
    enum { HUGE_EXPONENT = 10000 };
    const uint8_t *next = text, *end = text + MIN(length, UINT8_MAX);
    uint8_t digits[UINT8_MAX];
    int32_t count = 0, exponent = 0;
    bool minus = take_minus(&next, end), after_point = false, is_complete = false;
    for (; next < end && (is_digit(*next) || (*next == '.' && !after_point)); next++) {
        if (*next == '.') {
            after_point = true;
            continue;
        }
        is_complete = true;
        exponent -= after_point;
        if (count > 0 || *next != '0')
            digits[count++] = *next;
    }
    if (is_complete && next < end && capital(*next) == 'E') {
        next++;
        bool downward = take_minus(&next, end);
        int32_t power = 0;
        for (is_complete = false; next < end && is_digit(*next); next++, is_complete = true)
            power = MIN(power * 10 + (*next - '0'), HUGE_EXPONENT);
        exponent += downward ? -power : power;
    }
    RealBits result;
    bool fits = pasc_digits_to_real(digits, count, exponent, &result);
    result.words[HIGH_WORD] |= (uint32_t)minus << 31;
    *value = result.value;
    return (Numeral){(int32_t)(next - text), is_complete && fits, is_complete && !fits && next == end};
}
