/* Reading integers and real numbers from text files. */
#include "../values/decimal.h"
#include "text.h"

enum { MOST_QUOTED = 40 };

typedef struct {
    const PascSite *at;
    PascFile *file, *source;
    int32_t ahead; /* the next character, not yet taken */
    int32_t length;
    char taken[MOST_QUOTED + sizeof "..."]; /* for the message, should the number be bad */
} Scanner;

static inline void take(Scanner *scanner)
{
    if (scanner->length < MOST_QUOTED)
        scanner->taken[scanner->length++] = (char)scanner->ahead;
    scanner->source->next++;
    scanner->ahead = peek(scanner->at, scanner->source);
}

/* Takes a sign if there is one, and tells whether it was a minus. */
static inline bool take_sign(Scanner *scanner)
{
    bool minus = scanner->ahead == '-';
    if (minus || scanner->ahead == '+')
        take(scanner);
    return minus;
}

/* Skips blanks and line ends, and gives the character after them. */
static inline int32_t skip_blanks(const PascSite *at, PascFile *source)
{
    int32_t ahead;
    while ((ahead = peek(at, source)) != END_OF_TEXT && ahead <= ' ')
        source->next++;
    return ahead;
}

static inline PascFile *number_source(const PascSite *at, PascFile *file)
{
    if (file && file->next < file->read_limit)
        return file;
    if (file && file->console) /* a number passes the line end that /I left, as it would any other */
        file->next = file->end;
    return pasc_text_source(at, file);
}

int32_t pasc_number_meets_end(const PascSite *at, PascFile *file)
{
    PascFile *source = number_source(at, file);
    if (!source || (file->mode & PASC_INTERACTIVE ? file->at_end : peek(at, source) == END_OF_TEXT))
        return false;
    if (skip_blanks(at, source) != END_OF_TEXT)
        return false;
    pasc_text_looked_ahead(at, file, source);
    return true;
}

/* Skips to the start of a number and sets up the scanner. Gives false after a failure. */
static inline bool begin_number(Scanner *scanner, const PascSite *at, PascFile *file)
{
    PascFile *source = number_source(at, file);
    if (!source)
        return false;
    int32_t ahead = skip_blanks(at, source);
    if (ahead == END_OF_TEXT) {
        pasc_text_looked_ahead(at, file, source);
        pasc_file_fail(at, source, PASC_IO_BAD_FORMAT, "expected a number, but reached the end of \1", NULL);
        return false;
    }
    scanner->at = at;
    scanner->file = file;
    scanner->source = source;
    scanner->ahead = ahead;
    scanner->length = 0;
    return true;
}

static inline void end_number(Scanner *scanner)
{
    if (scanner->file->mode & PASC_INTERACTIVE)
        pasc_text_looked_ahead(scanner->at, scanner->file, scanner->source);
}

/* Fails on a bad number. An error's message quotes the whole word; a program that goes on finds the offending
 * character still unread. */
__attribute__((cold)) static void reject(Scanner *scanner, const char *message)
{
    while (scanner->at && scanner->ahead > ' ' && scanner->length < MOST_QUOTED)
        take(scanner);
    char *end = scanner->taken + scanner->length;
    for (int dots = scanner->length == MOST_QUOTED ? 3 : 0; dots > 0; dots--)
        *end++ = '.';
    *end = '\0';
    end_number(scanner);
    pasc_file_fail(scanner->at, scanner->source, PASC_IO_BAD_FORMAT, message, scanner->taken);
}

int32_t pasc_read_integer(const PascSite *at, PascFile *file)
{
    Scanner scanner;
    if (!begin_number(&scanner, at, file))
        return 0;
    bool minus = take_sign(&scanner);
    if (!is_digit(scanner.ahead)) {
        reject(&scanner, "expected an integer in \1, but found '\1'");
        return 0;
    }
    uint32_t value = 0;
    for (; is_digit(scanner.ahead); take(&scanner))
        value = value > INT32_MAX / 10 ? UINT32_MAX : value * 10 + (uint32_t)(scanner.ahead - '0');
    if (value > (uint32_t)INT32_MAX + minus) {
        reject(&scanner, "an integer in \1 is too large: \1");
        return 0;
    }
    end_number(&scanner);
    return (int32_t)(minus ? -value : value);
}

/* The value is digits * 10^exponent. */
typedef struct {
    int32_t count, exponent;
    uint8_t digits[MOST_DIGITS];
} Decimal;

/* Exponents stop growing here, far outside the range of a double and far inside that of an integer. */
enum { HUGE_EXPONENT = 100000000 };

/* Takes one or more digits, and tells whether there were any. */
static inline bool take_digits(Scanner *scanner, Decimal *number, bool after_point)
{
    if (!is_digit(scanner->ahead))
        return false;
    for (; is_digit(scanner->ahead); take(scanner)) {
        bool full = number->count == MOST_DIGITS;
        if (!full && (number->count > 0 || scanner->ahead != '0'))
            number->digits[number->count++] = (uint8_t)scanner->ahead;
        else if (scanner->ahead != '0') /* this far down, only whether a digit is zero can matter */
            number->digits[MOST_DIGITS - 1] = '1';
        if (number->exponent > -HUGE_EXPONENT && number->exponent < HUGE_EXPONENT)
            number->exponent += full - after_point;
    }
    return true;
}

/* Tells whether an exponent comes next. ISO Pascal has no D exponent, so a D with no digit or sign after it is left
 * for the next read. */
static bool at_exponent(const Scanner *scanner)
{
    const uint8_t *after = scanner->source->next + 1;
    if (scanner->ahead == 'D' || scanner->ahead == 'd')
        return after == scanner->source->end || is_digit(*after) || *after == '+' || *after == '-';
    return scanner->ahead == 'E' || scanner->ahead == 'e';
}

static bool take_exponent(Scanner *scanner, Decimal *number)
{
    take(scanner);
    bool minus = take_sign(scanner);
    if (!is_digit(scanner->ahead))
        return false;
    int32_t exponent = 0;
    for (; is_digit(scanner->ahead); take(scanner))
        if (exponent < HUGE_EXPONENT)
            exponent = exponent * 10 + (scanner->ahead - '0');
    number->exponent += minus ? -exponent : exponent;
    return true;
}

static bool take_unsigned_real(Scanner *scanner, Decimal *number)
{
    number->count = number->exponent = 0;
    if (!take_digits(scanner, number, false))
        return false;
    if (scanner->ahead == '.') {
        take(scanner);
        if (!take_digits(scanner, number, true))
            return false;
    }
    return !at_exponent(scanner) || take_exponent(scanner, number);
}

double pasc_read_real(const PascSite *at, PascFile *file)
{
    Scanner scanner;
    if (!begin_number(&scanner, at, file))
        return 0;
    bool minus = take_sign(&scanner);
    Decimal number;
    RealBits result;
    if (!take_unsigned_real(&scanner, &number)) {
        reject(&scanner, "expected a number in \1, but found '\1'");
        return 0;
    }
    if (!pasc_digits_to_real(number.digits, number.count, number.exponent, &result)) {
        reject(&scanner, "a number in \1 is too large: \1");
        return 0;
    }
    end_number(&scanner);
    result.words[HIGH_WORD] |= (uint32_t)minus << 31;
    return result.value;
}
