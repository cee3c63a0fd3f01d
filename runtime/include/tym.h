/* The part of the run-time library that only TYM-Pascal uses. Section numbers are those of its Report.
 * The conventions are those of pasc.h. */
#ifndef PASC_TYM_H
#define PASC_TYM_H

#include "pasc.h"

/* ---- Temporary and dynamic storage -------------------------------------- */

/* Gives room for a value whose size is known only now. `owner` is a place in the caller's frame. The room lasts
 * until it is asked for again with that owner, or until the frame is gone. */
void *pasc_tym_scratch(const PascSite *at, void *owner, int32_t size);

/* A dynamic variable knows its extent. A flexible array or string keeps its bound in the four bytes before
 * it, and new stores `bound` there for the case that the variable is itself one. */
void *pasc_tym_new(const PascSite *at, int32_t size, int32_t bound);
void pasc_tym_dispose(const PascSite *at, void *variable);
int32_t pasc_tym_extent_of(const PascSite *at, void *variable);

/* Gives the size of `fixed` bytes and the elements low..high, of `bits` each. It is an error if no variable can be
 * as large. */
int32_t pasc_tym_flexible_size(const PascSite *at, int32_t fixed, int32_t low, int32_t high, int32_t bits);

/* ---- Strings ------------------------------------------------------------ */

/* These give a position from 1, or else `otherwise`. `set` is a set of all 256 characters. */
int32_t pasc_tym_index(const uint8_t *text, int32_t length, const uint8_t *pattern, int32_t pattern_length,
                       int32_t otherwise);
int32_t pasc_tym_search(const uint8_t *text, int32_t length, void *set, int32_t member, int32_t otherwise);

/* Each changes the letters in place. */
void pasc_tym_uppercase(void *characters, int32_t length);
void pasc_tym_lowercase(void *characters, int32_t length);

/* ---- Mathematics -------------------------------------------------------- */

double pasc_tym_log(double x);
double pasc_tym_tan(double x);
double pasc_tym_cotan(const PascSite *at, double x);
double pasc_tym_arcsin(const PascSite *at, double x);
double pasc_tym_arccos(const PascSite *at, double x);
double pasc_tym_arctan_of_ratio(const PascSite *at, double x, double y);
double pasc_tym_sinh(double x);
double pasc_tym_cosh(double x);
double pasc_tym_tanh(double x);
double pasc_tym_round_to(double x, int32_t place);

/* Without `checked`, a result that is too large wraps round. */
int32_t pasc_tym_integer_power(const PascSite *at, int32_t base, int32_t exponent, int32_t checked);
double pasc_tym_whole_power(const PascSite *at, double base, int32_t exponent);
double pasc_tym_real_power(const PascSite *at, double base, double exponent);

double pasc_tym_random(void);
double pasc_tym_random_from(double seed);

/* ---- The clock ---------------------------------------------------------- */

void pasc_tym_date(void *nine_characters);
int32_t pasc_tym_time(void);
int32_t pasc_tym_runtime(void);

/* The numbers 1..15, which a program hands to its own routines for input and output. Gives -1 if none is free. */
int32_t pasc_tym_take_channel_number(void);
void pasc_tym_free_channel_number(int32_t number);

/* Writes the chain of calls to standard error, where the platform can find it. */
void pasc_tym_trace(const PascSite *at);

/* On the host, gives a word that starts as zero for a pointer made from 20B..137B, and any other pointer itself. */
void *pasc_tym_reach_job_data(void *pointer);

/* ---- Conditions --------------------------------------------------------- */

/* A standard condition and its status make one cause: TYM_CAUSE(condition, status). */
enum TymCondition {
    TYM_SPECIAL_ERROR = 1,
    TYM_MATH_ERROR,
    TYM_IO_ERROR,
    TYM_PROGRAM_ERROR,
    TYM_USER_CONDITION,
    TYM_STORAGE_OVERFLOW,
    TYM_STACK_OVERFLOW,
    TYM_ATTENTION,
};

#define TYM_CAUSE(condition, status) ((condition) * 16 + (status))

/* Sets the cause of the run-time error that is about to be reported. */
void pasc_blame(int32_t cause);

/* Sets a handler: from now on, a condition is a pasc_goto(target, label). Label 0 withdraws it. `record` is three
 * pointers' worth of the frame that `target` belongs to. Handlers of deeper frames are forgotten. */
void pasc_tym_handle(void *record, void *target, int32_t label);
void pasc_tym_abandon_handlers(void *target);

/* A handler first copies what is known of its condition into its frame, since others may be signalled while it runs.
 * Where the rest take a `caught` of NULL, they mean the latest condition. */
enum { TYM_CAUGHT_SIZE = 160 };
void pasc_tym_catch(void *caught);
int32_t pasc_tym_condition(void *caught);
void *pasc_tym_user_condition(void *caught);
int32_t pasc_tym_condition_status(void *caught, int32_t condition); /* 0 if it was another condition */
int32_t pasc_tym_condition_message(void *caught, void *characters, int32_t capacity);
PASC_NORETURN void pasc_tym_signal_again(const PascSite *at, void *caught);

/* Signals a condition, and returns only if it is a masked attention. A user's condition is known by the address of a
 * variable. */
void pasc_tym_signal(const PascSite *at, int32_t condition, void *user, const uint8_t *name, int32_t length);
void pasc_tym_mask(const PascSite *at, int32_t change);
int32_t pasc_tym_masked(void);
int32_t pasc_tym_pending(void);

/* ---- Files (chapter 14) ------------------------------------------------- */

/* The value of a file variable; nilf is NULL. */
typedef struct TymChannel TymChannel;
extern TymChannel *pasc_tym_input, *pasc_tym_output, *pasc_tym_tty, *pasc_tym_ttyoutput;

enum TymAssociation { TYM_OPEN, TYM_RESET, TYM_REWRITE, TYM_UPDATE };
enum TymOption { TYM_SEEKOK = 1, TYM_IMAGE = 2, TYM_PRESERVE = 4, TYM_ASCII = 8, TYM_CONTROL = 16, TYM_RETRY = 32 };

/* In place of the size of a component. */
enum { TYM_TEXT_FILE = -1, TYM_BINARY_FILE = -2 };

TymChannel *pasc_tym_associate(const PascSite *at, int32_t how, int32_t size, int32_t options, const uint8_t *name,
                               int32_t length);

/* Gives a channel for standard input or output. `as_terminal` chooses that of tty, where reading at the end is no
 * error. */
TymChannel *pasc_tym_associate_console(int32_t how, int32_t options, int32_t as_terminal);

void pasc_tym_close(const PascSite *at, TymChannel *file, int32_t remove);
void pasc_tym_close_all(const PascSite *at);
void pasc_tym_empty(const PascSite *at, TymChannel *file);
void pasc_tym_break(const PascSite *at, TymChannel *file);
void pasc_tym_clear(const PascSite *at, TymChannel *file);
int32_t pasc_tym_file_name(const PascSite *at, TymChannel *file, void *characters, int32_t capacity);

int32_t pasc_tym_status(const PascSite *at, TymChannel *file);
int32_t pasc_tym_latest_status(void);
int32_t pasc_tym_extended_status(void);

/* ---- Typed and binary files --------------------------------------------- */

void *pasc_tym_component(const PascSite *at, TymChannel *file);
int32_t pasc_tym_can_read(const PascSite *at, TymChannel *file); /* fails as a get would, but moves nothing */
void pasc_tym_get(const PascSite *at, TymChannel *file);
void pasc_tym_put(const PascSite *at, TymChannel *file);
void pasc_tym_seek(const PascSite *at, TymChannel *file, int32_t cursor);
int32_t pasc_tym_cursor(const PascSite *at, TymChannel *file);
int32_t pasc_tym_extent(const PascSite *at, TymChannel *file);
int32_t pasc_tym_eof(const PascSite *at, TymChannel *file);
void pasc_tym_read_bytes(const PascSite *at, TymChannel *file, void *data, int32_t count);
void pasc_tym_write_bytes(const PascSite *at, TymChannel *file, void *data, int32_t count);

/* ---- Text files --------------------------------------------------------- */

void *pasc_tym_text_buffer(const PascSite *at, TymChannel *file);
void pasc_tym_text_get(const PascSite *at, TymChannel *file);
void pasc_tym_text_put(const PascSite *at, TymChannel *file);
int32_t pasc_tym_text_cursor(const PascSite *at, TymChannel *file);
int32_t pasc_tym_text_eof(const PascSite *at, TymChannel *file);
int32_t pasc_tym_eoln(const PascSite *at, TymChannel *file);
int32_t pasc_tym_eopage(const PascSite *at, TymChannel *file);

/* A width of TYM_NO_WIDTH asks for the default conversion. */
#define TYM_NO_WIDTH INT32_MIN

/* A read that leaves its variable as it was gives -1. The others give the character, the number of
 * characters stored, or zero after storing the number in `value`. */
int32_t pasc_tym_read_char(const PascSite *at, TymChannel *file);
int32_t pasc_tym_read_text(const PascSite *at, TymChannel *file, void *characters, int32_t capacity, int32_t width);
int32_t pasc_tym_read_integer(const PascSite *at, TymChannel *file, void *value, int32_t width, int32_t radix,
                              int32_t low, int32_t high);
int32_t pasc_tym_read_real(const PascSite *at, TymChannel *file, void *value, int32_t width);
void pasc_tym_read_line(const PascSite *at, TymChannel *file);

void pasc_tym_write_char(const PascSite *at, TymChannel *file, int32_t character);
void pasc_tym_write_text(const PascSite *at, TymChannel *file, const uint8_t *text, int32_t length, int32_t width,
                         int32_t to_the_left);
void pasc_tym_write_boolean(const PascSite *at, TymChannel *file, int32_t value, int32_t width);
void pasc_tym_write_integer(const PascSite *at, TymChannel *file, int32_t value, int32_t width);
void pasc_tym_write_digits(const PascSite *at, TymChannel *file, int32_t value, int32_t width, int32_t bits_in_digit);
void pasc_tym_write_real(const PascSite *at, TymChannel *file, double value, int32_t precision);
void pasc_tym_write_floating(const PascSite *at, TymChannel *file, double value, int32_t width);
void pasc_tym_write_fixed(const PascSite *at, TymChannel *file, double value, int32_t width, int32_t decimals);
void pasc_tym_write_explicit(const PascSite *at, TymChannel *file, double value, int32_t width, int32_t precision);
void pasc_tym_write_line(const PascSite *at, TymChannel *file);
void pasc_tym_page(const PascSite *at, TymChannel *file);

/* getstring and putstring work on a copy, in scratch storage, since the string may be among the items. */
TymChannel *pasc_tym_getstring(const PascSite *at, void *owner, const uint8_t *text, int32_t length);
TymChannel *pasc_tym_putstring(const PascSite *at, void *owner, int32_t capacity);
void *pasc_tym_put_characters(TymChannel *string);
int32_t pasc_tym_put_length(TymChannel *string);

#endif
