/* Run-time errors. They are written like any other text, which keeps a board's image small. */
#include "file.h"

#if PASC_SMALL
#define pasc_source_name pasc_program_source
#else
const char *pasc_source_name = "pasc";
#endif

const PascSite pasc_nowhere = {NULL, 0};
const ErrorCatcher *pasc_error_catcher;
int32_t pasc_error_cause;

static const char *say_until(const char *text, char separator)
{
    const char *end = text;
    while (*end && *end != separator)
        end++;
    pasc_write_text(NULL, &pasc_standard_error, (const uint8_t *)text, (int32_t)(end - text), 0);
    return *end ? end + 1 : NULL;
}

const char *pasc_error_say(const char *message)
{
    return say_until(message, '\1');
}

static void say_number(int32_t value)
{
    pasc_write_integer(NULL, &pasc_standard_error, value, 0);
}

void pasc_error_begin(const PascSite *at)
{
    if (pasc_error_catcher) {
        pasc_error_catcher->begin(at);
        return;
    }
    pasc_run_epilogue();
    if (!PASC_SMALL)
        pasc_standard_error.mode = PASC_TEXT | LINE_BUFFERED; /* the message leaves in one piece */
    if (at && at->file) {
        pasc_error_say(at->file);
        pasc_error_say(":");
        say_number(at->line);
    } else {
        pasc_error_say(pasc_source_name);
    }
    pasc_error_say(": run-time error: ");
}

void pasc_error_end(void)
{
    if (pasc_error_catcher)
        pasc_error_catcher->end();
    pasc_error_say("\n");
    pasc_halt(RUN_TIME_ERROR_STATUS);
}

static void say_character(int32_t value)
{
    if (value >= ' ' && value <= '~') {
        pasc_error_say("'");
        pasc_write_char(NULL, &pasc_standard_error, value, 0);
        pasc_error_say("'");
    } else {
        pasc_error_say("chr(");
        say_number(value);
        pasc_error_say(")");
    }
}

static const char *find_name(const char *names, int32_t index)
{
    for (; *names; names++) {
        if (index == 0)
            return names;
        if (*names == ',')
            index--;
    }
    return NULL;
}

static void say_value(const char *names, int32_t value)
{
    if (names && *names == '\'')
        say_character(value);
    else if (names && value >= 0 && (names = find_name(names, value)))
        say_until(names, ',');
    else
        say_number(value);
}

void pasc_fail(const PascSite *at, const char *message)
{
    pasc_error_begin(at);
    pasc_error_say(message);
    pasc_error_end();
}

void pasc_fail_value(const PascSite *at, const char *message, const char *names, int32_t value)
{
    pasc_fail_values(at, message, names, value, value, value);
}

void pasc_fail_values(const PascSite *at, const char *message, const char *names, int32_t first, int32_t second,
                      int32_t third)
{
    pasc_error_begin(at);
    while ((message = pasc_error_say(message))) {
        say_value(names, first);
        first = second;
        second = third;
    }
    pasc_error_end();
}
