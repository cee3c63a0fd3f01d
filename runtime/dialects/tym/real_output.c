/* Writing real numbers (14.3.3.2 and 14.3.4.2). */
#include "../../core/values/decimal.h"
#include "channel.h"

enum {
    NEXP = 3,               /* the sign and the digits of an exponent */
    FIXED_FORMAT_SLACK = 2, /* how far a fixed form may overflow its field */
    MOST_PLACES = 1 << 24,  /* keeps the sums of lengths small */
};

/* A rounded value: `count` digits and then zeros, the first digit standing for 10^power. */
typedef struct {
    Binary value;
    const uint8_t *digits;
    int32_t count, power;
    uint8_t room[MOST_DIGITS];
} Rounded;

static bool has_minus(const Rounded *number)
{
    return number->value.negative && number->count > 0;
}

static void round_to_decimals(Rounded *number, int32_t decimals)
{
    uint8_t *end = number->room + sizeof number->room;
    int32_t scale = MIN(decimals, exact_decimals(&number->value));
    number->count = is_zero(&number->value) ? 0 : pasc_scaled_digits(&number->value, scale, end);
    number->digits = end - number->count;
    number->power = number->count ? number->count - scale - 1 : 0;
}

static void round_to_precision(Rounded *number, int32_t precision)
{
    int32_t power = is_zero(&number->value) ? 0 : pasc_estimate_power(&number->value);
    do /* the estimate may be one short, and rounding may carry */
        round_to_decimals(number, MIN(precision, MOST_DIGITS - 1) - 1 - power);
    while (number->power > power++);
}

/* Writes the digits that stand for 10^high down to 10^low. */
static void emit_places(TymChannel *file, const Rounded *number, int32_t high, int32_t low)
{
    int32_t first = number->power - high, wanted = high - low + 1;
    int32_t zeros = MIN(MAX(-first, 0), wanted), stored = MIN(MAX(number->count - first - zeros, 0), wanted - zeros);
    pasc_tym_emit_copies(file, '0', zeros);
    if (stored > 0)
        pasc_tym_emit(file, number->digits + first + zeros, stored);
    pasc_tym_emit_copies(file, '0', wanted - zeros - stored);
}

/* Starts a field for `length` characters and a sign. Where `sign_place` is set, a plus sign shows as a blank. */
static bool begin_number(const PascSite *at, TymChannel *file, const Rounded *number, int32_t length, int32_t width,
                         bool sign_place)
{
    bool minus = has_minus(number);
    width = MAX(width, length + (minus || sign_place));
    if (!pasc_tym_begin_item(at, file, width))
        return false;
    pasc_tym_emit_copies(file, ' ', width - length - minus);
    pasc_tym_emit(file, "-", minus);
    return true;
}

static int32_t fixed_length(const Rounded *number, int32_t decimals)
{
    return MAX(number->power, 0) + 2 + decimals;
}

static void write_fixed_form(const PascSite *at, TymChannel *file, const Rounded *number, int32_t decimals,
                             int32_t width, bool sign_place)
{
    if (!begin_number(at, file, number, fixed_length(number, decimals), width, sign_place))
        return;
    emit_places(file, number, MAX(number->power, 0), 0);
    pasc_tym_emit(file, ".", 1);
    emit_places(file, number, -1, -decimals);
    pasc_tym_end_item(at, file);
}

static void write_floating_form(const PascSite *at, TymChannel *file, const Rounded *number, int32_t precision,
                                int32_t width, bool sign_place)
{
    uint16_t magnitude = (uint16_t)(number->power < 0 ? -number->power : number->power);
    uint8_t exponent[] = {'0' + magnitude / 100, '0' + magnitude / 10 % 10, '0' + magnitude % 10};
    bool is_long = magnitude >= 100;
    if (!begin_number(at, file, number, precision + 2 + NEXP + is_long, width, sign_place))
        return;
    emit_places(file, number, number->power, number->power);
    pasc_tym_emit(file, ".", 1);
    emit_places(file, number, number->power - 1, number->power - precision + 1);
    pasc_tym_emit(file, number->power < 0 ? "E-" : "E+", 2);
    pasc_tym_emit(file, exponent + !is_long, 2 + is_long);
    pasc_tym_end_item(at, file);
}

/* Takes the value apart, or else writes the name of what is not a number and gives false. */
static bool split(const PascSite *at, TymChannel *file, double value, int32_t width, Rounded *number)
{
    pasc_split_real(value, &number->value);
    if (number->value.kind == FINITE)
        return true;
    const char *name = number->value.kind == NOT_A_NUMBER ? " NaN" : number->value.negative ? "-Inf" : " Inf";
    pasc_tym_write_text(at, file, (const uint8_t *)name, 4, MAX(width, 4), false);
    return false;
}

void pasc_tym_write_real(const PascSite *at, TymChannel *file, double value, int32_t precision)
{
    Rounded number;
    if (!split(at, file, value, 0, &number))
        return;
    round_to_precision(&number, precision);
    if (number.power >= -NEXP && number.power < precision + NEXP)
        write_fixed_form(at, file, &number, MAX(precision - 1 - number.power, 0), 0, true);
    else
        write_floating_form(at, file, &number, precision, 0, true);
}

void pasc_tym_write_floating(const PascSite *at, TymChannel *file, double value, int32_t width)
{
    enum { OTHERS = sizeof "-.E" - 1 + NEXP };
    Rounded number;
    if (!split(at, file, value, width, &number))
        return;
    int32_t precision = MIN(MAX(width, OTHERS + 2), MOST_PLACES) - OTHERS;
    round_to_precision(&number, precision);
    if (precision > 2 && (number.power >= 100 || number.power <= -100))
        round_to_precision(&number, --precision);
    write_floating_form(at, file, &number, precision, width, true);
}

void pasc_tym_write_explicit(const PascSite *at, TymChannel *file, double value, int32_t width, int32_t precision)
{
    Rounded number;
    if (!split(at, file, value, width, &number))
        return;
    precision = MIN(MAX(precision, 2), MOST_PLACES);
    round_to_precision(&number, precision);
    write_floating_form(at, file, &number, precision, width, false);
}

/* Writes the fixed form, or the floating form if that would overflow the field by too much. A width of zero asks for
 * no more room than is needed, as it does for an integer. */
void pasc_tym_write_fixed(const PascSite *at, TymChannel *file, double value, int32_t width, int32_t decimals)
{
    Rounded number;
    if (!split(at, file, value, width, &number))
        return;
    decimals = MIN(MAX(decimals, 0), MOST_PLACES);
    round_to_decimals(&number, decimals);
    if (width <= 0 || fixed_length(&number, decimals) + has_minus(&number) - FIXED_FORMAT_SLACK <= width)
        write_fixed_form(at, file, &number, decimals, width, false);
    else
        pasc_tym_write_floating(at, file, value, width);
}
