/* Reals to text and back.
 *
 * Turbo Pascal made a fixed number of digits and rounded those, so 2.675 was 2.68 and 0.1 had only zeros
 * after it. Doing the same with the 15 digits that a double always holds keeps that behaviour.
 */
#include "../../core/values/decimal.h"
#include "library.h"

enum { PRECISION = 15, MOST_DECIMALS = 24, MOST_DECIMALS_WITH_EXPONENT = 10 };

/* The value is 0.digits times 10^point. Zero has no digits. */
typedef struct {
    uint8_t *first;
    int32_t count, point;
    uint8_t storage[PRECISION + 2];
} Digits;

static void find_digits(const Binary *value, Digits *digits)
{
    uint8_t *end = digits->storage + sizeof digits->storage;
    digits->count = 0;
    digits->point = 1;
    if (!is_zero(value)) {
        int32_t scale = MIN(PRECISION - 1 - pasc_estimate_power(value), exact_decimals(value));
        while ((digits->count = pasc_scaled_digits(value, scale, end)) > PRECISION)
            scale--;
        digits->point = digits->count - scale;
    }
    digits->first = end - digits->count;
}

/* Keeps `count` digits, with halves going up. */
static void round_digits(Digits *digits, int32_t count)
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

static uint8_t *spell_fixed(Digits *digits, int32_t decimals, uint8_t *text)
{
    round_digits(digits, digits->point + decimals);
    int32_t whole = MAX(digits->point, 1);
    text = copy_digits(digits, digits->point - whole, whole, text);
    if (decimals > 0)
        *text++ = '.';
    return copy_digits(digits, digits->point, decimals, text);
}

static uint8_t *spell_scientific(Digits *digits, int32_t width, uint8_t *text)
{
    enum { FRAME = sizeof "1.E+00" - 1 };
    int32_t decimals = width <= FRAME ? 1 : MIN(width - FRAME, MOST_DECIMALS_WITH_EXPONENT);
    round_digits(digits, 1 + decimals);
    text = copy_digits(digits, 0, 1, text);
    *text++ = '.';
    text = copy_digits(digits, 1, decimals, text);
    int32_t power = digits->point - 1, magnitude = power < 0 ? -power : power;
    *text++ = 'E';
    *text++ = power < 0 ? '-' : '+';
    *text = '0';
    text += magnitude < 100 ? 2 : 3;
    pasc_spell_integer(magnitude, text);
    return text;
}

int32_t pasc_spell_real(double value, int32_t width, int32_t decimals, uint8_t text[REAL_SIZE])
{
    Binary parts;
    pasc_split_real(value, &parts);
    if (parts.kind != FINITE) {
        memcpy(text, parts.kind == NOT_A_NUMBER ? " NaN" : parts.negative ? "-Inf" : "+Inf", 4);
        return 4;
    }
    Digits digits;
    find_digits(&parts, &digits);
    bool minus = parts.negative && digits.count > 0;
    *text = '-';
    uint8_t *end = decimals >= 0 && decimals <= MOST_DECIMALS ? spell_fixed(&digits, decimals, text + minus)
                                                              : spell_scientific(&digits, width - minus, text + minus);
    return (int32_t)(end - text);
}

void pasc_turbo_str_real(double value, int32_t width, int32_t decimals, void *string, int32_t capacity)
{
    uint8_t text[REAL_SIZE];
    pasc_store_field(text, pasc_spell_real(value, width, decimals, text), width, string, capacity);
}

/* ---- val ----------------------------------------------------------------- */

static bool take_minus(const uint8_t **next, const uint8_t *end)
{
    return *next < end && (**next == '-' || **next == '+') && *(*next)++ == '-';
}

int32_t pasc_turbo_val_real(const uint8_t *text, int32_t length, double *value)
{
    enum { HUGE_EXPONENT = 10000 };
    const uint8_t *next = text, *end = text + MIN(length, UINT8_MAX);
    uint8_t digits[UINT8_MAX];
    int32_t count = 0, exponent = 0;
    bool minus = take_minus(&next, end), after_point = false, has_digits = false;
    for (; next < end && (is_digit(*next) || (*next == '.' && !after_point)); next++) {
        if (*next == '.') {
            after_point = true;
            continue;
        }
        has_digits = true;
        exponent -= after_point;
        if (count > 0 || *next != '0')
            digits[count++] = *next;
    }
    if (has_digits && next < end && capital(*next) == 'E') {
        next++;
        bool downward = take_minus(&next, end);
        int32_t power = 0;
        for (has_digits = false; next < end && is_digit(*next); next++, has_digits = true)
            power = MIN(power * 10 + (*next - '0'), HUGE_EXPONENT);
        exponent += downward ? -power : power;
    }
    RealBits result;
    if (!has_digits || next < text + length)
        return (int32_t)(next - text) + 1;
    if (!pasc_digits_to_real(digits, count, exponent, &result))
        return length;
    result.words[HIGH_WORD] |= (uint32_t)minus << 31;
    *value = result.value;
    return 0;
}

int32_t pasc_turbo_leading_real(const uint8_t *text, int32_t length, double *value)
{
    int32_t code = pasc_turbo_val_real(text, length, value), digits = 0;
    for (int32_t i = 0; i < MIN(code, length); i++)
        digits += is_digit(text[i]);
    if (!length)
        return PASC_NOT_STORED;
    if (code && !digits) {
        *value = 0;
        return code > length ? 0 : code; /* a sign alone is zero */
    }
    bool has_bad_exponent = code && ((code <= length && is_digit(text[code - 1])) || pasc_turbo_val_real(text, code - 1, value));
    return has_bad_exponent ? PASC_NOT_STORED | code : code;
}
