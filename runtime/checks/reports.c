/* The messages of the full checks. */
#include "../core/values/integer_digits.h"
#include "tracking.h"

static void say_place(const PascSite *place)
{
    uint8_t digits[INTEGER_SIZE], *end = digits + sizeof digits;
    int32_t length = pasc_spell_integer(place->line, end);
    pasc_error_say(place->file);
    pasc_error_say(":");
    pasc_error_write(end - length, length);
}

void pasc_report(const PascSite *at, Fault fault, const char *message, Name name, const PascSite *other)
{
    pasc_error_cause = fault;
    pasc_error_begin(at);
    message = pasc_error_say(message);
    pasc_error_write(name.text, name.length);
    if ((message = pasc_error_say(message))) {
        say_place(other);
        pasc_error_say(message);
    }
    pasc_error_end();
}
