/* The messages of run-time errors. They go straight to the platform, since the files above can themselves fail. */
#include "../values/integer_digits.h"
#include "calls.h"
#include "errors.h"

#if PASC_SMALL
#define pasc_source_name pasc_program_source
#else
const char *pasc_source_name = "pasc";
#endif

/* Writes to standard error. The host collects a whole line first, so that it does not mix with another process's. */
static void send(const uint8_t *text, int32_t length)
{
#if PASC_SMALL
    pasc_console_write(PASC_STANDARD_ERROR, text, length);
#else
    static uint8_t line[1024];
    static int32_t held;
    for (int32_t i = 0; i < length; i++) {
        line[held++] = text[i];
        if (text[i] == '\n' || held == sizeof line) {
            int32_t size = held;
            held = 0;
            pasc_console_write(PASC_STANDARD_ERROR, line, size);
        }
    }
#endif
}

void pasc_error_write(const uint8_t *text, int32_t length)
{
    if (pasc_error_catcher)
        pasc_error_catcher->write(text, length);
    else if (length > 0)
        send(text, length);
}

static const char *say_until(const char *text, char separator)
{
    const char *end = text;
    while (*end && *end != separator)
        end++;
    pasc_error_write((const uint8_t *)text, (int32_t)(end - text));
    return *end ? end + 1 : NULL;
}

const char *pasc_error_say(const char *message)
{
    return say_until(message, '\1');
}

void pasc_error_say_number(int32_t value)
{
    uint8_t text[INTEGER_SIZE], *end = text + sizeof text;
    int32_t length = pasc_spell_integer(value, end);
    pasc_error_write(end - length, length);
}

void pasc_error_say_site(const PascSite *at)
{
    pasc_error_say(at->file);
    pasc_error_say(":");
    pasc_error_say_number(at->line);
}

const PascSite *pasc_error_site;

void pasc_error_begin(const PascSite *at)
{
    pasc_error_site = at;
    if (pasc_error_catcher) {
        pasc_error_catcher->begin(at);
        return;
    }
    pasc_run_epilogue();
    drain_output(NULL); /* so that the message follows it on a shared screen or log */
    if (at && at->file)
        pasc_error_say_site(at);
    else
        pasc_error_say(pasc_source_name);
    pasc_error_say(": run-time error: ");
}

/* For a board without the table of calls. The simulator has the table, and stands in for this. */
__attribute__((weak)) void pasc_say_calls(const char *message)
{
    (void)message;
}

/* Does nothing. A debugger stops here, while the stack still shows where the program failed. */
__attribute__((noinline)) void pasc_error_was_reported(void)
{
    __asm__ volatile("");
}

PASC_NORETURN static void end_message(const char *message)
{
    if (pasc_error_catcher)
        pasc_error_catcher->end();
    pasc_error_say("\n");
    pasc_say_calls(message);
    pasc_error_was_reported();
    pasc_halt(PASC_ERROR_STATUS);
}

void pasc_error_end(void)
{
    end_message("");
}

static void say_character(int32_t value)
{
    if (value >= ' ' && value <= '~') {
        const uint8_t quoted[] = {'\'', (uint8_t)value, '\''};
        pasc_error_write(quoted, sizeof quoted);
    } else {
        pasc_error_say("chr(");
        pasc_error_say_number(value);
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
        pasc_error_say_number(value);
}

void pasc_fail(const PascSite *at, const char *message)
{
    pasc_error_begin(at);
    pasc_error_say(message);
    end_message(message);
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
