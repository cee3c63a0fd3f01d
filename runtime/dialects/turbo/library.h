/* What the files of Turbo Pascal's library share. */
#ifndef PASC_TURBO_LIBRARY_H
#define PASC_TURBO_LIBRARY_H

#include "../../core/files/disk.h"
#include "../../core/values/integer_digits.h"
#include "pc.h"
#include "turbo.h"

#pragma GCC visibility push(hidden)

/* Marks a function that is called only if something else has made the linker take its file. */
#define IF_LINKED __attribute__((weak))

enum { ESCAPE = 27, PARAGRAPH = 16, SEGMENT_SIZE = 0x10000 };

/* The values of ioresult. OWN_CODE tells them from the core's, among which they are noted. */
enum TurboCode {
    OWN_CODE = 0x100,
    NO_SUCH_FILE = OWN_CODE | 0x01,
    NOT_OPEN_FOR_INPUT = OWN_CODE | 0x02,
    NOT_OPEN_FOR_OUTPUT = OWN_CODE | 0x03,
    NOT_OPEN = OWN_CODE | 0x04,
    BAD_NUMBER = OWN_CODE | 0x10,
    NOT_FOR_A_DEVICE = OWN_CODE | 0x20,
    BAD_RECORD_SIZE = OWN_CODE | 0x90,
    SEEK_BEYOND_END = OWN_CODE | 0x91,
    UNEXPECTED_END = OWN_CODE | 0x99,
    WRITE_ERROR = OWN_CODE | 0xF0,
    CANNOT_CREATE = OWN_CODE | 0xF1,
};

static inline bool continues_character(int32_t byte)
{
    return !PASC_SMALL && (byte & ~0x3F) == 0x80; /* in UTF-8 */
}

/* io_result.c */
__attribute__((cold)) void pasc_fail_uncollected(const PascSite *at);

/* Tells whether an operation may go ahead: not while a noted failure waits for ioresult. */
static inline bool io_is_allowed(const PascSite *at)
{
    if (LIKELY(!pasc_noted_code))
        return true;
    pasc_fail_uncollected(at);
    return false;
}

/* devices.c */
extern PascFile pasc_console_device;
extern bool pasc_console_is_stream;
void pasc_note_input_ended(const PascSite *at); /* stops a program that would wait for ever */

/* keyboard.c */
extern PascFile pasc_keyboard_device;
bool pasc_take_keyboard(void);
void pasc_edit_line(bool echo_line_end); /* for when standard input's buffer is empty and more is wanted */

/* ../turbo7/console_records.c. A typed or untyped file that is the console. */
IF_LINKED bool pasc_is_record_console(const PascFile *file);
IF_LINKED int32_t pasc_read_console_records(const PascSite *at, int32_t size, void *data, int32_t count, bool exact);
IF_LINKED bool pasc_console_bytes_ended(const PascSite *at);

/* Tells whether standard output is already known to go to a file or a pipe. */
static inline bool is_buffered_output(void)
{
    return pasc_standard_output.write_limit == pasc_standard_output.buffer_end;
}

/* glyphs.c */
bool pasc_is_utf8(const uint8_t *text, int32_t length);
void pasc_show_text(const uint8_t *text, int32_t length, int32_t width); /* on the host's terminal, as UTF-8 */

/* Writes to standard output, without steering the cursor. */
static inline void write_plainly(const PascSite *at, const uint8_t *text, int32_t length, int32_t width)
{
#if !PASC_SMALL
    if (!is_buffered_output() && pasc_console_is_terminal()) {
        pasc_show_text(text, length, width);
        return;
    }
#endif
    pasc_write_text(at, &pasc_standard_output, text, length, width);
}

/* screen.c */
void pasc_screen_write(const PascSite *at, const uint8_t *text, int32_t length, int32_t width);
void pasc_screen_end_line(const PascSite *at);
void pasc_screen_update(void); /* sends the changes that were made through memory or the BIOS */
bool pasc_screen_is_drawn_on(void);

/* Sends what the program has written, before it waits. */
static inline void show_output(void)
{
    drain_output(&pasc_nowhere);
}

/* Sends what the program has written, if it goes to a terminal. Programs that draw a screen may never end a line. */
static inline void show_output_at_terminal(void)
{
    if (pasc_standard_output.mode & LINE_BUFFERED)
        show_output();
}

/* names.c. Makes a name of MS-DOS's or CP/M's into the platform's, and gives its length. */
enum { NAME_SIZE = 256 };
int32_t pasc_platform_name(const uint8_t *text, int32_t length, char name[NAME_SIZE]);

/* Where DOS has no room for the path of a folder, this name in the root stands for the start of it. */
#define FOLDER_ALIAS "HOST~1"
extern char pasc_aliased_folder[NAME_SIZE];

/* numbers.c */
extern uint32_t pasc_random_seed;

/* real_numerals.c. Spells a number, with no blanks, and gives the count of characters. */
enum { REAL_SIZE = sizeof "-." + 309 + 24 };
int32_t pasc_spell_real(double value, int32_t width, int32_t decimals, uint8_t text[REAL_SIZE]);

/* numerals.c. Stores text in a string, after the blanks that fill `width`, as far as it fits. */
void pasc_store_field(const uint8_t *text, int32_t length, int32_t width, uint8_t *string, int32_t capacity);

#pragma GCC visibility pop

#endif
