/* Reading numbers (14.3.3.1 and 14.3.4.1). */
#include "../../core/values/decimal.h"
#include "channel.h"

enum { END_OF_FIELD = -1, UNCHANGED = -1, NO_DIGIT = 36 };

typedef struct {
    const PascSite *at;
    TymChannel *file;
    bool formatted;
    int32_t room;  /* the characters that the field still has */
    int32_t ahead; /* the next character, not yet taken */
} Field;

static void look_ahead(Field *field)
{
    TymChannel *file = field->file;
    if (field->room > 0)
        look(field->at, file);
    field->ahead = field->room <= 0 || file->at_line_end || file->at_end ? END_OF_FIELD : file->character;
}

static void take(Field *field)
{
    step(field->file);
    field->room -= field->formatted;
    look_ahead(field);
}

static bool take_if(Field *field, int32_t character)
{
    if (field->ahead != character)
        return false;
    take(field);
    return true;
}

static bool take_sign(Field *field)
{
    return !take_if(field, '+') && take_if(field, '-');
}

static int32_t digit_value(int32_t character)
{
    int32_t letter = (character | ('a' - 'A')) - 'a';
    return character >= '0' && character <= '9' ? character - '0' : letter >= 0 && letter < 26 ? letter + 10 : NO_DIGIT;
}

/* Skips blanks, and without a width line ends too. Tells whether the variable is to get a value. */
static bool begin_field(Field *field, const PascSite *at, TymChannel *file, int32_t width)
{
    if (!begin_operation(at, file, READS))
        return false;
    bool formatted = width != TYM_NO_WIDTH;
    *field = (Field){.at = at, .file = file, .formatted = formatted, .room = formatted ? width : 1};
    for (look(at, file); !formatted && !file->at_end && (file->at_line_end || file->character <= ' '); look(at, file))
        step(file);
    if (file->at_end)
        return pasc_tym_past_end(at, file);
    look_ahead(field);
    while (field->ahead != END_OF_FIELD && field->ahead <= ' ')
        take(field);
    return true;
}

/* Tells whether the field is empty, or has only its comma. Such a field reads as zero. */
static bool is_empty(const Field *field)
{
    return field->ahead == END_OF_FIELD || field->ahead == ',';
}

static int32_t end_field(Field *field, int32_t status)
{
    if (status != IO_DGIT)
        take_if(field, ',');
    while (field->formatted && field->ahead != END_OF_FIELD)
        take(field);
    if (status != IO_OK)
        set_status(field->file, status);
    return status == IO_NOVF ? UNCHANGED : 0;
}

/* Tells whether the character after a number shows that it was written in another radix. */
static bool is_foreign_digit(int32_t digit, int32_t radix)
{
    enum { RADIX_LETTER = 'h' - 'a' + 10 };
    return radix == 16 ? digit != NO_DIGIT && digit != RADIX_LETTER : digit < 10;
}

static int32_t take_integer(Field *field, int32_t radix, int32_t *result)
{
    bool minus = take_sign(field), too_large = false;
    int32_t digit = digit_value(field->ahead);
    if (digit >= radix)
        return IO_DGIT;
    uint32_t value = 0, limit = radix == 10 ? UINT32_MAX / 10 : radix == 8 ? UINT32_MAX / 8 : UINT32_MAX / 16;
    for (; digit < radix; take(field), digit = digit_value(field->ahead)) {
        too_large |= value > limit;
        value = value * (uint32_t)radix + (uint32_t)digit;
        too_large |= value < (uint32_t)digit;
    }
    if (is_foreign_digit(digit, radix))
        return IO_DGIT;
    /* Octal and hexadecimal digits may fill the word, as they do when a negative number is written. */
    if (too_large || (radix == 10 && value > (uint32_t)INT32_MAX + minus))
        return IO_NOVF;
    *result = (int32_t)(minus ? -value : value);
    return IO_OK;
}

int32_t pasc_tym_read_integer(const PascSite *at, TymChannel *file, void *value, int32_t width, int32_t radix,
                              int32_t low, int32_t high)
{
    Field field;
    if (!begin_field(&field, at, file, width))
        return UNCHANGED;
    int32_t result = 0, status = is_empty(&field) ? IO_OK : take_integer(&field, radix, &result);
    if (status == IO_OK && (result < low || result > high))
        status = IO_NOVF;
    memcpy(value, &result, sizeof result);
    return end_field(&field, status);
}

/* The value is digits * 10^exponent. */
typedef struct {
    int32_t count, exponent;
    uint8_t digits[MOST_DIGITS];
} Decimal;

enum { HUGE_EXPONENT = 100000000 };

static bool take_digits(Field *field, Decimal *number, bool after_point)
{
    bool any = false;
    for (; digit_value(field->ahead) < 10; take(field), any = true) {
        bool full = number->count == MOST_DIGITS;
        if (!full && (number->count > 0 || field->ahead != '0'))
            number->digits[number->count++] = (uint8_t)field->ahead;
        else if (field->ahead != '0') /* this far down, only whether a digit is zero can matter */
            number->digits[MOST_DIGITS - 1] = '1';
        if (number->exponent > -HUGE_EXPONENT && number->exponent < HUGE_EXPONENT)
            number->exponent += full - after_point;
    }
    return any;
}

static bool take_exponent(Field *field, Decimal *number)
{
    bool minus = take_sign(field), any = false;
    int32_t exponent = 0;
    for (; digit_value(field->ahead) < 10; take(field), any = true)
        if (exponent < HUGE_EXPONENT)
            exponent = exponent * 10 + (field->ahead - '0');
    number->exponent += minus ? -exponent : exponent;
    return any;
}

static int32_t take_real(Field *field, RealBits *result)
{
    Decimal number;
    number.count = number.exponent = 0;
    bool minus = take_sign(field), has_digits = take_digits(field, &number, false);
    if (take_if(field, '.'))
        has_digits |= take_digits(field, &number, true);
    if (!has_digits || ((take_if(field, 'E') || take_if(field, 'e')) && !take_exponent(field, &number)))
        return IO_DGIT;
    if (!pasc_digits_to_real(number.digits, number.count, number.exponent, result))
        return IO_NOVF;
    result->words[HIGH_WORD] |= (uint32_t)minus << 31;
    return IO_OK;
}

int32_t pasc_tym_read_real(const PascSite *at, TymChannel *file, void *value, int32_t width)
{
    Field field;
    if (!begin_field(&field, at, file, width))
        return UNCHANGED;
    RealBits result = {.words = {0, 0}};
    int32_t status = is_empty(&field) ? IO_OK : take_real(&field, &result);
    memcpy(value, &result, sizeof result);
    return end_field(&field, status);
}
