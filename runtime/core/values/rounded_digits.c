/* The first digits of a real, rounded in decimal and laid out.
 *
 * The digits are made once and then rounded as they stand. So with 15 of them, 2.675 becomes 2.68, although the
 * nearest double is a little less, and 0.1 has only zeros after it.
 */
#include "rounded_digits.h"

#include "integer_digits.h"

void pasc_find_digits(const Binary *value, int32_t precision, Digits *digits)
{
    uint8_t *end = digits->storage + sizeof digits->storage;
    digits->count = 0;
    digits->point = 1;
    if (!is_zero(value)) {
        int32_t scale = MIN(precision - 1 - pasc_estimate_power(value), exact_decimals(value));
        while ((digits->count = pasc_scaled_digits(value, scale, end)) > precision)
            scale--;
        digits->point = digits->count - scale;
    }
    digits->first = end - digits->count;
}

void pasc_round_digits(Digits *digits, int32_t count)
{
    if (count >= digits->count)
        return;
    bool goes_up = count >= 0 && digits->first[count] >= '5';
    digits->count = MAX(count, 0);
    if (!goes_up)
        return;
    while (digits->count > 0 && digits->first[digits->count - 1] == '9')
        digits->count--;
    if (digits->count > 0) {
        digits->first[digits->count - 1]++;
    } else {
        digits->first[digits->count++] = '1';
        digits->point++;
    }
}

static uint8_t *copy_digits(const Digits *digits, int32_t from, int32_t count, uint8_t *text)
{
    for (int32_t i = from; i < from + count; i++)
        *text++ = i >= 0 && i < digits->count ? digits->first[i] : '0';
    return text;
}

uint8_t *pasc_spell_fixed(Digits *digits, int32_t decimals, uint8_t *text)
{
    pasc_round_digits(digits, digits->point + decimals);
    int32_t whole = MAX(digits->point, 1);
    text = copy_digits(digits, digits->point - whole, whole, text);
    if (decimals > 0)
        *text++ = '.';
    return copy_digits(digits, digits->point, decimals, text);
}

uint8_t *pasc_spell_scientific(Digits *digits, int32_t decimals, int32_t least_exponent_digits, uint8_t *text)
{
    pasc_round_digits(digits, 1 + decimals);
    text = copy_digits(digits, 0, 1, text);
    *text++ = '.';
    text = copy_digits(digits, 1, decimals, text);
    int32_t power = digits->point - 1, magnitude = power < 0 ? -power : power;
    *text++ = 'E';
    *text++ = power < 0 ? '-' : '+';
    for (int32_t count = MAX(least_exponent_digits, magnitude < 100 ? 2 : 3); count > 0; count--)
        *text++ = '0';
    pasc_spell_integer(magnitude, text);
    return text;
}

int32_t pasc_spell_nonfinite(const Binary *value, uint8_t *text)
{
    memcpy(text, value->kind == NOT_A_NUMBER ? " NaN" : value->negative ? "-Inf" : "+Inf", 4);
    return 4;
}
