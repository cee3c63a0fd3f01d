/* val, and the forms of reals. */
#include "../../core/values/real_scanning.h"
#include "../../core/values/rounded_digits.h"
#include "library.h"

/* ---- Reals to text ------------------------------------------------------- */

typedef struct {
    uint8_t precision;       /* the digits that are found, and then rounded */
    uint8_t most_digits;     /* only zeros follow them; also the most decimals */
    uint8_t exponent_digits; /* at least */
    uint16_t most_whole_digits;
} RealStyle;

static const RealStyle software = {DOUBLE_PRECISION, 11, 2, 309}, hardware = {HIGHEST_PRECISION, 18, 4, 36};

int32_t pasc_spell_real7(double value, int32_t width, int32_t decimals, bool coprocessor, uint8_t text[REAL_SIZE])
{
    const RealStyle *style = coprocessor ? &hardware : &software;
    Binary parts;
    pasc_split_real(value, &parts);
    if (parts.kind != FINITE)
        return pasc_spell_nonfinite(&parts, text);
    Digits digits;
    pasc_find_digits(&parts, style->precision, &digits);
    bool minus = parts.negative && digits.count > 0;
    *text = minus ? '-' : ' ';
    if (decimals >= 0 && digits.point <= style->most_whole_digits) {
        decimals = MIN(decimals, style->most_digits);
        pasc_round_digits(&digits, MIN(digits.point + decimals, style->most_digits));
        return (int32_t)(pasc_spell_fixed(&digits, decimals, text + minus) - text);
    }
    int32_t frame = (int32_t)sizeof "-1.E+" - 1 + style->exponent_digits, most = style->most_digits - 1;
    decimals = decimals >= 0 ? most : width <= frame ? 1 : MIN(width - frame, most);
    return (int32_t)(pasc_spell_scientific(&digits, decimals, style->exponent_digits, text + 1) - text);
}

void pasc_turbo7_str_real(double value, int32_t width, int32_t decimals, int32_t coprocessor, void *string,
                          int32_t capacity)
{
    uint8_t text[REAL_SIZE];
    pasc_store_field(text, pasc_spell_real7(value, width, decimals, coprocessor, text), width, string, capacity);
}

/* ---- val ----------------------------------------------------------------- */

static int32_t leading_blanks(const uint8_t *text, int32_t length)
{
    int32_t count = 0;
    while (count < length && text[count] == ' ')
        count++;
    return count;
}

static bool is_sign(uint8_t character)
{
    return character == '-' || character == '+';
}

/* Gives 16 for what is no digit. */
static uint32_t hex_digit(uint8_t character)
{
    uint32_t letter = (uint32_t)capital(character) - 'A';
    return is_digit(character) ? (uint32_t)character - '0' : letter < 6 ? letter + 10 : 16;
}

int32_t pasc_turbo7_val_integer(const uint8_t *text, int32_t length, int32_t *value)
{
    *value = 0;
    int32_t i = leading_blanks(text, length);
    bool minus = i < length && text[i] == '-';
    i += i < length && is_sign(text[i]);
    bool is_hex = i < length && text[i] == '$';
    if ((i += is_hex) == length)
        return i + 1;
    uint32_t magnitude = 0;
    for (; i < length; i++) {
        uint32_t digit = hex_digit(text[i]);
        if (digit >= (is_hex ? 16 : 10) || magnitude >> 28)
            return i + 1;
        magnitude = (is_hex ? magnitude * 16 : magnitude * 10) + digit;
    }
    if (!is_hex && magnitude > (uint32_t)INT32_MAX + minus)
        return length + 1;
    *value = (int32_t)(minus ? -magnitude : magnitude);
    return 0;
}

int32_t pasc_turbo7_val_real(const uint8_t *text, int32_t length, double *value)
{
    int32_t blanks = leading_blanks(text, length);
    Numeral numeral = pasc_scan_real(text + blanks, length - blanks, value);
    int32_t end = blanks + numeral.length;
    bool is_lone_point = numeral.length == 1 && text[blanks] == '.'; /* which is zero */
    if ((numeral.is_complete || is_lone_point) && end == length)
        return 0;
    *value = 0;
    return end + 1;
}
