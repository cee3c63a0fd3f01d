/* Run-time errors and the end of the program. */
#ifndef PASC_ERRORS_H
#define PASC_ERRORS_H

#include "../values/basics.h"

#pragma GCC visibility push(hidden)

/* ---- ending.c ------------------------------------------------------------ */

/* Hooks by which the layers above take part in the end of a program, in this order. A layer sets its hook when it
 * first has something to do, so a board links only the code that its program needs. */
extern int32_t (*pasc_at_normal_end)(void);           /* runs exit procedures, and gives the status */
extern void (*pasc_epilogue)(void);                   /* restores the terminal; runs once */
extern void (*pasc_close_disk_files)(void);           /* a failure comes back to it for the other files */
extern void (*pasc_drain_output)(const PascSite *at); /* sends what standard output holds; never set on a board */

/* Takes a run-time error in place of standard error, and lets the program go on. */
typedef struct {
    void (*begin)(const PascSite *at);
    void (*write)(const uint8_t *text, int32_t length);
    void (*end)(void); /* does not return */
} ErrorCatcher;

extern const ErrorCatcher *pasc_error_catcher;
extern const ErrorCatcher *pasc_outer_catcher; /* the one for when the program has no handler of its own, if any */
extern int32_t pasc_error_cause; /* for the catcher: what kind of error is coming, if that is known */

/* The site of a failure that is fatal but belongs to no statement. */
extern const PascSite pasc_nowhere;

void pasc_run_epilogue(void);

static inline void drain_output(const PascSite *at)
{
    if (!PASC_SMALL && pasc_drain_output)
        pasc_drain_output(at);
}

/* ---- messages.c ---------------------------------------------------------- */

/* An error is reported as begin, any number of pieces, and end. */
void pasc_error_begin(const PascSite *at);
void pasc_error_write(const uint8_t *text, int32_t length);
PASC_NORETURN void pasc_error_end(void);
void pasc_error_was_reported(void);

/* Writes a message up to its next byte 1, where the caller then writes a value. Gives the rest, or NULL at the end. */
const char *pasc_error_say(const char *message);
void pasc_error_say_number(int32_t value);
void pasc_error_say_site(const PascSite *at);

#pragma GCC visibility pop

#endif
