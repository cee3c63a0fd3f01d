/* Integers to text and back. */
#include "library.h"

void pasc_store_field(const uint8_t *text, int32_t length, int32_t width, uint8_t *string, int32_t capacity)
{
    int32_t blanks = width > length ? MIN(width - length, capacity) : 0;
    length = MIN(length, capacity - blanks);
    string[0] = (uint8_t)(blanks + length);
    memset(string + 1, ' ', (size_t)blanks);
    memcpy(string + 1 + blanks, text, (size_t)length);
}

void pasc_turbo_str_integer(int32_t value, int32_t width, void *string, int32_t capacity)
{
    uint8_t text[INTEGER_SIZE], *end = text + sizeof text;
    int32_t length = pasc_spell_integer(value, end);
    pasc_store_field(end - length, length, width, string, capacity);
}

static int32_t digit_value(uint8_t character)
{
    return is_digit(character) ? character - '0' : capital(character) >= 'A' ? capital(character) - 'A' + 10 : INT8_MAX;
}

int32_t pasc_turbo_val_integer(const uint8_t *text, int32_t length, int16_t *value)
{
    bool minus = length > 0 && text[0] == '-';
    int32_t i = minus || (length > 0 && text[0] == '+');
    bool is_hex = i < length && text[i] == '$';
    int32_t magnitude = 0, most = is_hex ? UINT16_MAX : INT16_MAX + minus;
    uint16_t base = is_hex ? 16 : 10;
    if ((i += is_hex) == length)
        return i + 1;
    for (; i < length; i++) {
        int32_t digit = digit_value(text[i]);
        if (digit >= base || (magnitude = (uint16_t)magnitude * base + digit) > most)
            return i + 1;
    }
    *value = (int16_t)(minus ? -magnitude : magnitude);
    return 0;
}

int32_t pasc_turbo_leading_integer(const uint8_t *text, int32_t length, int16_t *value)
{
    int32_t code = pasc_turbo_val_integer(text, length, value);
    bool is_too_large = code && code <= length && is_digit(text[code - 1]);
    if (!length || is_too_large)
        return PASC_NOT_STORED | (length ? code : 0);
    if (code && pasc_turbo_val_integer(text, code - 1, value))
        *value = 0;
    return code > length ? 0 : code; /* a sign alone is zero */
}
