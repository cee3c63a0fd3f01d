/* The run-time library as compiled Pascal sees it, on every target.
 *
 * frontend/services lists the same functions for the compiler, and a test
 * keeps the two in step. Every integer is 32 bits wide, and text is a pointer
 * and a length, so that one set of functions serves all dialects.
 */
#ifndef PASC_H
#define PASC_H

#include <stdint.h>

#define PASC_NORETURN __attribute__((noreturn, cold))

/* The place in the source that a run-time error names. */
typedef struct {
    const char *file;
    int32_t line;
} PascSite;

/* ---- The program -------------------------------------------------------- */

/* The compiled main program defines these two. */
void pasc_program(void);
extern const char pasc_program_source[];

PASC_NORETURN void pasc_halt(int32_t status);

/* Sets the processor's priority mask, from 0 to 7. Only boards have it. */
void pasc_interrupt_mask(int32_t level);

/* The command line, program name first; each word starts with its length byte. */
int32_t pasc_argument_count(void);
void *pasc_arguments(void);

/* On a board, a routine that checks its stack fails when the stack pointer is below this.
 * So may an object for the host, where it is NULL unless the program has a stack of its own. */
extern void *pasc_stack_limit;

/* On the host, each thread has a stack. A routine goes on if its stack pointer, less `floor`, is below `size`.
 * Otherwise it calls pasc_stack_is_full, which makes `room` that of the calling thread, and fails if that gives 1. */
typedef struct {
    uintptr_t floor, size;
} PascStackRoom;

extern PascStackRoom pasc_stack_room;
int32_t pasc_stack_is_full(PascStackRoom *room);

/* ---- Run-time errors ---------------------------------------------------- */

/* Each flushes all files, prints "FILE:LINE: run-time error: MESSAGE" and exits
 * with status 70. Every byte 1 in the message stands for the next value.
 * `names` says how to print a value: NULL as a number, "'" as a character, or
 * else by the comma-separated names of an enumeration. */
PASC_NORETURN void pasc_fail(const PascSite *at, const char *message);
PASC_NORETURN void pasc_fail_value(const PascSite *at, const char *message, const char *names, int32_t value);
PASC_NORETURN void pasc_fail_values(const PascSite *at, const char *message, const char *names, int32_t first,
                                    int32_t second, int32_t third);
PASC_NORETURN void pasc_fail_real(const PascSite *at, const char *message, double value);

/* ---- Jumps out of a routine --------------------------------------------- */

/* Calls body(frame, 0). Whenever pasc_goto(*target, label) is called meanwhile,
 * it unwinds the stack, closes the files that lived there and calls
 * body(frame, label) afresh. Returns when a call of body returns. */
void pasc_run_body(void **target, void (*body)(void *frame, int32_t label), void *frame);
PASC_NORETURN void pasc_goto(void *target, int32_t label);

/* ---- The heap and raw memory -------------------------------------------- */

void *pasc_new(int32_t size); /* NULL when memory is exhausted */
void pasc_dispose(const PascSite *at, void *block, int32_t size); /* ignores NULL */
void pasc_spare_disposed(void); /* from now on, dispose spoils only 8 bytes of a block until the next allocation */
void *pasc_mark(void);
void pasc_release(const PascSite *at, void *mark);
int32_t pasc_memory_available(void);

/* Gives the address whose low 32 bits are `bits`, among the heap, the stack and the global variables, of which
 * `anchor` is one. Zero gives NULL. On the host, a number that is none of those gives pasc_wild_pointer(bits). */
void *pasc_pointer(int32_t bits, void *anchor);

/* Gives, on the host, a pointer with these low 32 bits that it is a run-time error to follow. Zero gives NULL. */
void *pasc_wild_pointer(int32_t bits);

/* A count below 1 moves nothing. Overlapping moves act as if made byte by byte. */
void pasc_move_left(void *source, void *destination, int32_t count);
void pasc_move_right(void *source, void *destination, int32_t count);
void pasc_fill(void *start, int32_t count, int32_t byte);
int32_t pasc_scan_equal(int32_t limit, int32_t byte, void *start);
int32_t pasc_scan_unequal(int32_t limit, int32_t byte, void *start);

/* ---- Strings ------------------------------------------------------------ */

/* Compares two texts, and gives a number that is negative, zero or positive. A proper prefix is the smaller. */
int32_t pasc_compare(const uint8_t *left, int32_t left_length, const uint8_t *right, int32_t right_length);
/* Compares as if blanks made the shorter text as long as the other. */
int32_t pasc_compare_padded(const uint8_t *left, int32_t left_length, const uint8_t *right, int32_t right_length);
int32_t pasc_position(const uint8_t *pattern, int32_t pattern_length, const uint8_t *text, int32_t length);

/* `string` is a length byte and then the characters. What would pass its
 * capacity is dropped, and the inserted text may lie in the string itself. */
void pasc_delete(void *string, int32_t index, int32_t count);
void pasc_insert(const uint8_t *text, int32_t length, void *string, int32_t capacity, int32_t index);

/* ---- Sets too large for registers --------------------------------------- */

/* A set is one unsigned integer of `size` bytes in the target's byte order,
 * with bit n for member n. The result may be one of the operands. */
void pasc_set_union(void *result, void *left, void *right, int32_t size);
void pasc_set_intersection(void *result, void *left, void *right, int32_t size);
void pasc_set_difference(void *result, void *left, void *right, int32_t size);
void pasc_set_resize(void *result, int32_t size, void *source, int32_t source_size);

/* Turbo Pascal's original forms: a set as `count` of its bytes from the `first` up, and a real in six bytes. */
void pasc_set_expand(void *result, int32_t size, void *own, int32_t first, int32_t count);
void pasc_set_shorten(void *set, int32_t size, void *own, int32_t first, int32_t count);
double pasc_load_six_bytes(void *real);
void pasc_store_six_bytes(void *real, double value);
void pasc_set_include(void *set, int32_t size, int32_t low, int32_t high); /* as many as fit */
int32_t pasc_set_equal(void *left, void *right, int32_t size);
int32_t pasc_set_subset(void *left, void *right, int32_t size);
int32_t pasc_set_outsider(void *set, int32_t size, int32_t low, int32_t high); /* least, or -1 */

/* ---- Mathematics -------------------------------------------------------- */

double pasc_sin(double x);
double pasc_cos(double x);
double pasc_arctan(double x);
double pasc_exp(double x);
double pasc_ln(double x);
double pasc_power_of_ten(int32_t exponent);

/* ---- Files -------------------------------------------------------------- */

/* A file variable is a pointer, NULL until the file is first bound or opened.
 *
 * A file operation that fails with a site is a run-time error that names the
 * file and the cause. With a NULL site it notes a code of the SVS manual's
 * table A.7 and returns; a value that could not be read is zero. */
typedef struct PascFile PascFile;
extern PascFile *pasc_input, *pasc_output, *pasc_stderr;

/* Ends an input-output statement: the first code noted since the last call,
 * or zero, becomes the value of pasc_io_result. */
void pasc_io_done(void);
int32_t pasc_io_result(void);

enum PascFileMode {
    PASC_TEXT = 1,        /* has lines; otherwise components of a size, or blocks if that is 0 */
    PASC_INTERACTIVE = 2, /* a text file whose buffer holds the last character read */
    PASC_UNBUFFERED = 4,  /* each write reaches the system at once */
    PASC_STRICT = 8,      /* ISO 7185: no put after reset, nor of an undefined buffer; no get at the end */
};

/* KEEP acts as NORMAL, except that even a temporary file keeps its contents for a later reset. */
enum PascCloseOption { PASC_CLOSE_NORMAL, PASC_CLOSE_LOCK, PASC_CLOSE_PURGE, PASC_CLOSE_CRUNCH, PASC_CLOSE_KEEP };

/* Ties a program parameter to command-line argument `position` (from 1) or,
 * when there are fewer arguments, to the file called `name`. */
void pasc_bind(PascFile **file, int32_t position, const uint8_t *name, int32_t length);

/* Without a name these open the file that the variable had, or a temporary one. */
void pasc_reset(const PascSite *at, PascFile **file, int32_t mode, int32_t size);
void pasc_rewrite(const PascSite *at, PascFile **file, int32_t mode, int32_t size);
void pasc_reset_named(const PascSite *at, PascFile **file, int32_t mode, int32_t size, const uint8_t *name,
                      int32_t length);
void pasc_rewrite_named(const PascSite *at, PascFile **file, int32_t mode, int32_t size, const uint8_t *name,
                        int32_t length);
void pasc_close(const PascSite *at, PascFile **file, int32_t option);

/* These reset, or rewrite if `writes`, a file whose name is the system's own. So `CON:` is no device. With switches,
 * which may be none, the rules are Pascal-H's: `TTY:` is the console, /O leaves a failure to pasc_opening_code, and
 * /I leaves the first get to the program. */
void pasc_open_named(const PascSite *at, PascFile **file, int32_t mode, int32_t size, int32_t writes,
                     const uint8_t *name, int32_t length);
void pasc_open_switched(const PascSite *at, PascFile **file, int32_t mode, int32_t size, int32_t writes,
                        const uint8_t *name, int32_t length, const uint8_t *switches, int32_t switches_length);
int32_t pasc_opening_code(PascFile **file); /* of table A.7, or zero if the last opening worked */

/* These are for a typed file that is being read. The first fetches a component or, if there is no such, goes to the
 * end. The second counts the components before the buffer variable. */
void pasc_set_position(const PascSite *at, PascFile *file, int32_t component);
int32_t pasc_current_position(const PascSite *at, PascFile *file);

void pasc_break(const PascSite *at, PascFile *file); /* writes out what is pending */
void pasc_break_in(PascFile *file);                  /* drops what was typed ahead at a terminal */

/* Closes every file whose variable lies in this storage, which is about to go. */
void pasc_close_within(void *start, int32_t size);

/* These give the buffer variable, which is fetched only now if a get is pending. They never give NULL: with the file
 * not open that is a run-time error, and `at` is always given. */
void *pasc_buffer(const PascSite *at, PascFile *file);
void *pasc_buffer_to_assign(const PascSite *at, PascFile *file);
/* Acts as pasc_buffer, but a file that is not open gets a buffer variable of `size` bytes, which lasts until the
 * file is opened or its variable goes. It needs a platform with disk files. */
void *pasc_closed_buffer(const PascSite *at, PascFile **file, int32_t size);
void pasc_get(const PascSite *at, PascFile *file);
void pasc_put(const PascSite *at, PascFile *file);
void pasc_seek(const PascSite *at, PascFile *file, int32_t component); /* or block, in an untyped file */

/* With `strict`, a file that is not open, and eoln at the end, are errors; otherwise they give 1. */
int32_t pasc_eof(const PascSite *at, PascFile *file, int32_t strict);
int32_t pasc_eoln(const PascSite *at, PascFile *file, int32_t strict);

/* read and write on a typed file: one component, through the buffer variable. */
void pasc_read_component(const PascSite *at, PascFile *file, void *value, int32_t size);
void pasc_write_component(const PascSite *at, PascFile *file, void *value, int32_t size);

enum { PASC_BLOCK_SIZE = 512 };

/* These give the count of blocks moved. A negative `first` continues from the last transfer. */
int32_t pasc_block_read(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t first);
int32_t pasc_block_write(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t first);

/* ---- Text files --------------------------------------------------------- */

int32_t pasc_read_char(const PascSite *at, PascFile *file);
int32_t pasc_read_integer(const PascSite *at, PascFile *file);
double pasc_read_real(const PascSite *at, PascFile *file);
/* Skips the blanks before a number, and tells whether that made eof true. */
int32_t pasc_number_meets_end(const PascSite *at, PascFile *file);
/* Both stop at the line end or when full. The array is then filled with blanks. */
void pasc_read_string(const PascSite *at, PascFile *file, void *string, int32_t capacity);
void pasc_read_array(const PascSite *at, PascFile *file, void *characters, int32_t length);
void pasc_read_line(const PascSite *at, PascFile *file);

/* A field grows to hold its value, except in the functions named `cut`. */
void pasc_write_char(const PascSite *at, PascFile *file, int32_t character, int32_t width);
void pasc_write_text(const PascSite *at, PascFile *file, const uint8_t *text, int32_t length, int32_t width);
void pasc_write_text_cut(const PascSite *at, PascFile *file, const uint8_t *text, int32_t length, int32_t width);
void pasc_write_boolean(const PascSite *at, PascFile *file, int32_t byte, int32_t width); /* above 1: UNDEF */
void pasc_write_boolean_cut(const PascSite *at, PascFile *file, int32_t byte, int32_t width);
void pasc_write_integer(const PascSite *at, PascFile *file, int32_t value, int32_t width);
void pasc_write_hex(const PascSite *at, PascFile *file, int32_t value, int32_t width);

/* These round the exact value, halves away from zero. An infinity fills the field
 * with its sign, and a NaN with question marks. The scientific form is a blank
 * or minus, one digit, a point, as many digits as fill the width (one at
 * least), `letter`, a sign and at least `exponent_digits` digits. */
void pasc_write_fixed(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals);
/* Acts as pasc_write_fixed, but writes the point even with no decimals after it. */
void pasc_write_with_point(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals);
void pasc_write_scientific(const PascSite *at, PascFile *file, double value, int32_t width, int32_t letter,
                           int32_t exponent_digits);

void pasc_write_line(const PascSite *at, PascFile *file);
/* Writes a form feed. With `finish_line`, it first ends an unfinished line. */
void pasc_page(const PascSite *at, PascFile *file, int32_t finish_line);

/* ---- Devices and other programs ----------------------------------------- */

/* Makes `output` write through C's stdout. On the host, compiled code calls it before each external routine. */
void pasc_share_output(void);

void pasc_goto_xy(int32_t column, int32_t row); /* both count from 0 */

/* Runs a program with `count` arguments, each a pointer to a length byte and its
 * characters. Gives its exit status, or a negative code of table A.7. */
int32_t pasc_call(const uint8_t *path, int32_t length, PascFile *input, PascFile *output, void *arguments,
                  int32_t count);

/* Units 1 and 2 are the console; unit n is the disk image named by PASC_UNIT_n.
 * `count` is in bytes and `block` in blocks of 512. */
void pasc_unit_read(const PascSite *at, int32_t unit, void *data, int32_t count, int32_t block);
void pasc_unit_write(const PascSite *at, int32_t unit, void *data, int32_t count, int32_t block);
void pasc_unit_clear(const PascSite *at, int32_t unit);
/* `status` gets up to four 16-bit integers: bytes waiting, bytes in a sector, sectors in a track, tracks. */
void pasc_unit_status(const PascSite *at, int32_t unit, void *status, int32_t size);
int32_t pasc_unit_busy(const PascSite *at, int32_t unit);

#endif
