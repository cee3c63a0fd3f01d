/* The thin layer between the freestanding core and a machine: the host, or a board.
 *
 * Link the core as an archive, with function and data sections and --gc-sections.
 * A platform then needs to define only what its programs use, and a program that
 * needs more is refused by the linker.
 *
 * Besides the functions below, a platform supplies:
 *
 *   - start-up code, which clears bss, sets pasc_stack_limit, calls pasc_program()
 *     and then pasc_halt(0); the core has no initialiser of its own;
 *   - memcpy, memmove, memset and memcmp and, on the 68000, the compiler's helpers
 *     for 32-bit multiplication and division. There the core uses neither floating
 *     point nor helpers for 64-bit integers;
 *   - these parts of pasc.h: pasc_stack_limit, pasc_argument_count, pasc_pointer,
 *     pasc_run_body and pasc_goto (which calls pasc_close_within on the part of the
 *     stack that it abandons), pasc_sin, pasc_cos, pasc_arctan, pasc_exp, pasc_ln,
 *     pasc_call and the five pasc_unit functions.
 *
 * core/, dialects/iso/ and dialects/svs/ define all the rest of pasc.h, including pasc_power_of_ten.
 */
#ifndef PASC_PLATFORM_H
#define PASC_PLATFORM_H

#include "pasc.h"

/* Boards get small buffers and compact code; the host gets large buffers and fast paths. */
#ifndef PASC_SMALL
#ifdef __m68k__
#define PASC_SMALL 1
#else
#define PASC_SMALL 0
#endif
#endif

/* Lets a board's system, or the program, replace a definition. */
#define REPLACEABLE __attribute__((weak))

/* What a platform function returns in place of a count or a handle when it fails. */
enum PascFailure {
    PASC_FAILED = -1, /* for none of the reasons below */
    PASC_NOT_FOUND = -2,
    PASC_DISK_FULL = -3,
    PASC_DENIED = -4,
    PASC_BAD_NAME = -5,
};

/* ---- Needed by every program -------------------------------------------- */

enum PascStream { PASC_STANDARD_INPUT, PASC_STANDARD_OUTPUT, PASC_STANDARD_ERROR };

/* Writes all `size` bytes to standard output or standard error, and gives zero or a
 * failure. A line ends in LF alone; a console that wants CR LF adds the CR here. */
int32_t pasc_console_write(int32_t stream, const uint8_t *data, int32_t size);

/* Stops the program. The core has already flushed and closed its files. */
PASC_NORETURN void pasc_exit(int32_t status);

/* ---- Needed by programs that read, allocate or take arguments ----------- */

/* Waits for 1 to `size` bytes of standard input, and gives their count, zero at the
 * end or a failure. Echo and line editing belong here. The core takes LF, CR LF
 * and a lone CR as a line end and ^Z as the end of input. */
int32_t pasc_console_read(uint8_t *data, int32_t size);

/* Stores the bounds of the memory that the heap may use. It need not be aligned or zeroed. Called once, on first
 * use. Open disk files take their buffers from it. */
void pasc_heap_bounds(uint8_t **start, uint8_t **end);

/* Gives word `index` of the command line, NUL-terminated: 0 is the program's name, and the last is
 * pasc_argument_count() - 1. */
const char *pasc_argument(int32_t index);

/* ---- Needed only by programs that call reset or rewrite ----------------- */

enum PascDiskAccess {
    PASC_DISK_READ = 1,
    PASC_DISK_WRITE = 2,
    PASC_DISK_CREATE = 4, /* create the file, or empty it */
    PASC_DISK_TEXT = 8,   /* the platform may store each LF as CR LF, and end the file with ^Z */
};

/* Opens a file, and gives a handle, zero or more, or a failure. `access` is READ, READ | WRITE, or READ | WRITE |
 * CREATE, each with or without TEXT. A NULL name asks for a new temporary file, which disappears when it is closed. */
int32_t pasc_disk_open(const char *name, int32_t access);

/* Gives the count of bytes read, which is zero only at the end, or a failure. */
int32_t pasc_disk_read(int32_t handle, uint8_t *data, int32_t size);

/* These give zero or a failure. Reads and writes share one position, counted in bytes
 * from the start; a seek may pass the end. In a TEXT file the core seeks only to 0. */
int32_t pasc_disk_write(int32_t handle, const uint8_t *data, int32_t size); /* all `size` bytes */
int32_t pasc_disk_seek(int32_t handle, intptr_t position);
int32_t pasc_disk_truncate(int32_t handle, intptr_t length); /* only for close(f, crunch) */
int32_t pasc_disk_close(int32_t handle);
int32_t pasc_disk_remove(const char *name); /* the file is closed */

/* ---- Needed only by programs that ask the time -------------------------- */

typedef struct {
    int32_t year, month, day; /* January is 1 */
    int32_t milliseconds;     /* since midnight */
} PascMoment;

void pasc_local_time(PascMoment *now);
int32_t pasc_processor_time(void); /* in milliseconds, from any start */

/* ---- Needed only by Pascal-H's break_in; boards have a default ---------- */

/* Tells whether a person types standard input, and if so drops what has been typed but not read. */
int32_t pasc_console_discard(void);

/* ---- Needed only by Turbo Pascal's library; boards have defaults for all but folders ---- */

intptr_t pasc_disk_length(int32_t handle); /* in bytes, or a failure; it may move the position */
int32_t pasc_disk_rename(const char *name, const char *new_name); /* closed, and to a name that is free */
void pasc_disk_respell(char *name); /* to the letter case in which its folders and file exist */

int32_t pasc_folder_change(const char *name);
int32_t pasc_folder_make(const char *name);
int32_t pasc_folder_remove(const char *name);
int32_t pasc_folder_current(char *name, int32_t size);

/* Claiming tells whether standard input is a keyboard. If so, until it is released, pasc_key_read
 * waits for single bytes and does not echo them; at the end of input it gives a failure. */
int32_t pasc_keyboard_claim(void);
void pasc_keyboard_release(void);
int32_t pasc_key_read(void);
int32_t pasc_console_wait(int32_t milliseconds); /* whether input, or its end, comes within that time */

void pasc_pause(int32_t milliseconds);
uint32_t pasc_entropy(void); /* differs from run to run, if anything on the machine does */

/* ---- Needed only where PASC_SMALL is 0 ---------------------------------- */

#if !PASC_SMALL
/* Gives the system's own words for the latest failure. */
const char *pasc_failure_reason(void);

/* Tells whether standard output is a terminal, and so is to be flushed line by line. */
int32_t pasc_console_is_terminal(void);

/* Says that the program is about to draw on the terminal. Stores its size, if there is one. */
void pasc_screen_claim(int32_t *columns, int32_t *rows);

/* Tells whether C code may write to standard output too. The core then holds nothing back. */
int32_t pasc_console_is_shared(void);
#endif

/* ---- What the core offers a platform ------------------------------------ */

/* The values of ioresult, from table A.7 of the SVS manual. */
enum PascIoCode {
    PASC_IO_BAD_DEVICE = 2,
    PASC_IO_ILLEGAL_REQUEST = 3,
    PASC_IO_BAD_NAME = 7,
    PASC_IO_NO_ROOM = 8,
    PASC_IO_NO_DEVICE = 9,
    PASC_IO_NO_FILE = 10,
    PASC_IO_NOT_OPEN = 13,
    PASC_IO_BAD_FORMAT = 14,
    PASC_IO_WRITE_PROTECTED = 16,
    PASC_IO_BAD_SEEK = 17,
    PASC_IO_DEVICE_ERROR = 64,
};

/* Fails as file operations do: with a site a run-time error, otherwise by noting `code`. */
void pasc_io_fail(const PascSite *at, int32_t code, const char *message);

/* Hands all buffered output to the platform, as before running another program. */
void pasc_flush(void);

/* Hands over what standard output holds, and asks again whether the console is shared. */
void pasc_unbuffer_output(void);

/* Flushes and closes every file; output that cannot be written is a run-time error.
 * pasc_halt calls it, and then pasc_exit. */
void pasc_finish(void);

enum { PASC_ERROR_STATUS = 70 }; /* the exit status after a run-time error */

/* A platform reports a fault of its own with pasc_fail(NULL, message), which prints
 * "SOURCE: run-time error: MESSAGE". On a board, SOURCE is pasc_program_source. */

#if !PASC_SMALL
extern const char *pasc_source_name; /* SOURCE, on the host */

/* Returns the core to its first state after pasc_finish, so that a process can run another program. */
void pasc_restart(void);

/* Stores how far the heap is in use: from its start up to *top, and from *ceiling up to its end. */
void pasc_heap_in_use(uint8_t **top, uint8_t **ceiling);

/* Gives the handle of an open disk file, placed for another program to go on from; otherwise -1. */
int32_t pasc_lend_handle(PascFile *file);

/* Transfers on the console that keep their order with input and output. `take` gives its count. */
int32_t pasc_console_take(const PascSite *at, uint8_t *data, int32_t size);
void pasc_console_give(const PascSite *at, const uint8_t *data, int32_t size);
#endif

#endif
