/* The control block behind a file variable, and the ways into and out of its buffer. */
#ifndef PASC_FILE_H
#define PASC_FILE_H

#include "../errors/errors.h"

#pragma GCC visibility push(hidden)

/* These join the bits of PascFileMode. */
enum {
    LINE_BUFFERED = 16,
    UNFINISHED_LINES = 32,  /* a last line without a line end is read as it is */
    SHORT_LAST_RECORD = 64, /* bytes at the end that make up less than a component count as one */
    NO_FIRST_GET = 128,     /* reset does not fetch a component */
};

enum FileState { CLOSED, READING, WRITING };

/* How a file's name is read: it may be a console's, such as `CON:`; it is not; or it is Pascal-H's `TTY:`. */
enum Naming { MAY_BE_DEVICE, AS_SPELLED, TERMINAL };

/* Why a text file has no more to give, once its buffer is used up. */
enum TextEnding { NOT_ENDED, ENDED_AFTER_LINE, ENDED_WITHIN_LINE, ENDED_BY_CONTROL_Z };

/* How a text file is stored. The wide ones are in the order of their byte-order marks in decoding.c. */
enum Encoding { NOT_YET_KNOWN, BYTES, UTF32_LITTLE, UTF32_BIG, UTF16_LITTLE, UTF16_BIG };

enum { END_OF_TEXT = -1, CONTROL_Z = 26 };

typedef struct {
    /* Gives the file that takes this one's output, ready to be written, or NULL after a failure. */
    PascFile *(*start_writing)(const PascSite *at, PascFile *file);
    /* Empties a buffer that was written to, even if that fails. */
    bool (*drain)(const PascSite *at, PascFile *file);
    /* Refills a buffer that has been read, and tells whether anything came. */
    bool (*fill)(const PascSite *at, PascFile *file);
} Device;

struct PascFile {
    /* While `next` is below a limit, text can be read or bytes written with no other test.
     * A file that needs more care keeps that limit at the start of its buffer.
     * Compiled programs use these three in line: see codegen/lowering/fast_paths.py. */
    uint8_t *next;
    uint8_t *read_limit;
    uint8_t *write_limit;
    uint8_t *buffer;
    uint8_t *end; /* of what has been read into the buffer */
    uint8_t *buffer_end;

    const Device *device;
    const char *name;
    intptr_t passed; /* of a standard file: the characters that came before those in the buffer */
    uint8_t mode;
    uint8_t state;
    uint8_t naming;
    bool named;    /* `name` is a file name, not a description */
    bool console;  /* opened by a device name: it borrows the standard files */
    bool assigned; /* the buffer variable has a value to put */
    bool at_end;   /* the value of eof, for typed and interactive files */

    /* Text files */
    const uint8_t *shown_line_end; /* the line end, if any, for which `character` stands */
    uint8_t character; /* the buffer variable, when that is not a byte of `buffer` */
    uint8_t ending;
    bool within_line; /* the last byte to pass through the buffer did not end a line */
    uint8_t encoding;
    uint8_t held[4], held_count; /* the start of a mark or a character whose rest has not come */
    bool after_cr;
    bool at_line_end;    /* interactive: the value of eoln */
    bool line_end_taken; /* interactive: readln has nothing left to skip */
};

static inline bool is_open(const PascFile *file)
{
    return file && file->state != CLOSED;
}

/* Notes, as bytes are about to leave the buffer, whether they leave a line unfinished. */
static inline void note_last_written(PascFile *file)
{
    if (file->next > file->buffer)
        file->within_line = file->next[-1] != '\n' && file->next[-1] != '\f';
}

/* standard_files.c */
extern PascFile pasc_standard_input, pasc_standard_output, pasc_standard_error;
void pasc_restart_standard_files(void);

/* failures.c. The code of the first failure that was only noted, or zero. */
extern int32_t pasc_noted_code;

/* What is known of the latest failure, noted or fatal, for a dialect whose codes tell more apart. */
typedef struct {
    int32_t code;
    uint8_t wanted_state; /* of a text file that was in another; otherwise CLOSED */
} Failure;

extern Failure pasc_failure;

/* Takes the noted code for the message that says it was never collected, if a dialect has its own way. */
extern int32_t (*pasc_collect_for_error)(void);

/* These fail as pasc_io_fail does. In a message, the first byte 1 stands for the file's name and a second for
 * `detail`. */
__attribute__((cold)) void pasc_file_fail(const PascSite *at, const PascFile *file, int32_t code, const char *message,
                                          const char *detail);
__attribute__((cold)) void pasc_fail_never_opened(const PascSite *at);
__attribute__((cold)) void pasc_fail_not_open(const PascSite *at, const PascFile *file);
__attribute__((cold)) void pasc_fail_at_end(const PascSite *at, const PascFile *file);
__attribute__((cold)) void pasc_fail_not_reading(const PascSite *at, const PascFile *file);
__attribute__((cold)) PascFile *pasc_refuse_writing(const PascSite *at, PascFile *file); /* suits start_writing */

/* Fails if a platform function's `result` is a PascFailure, whose text then stands for the second byte 1. */
void pasc_check_result(const PascSite *at, const PascFile *file, int32_t result, const char *message);
int32_t pasc_failure_code(int32_t failure);
const char *pasc_failure_text(int32_t failure);

/* emit.c. One item is written as begin, any number of emits to the file that begin gave, and end. */
PascFile *pasc_output_begin(const PascSite *at, PascFile *file);
bool pasc_emit(const PascSite *at, PascFile *file, const uint8_t *data, int32_t size);
void pasc_emit_copies(const PascSite *at, PascFile *file, uint8_t byte, int32_t count);
bool pasc_output_end(const PascSite *at, PascFile *file);
bool pasc_write_bytes(const PascSite *at, PascFile *file, const void *data, int32_t size); /* all three in one */

/* decoding.c. Acts as the device's `fill`, but drops a byte-order mark and turns UTF-16 and UTF-32 into UTF-8. */
bool pasc_fill_decoded(const PascSite *at, PascFile *source);

/* refill.c. Refills and tidies a text buffer that has been read, and tells whether there is more. */
bool pasc_text_refill(const PascSite *at, PascFile *source);

/* Gives the next character, with a line end as LF, or END_OF_TEXT. To take it, step `next`. */
static inline int32_t peek(const PascSite *at, PascFile *source)
{
    return LIKELY(source->next < source->end) || pasc_text_refill(at, source) ? *source->next : END_OF_TEXT;
}

#pragma GCC visibility pop

#endif
