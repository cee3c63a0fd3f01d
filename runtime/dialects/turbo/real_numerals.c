/* Reals to text and back.
 *
 * Turbo Pascal made a fixed number of digits and rounded those, so 2.675 was 2.68 and 0.1 had only zeros
 * after it. Doing the same with the 15 digits that a double always holds keeps that behaviour.
 */
#include "../../core/values/real_scanning.h"
#include "../../core/values/rounded_digits.h"
#include "library.h"

enum { MOST_DECIMALS = 24, MOST_DECIMALS_WITH_EXPONENT = 10 };

static uint8_t *spell_scientific(Digits *digits, int32_t width, uint8_t *text)
{
    enum { FRAME = sizeof "1.E+00" - 1 };
    return pasc_spell_scientific(digits, width <= FRAME ? 1 : MIN(width - FRAME, MOST_DECIMALS_WITH_EXPONENT), 2, text);
}

int32_t pasc_spell_real(double value, int32_t width, int32_t decimals, uint8_t text[REAL_SIZE])
{
    Binary parts;
    pasc_split_real(value, &parts);
    if (parts.kind != FINITE)
        return pasc_spell_nonfinite(&parts, text);
    Digits digits;
    pasc_find_digits(&parts, DOUBLE_PRECISION, &digits);
    bool minus = parts.negative && digits.count > 0;
    *text = '-';
    uint8_t *end = decimals >= 0 && decimals <= MOST_DECIMALS ? pasc_spell_fixed(&digits, decimals, text + minus)
                                                              : spell_scientific(&digits, width - minus, text + minus);
    return (int32_t)(end - text);
}

void pasc_turbo_str_real(double value, int32_t width, int32_t decimals, void *string, int32_t capacity)
{
    uint8_t text[REAL_SIZE];
    pasc_store_field(text, pasc_spell_real(value, width, decimals, text), width, string, capacity);
}

/* ---- val ----------------------------------------------------------------- */

int32_t pasc_turbo_val_real(const uint8_t *text, int32_t length, double *value)
{
    double result;
    Numeral numeral = pasc_scan_real(text, length, &result);
    if (numeral.length < length || !numeral.is_complete)
        return numeral.length + !numeral.is_too_large;
    *value = result;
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
    bool is_too_large = code && code <= length && is_digit(text[code - 1]);
    return is_too_large || (code && pasc_turbo_val_real(text, code - 1, value)) ? PASC_NOT_STORED | code : code;
}
