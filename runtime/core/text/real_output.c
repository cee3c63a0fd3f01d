/* Writing real numbers. Zeros beyond a value's exact digits are counted, not stored, so any field is safe. */
#include "../buffers/file.h"
#include "../values/decimal.h"

/* Writes an infinity or a NaN, and tells whether the value was one. */
static bool write_special(const PascSite *at, PascFile *file, const Binary *value, int32_t width)
{
    if (value->kind == FINITE)
        return false;
    pasc_emit_copies(at, file, value->kind == NOT_A_NUMBER ? '?' : value->negative ? '-' : '+', MAX(width, 1));
    return true;
}

static void emit_fixed(const PascSite *at, PascFile *file, const Binary *value, int32_t width, int32_t decimals,
                       bool has_point)
{
    uint8_t digits[MOST_DIGITS], *end = digits + sizeof digits;
    int32_t scale = MIN(decimals, exact_decimals(value));
    int32_t count = pasc_scaled_digits(value, scale, end);
    int32_t fraction = MIN(count, scale), whole = count - fraction;
    bool minus = value->negative && count > 0; /* ISO 7185: what rounds to zero has no sign */

    if (width > decimals)
        pasc_emit_copies(at, file, ' ', width - decimals - (minus + MAX(whole, 1) + has_point));
    pasc_emit_copies(at, file, '-', minus);
    pasc_emit_copies(at, file, '0', whole == 0);
    pasc_emit(at, file, end - count, whole);
    pasc_emit_copies(at, file, '.', has_point);
    pasc_emit_copies(at, file, '0', scale - fraction);
    pasc_emit(at, file, end - fraction, fraction);
    pasc_emit_copies(at, file, '0', decimals - scale);
}

static void write_fixed(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals,
                        bool has_point)
{
    if (!(file = pasc_output_begin(at, file)))
        return;
    Binary parts;
    pasc_split_real(value, &parts);
    if (!write_special(at, file, &parts, width))
        emit_fixed(at, file, &parts, width, MAX(decimals, 0), has_point);
    pasc_output_end(at, file);
}

void pasc_write_fixed(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals)
{
    write_fixed(at, file, value, width, decimals, decimals > 0);
}

void pasc_write_with_point(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals)
{
    write_fixed(at, file, value, width, decimals, true);
}

/* Tries to round to one digit and `decimals` more, supposing that the first digit stands for 10^power.
 * Gives the number of digits stored before `end`, with zeros implied after them, or 0 if the power is too low. */
static int32_t significant_digits(const Binary *value, int32_t power, int32_t decimals, uint8_t *end)
{
    if (is_zero(value)) {
        end[-1] = '0';
        return 1;
    }
    int32_t scale = MIN(MIN(decimals, MOST_DIGITS) - power, exact_decimals(value));
    int32_t count = pasc_scaled_digits(value, scale, end);
    return count - scale == power + 1 ? count : 0;
}

static int32_t exponent_length(int32_t power)
{
    return power <= -100 || power >= 100 ? 3 : power <= -10 || power >= 10 ? 2 : 1;
}

static void emit_exponent(const PascSite *at, PascFile *file, int32_t letter, int32_t power, int32_t length)
{
    uint8_t digits[3];
    int32_t count = exponent_length(power);
    uint16_t rest = (uint16_t)(power < 0 ? -power : power);
    for (int32_t i = count - 1; i >= 0; i--, rest /= 10)
        digits[i] = (uint8_t)('0' + rest % 10);
    pasc_emit_copies(at, file, (uint8_t)letter, 1);
    pasc_emit_copies(at, file, power < 0 ? '-' : '+', 1);
    pasc_emit_copies(at, file, '0', length - count);
    pasc_emit(at, file, digits, count);
}

static void emit_scientific(const PascSite *at, PascFile *file, const Binary *value, int32_t width, int32_t letter,
                            int32_t exponent_digits)
{
    enum { FRAME = sizeof "-1.E+" - 1 };
    uint8_t digits[MOST_DIGITS], *end = digits + sizeof digits;
    int32_t power = is_zero(value) ? 0 : pasc_estimate_power(value), decimals, count;
    for (;; power++) {
        int32_t others = FRAME + MAX(exponent_digits, exponent_length(power));
        decimals = width > others ? width - others : 1;
        if ((count = significant_digits(value, power, decimals, end)))
            break;
    }
    pasc_emit_copies(at, file, value->negative && !is_zero(value) ? '-' : ' ', 1);
    pasc_emit(at, file, end - count, 1);
    pasc_emit_copies(at, file, '.', 1);
    pasc_emit(at, file, end - count + 1, count - 1);
    pasc_emit_copies(at, file, '0', decimals - (count - 1));
    emit_exponent(at, file, letter, power, exponent_digits);
}

void pasc_write_scientific(const PascSite *at, PascFile *file, double value, int32_t width, int32_t letter,
                           int32_t exponent_digits)
{
    if (!(file = pasc_output_begin(at, file)))
        return;
    Binary parts;
    pasc_split_real(value, &parts);
    if (!write_special(at, file, &parts, width))
        emit_scientific(at, file, &parts, width, letter, exponent_digits);
    pasc_output_end(at, file);
}

/* Emits a finite value as a person would write it: at most 15 digits, no trailing zeros, an exponent only if far
 * from 1. */
static void emit_shortened(PascFile *file, const Binary *value)
{
    enum { DIGITS = 15 };
    uint8_t digits[DIGITS + 1], *end = digits + sizeof digits;
    int32_t power = is_zero(value) ? 0 : pasc_estimate_power(value), count;
    while (!(count = significant_digits(value, power, DIGITS - 1, end)))
        power++;
    for (; count > 1 && end[-1] == '0'; end--)
        count--;
    if (power >= -5 && power < DIGITS) {
        emit_fixed(NULL, file, value, 0, MAX(count - 1 - power, 1), true);
        return;
    }
    pasc_emit_copies(NULL, file, '-', value->negative);
    pasc_emit(NULL, file, end - count, 1);
    pasc_emit_copies(NULL, file, '.', count > 1);
    pasc_emit(NULL, file, end - count + 1, count - 1);
    emit_exponent(NULL, file, 'e', power, 1);
}

static void say_real(double value)
{
    Binary parts;
    pasc_split_real(value, &parts);
    if (parts.kind != FINITE) {
        pasc_error_say(parts.kind == NOT_A_NUMBER ? "NaN" : parts.negative ? "-infinity" : "infinity");
        return;
    }
    uint8_t text[32]; /* the longest form has 22 characters, so this file needs no device to drain it */
    PascFile file = {.next = text, .buffer_end = text + sizeof text};
    emit_shortened(&file, &parts);
    pasc_error_write(text, (int32_t)(file.next - text));
}

void pasc_fail_real(const PascSite *at, const char *message, double value)
{
    pasc_error_begin(at);
    while ((message = pasc_error_say(message)))
        say_real(value);
    pasc_error_end();
}
