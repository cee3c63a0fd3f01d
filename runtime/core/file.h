/* The control block behind a file variable, and the operations that the file modules share.
 *
 * Code that input and output can reach gets at disk files only through their Device,
 * so that a program without reset and rewrite links on a board without files.
 */
#ifndef PASC_FILE_H
#define PASC_FILE_H

#include "core.h"

#pragma GCC visibility push(hidden)

/* These join the bits of PascFileMode. */
enum {
    LINE_BUFFERED = 16,
    UNFINISHED_LINES = 32,  /* a last line without a line end is read as it is */
    SHORT_LAST_RECORD = 64, /* bytes at the end that make up less than a component count as one */
};

/* A file variable. As a field of a record it is aligned as on the 68000, or not at all. */
typedef PascFile *FileVariable __attribute__((aligned(PASC_SMALL ? 2 : 1)));

enum FileState { CLOSED, READING, WRITING };

/* Why a text file has no more to give, once its buffer is used up. */
enum TextEnding { NOT_ENDED, ENDED_AFTER_LINE, ENDED_WITHIN_LINE, ENDED_BY_CONTROL_Z };

enum { END_OF_TEXT = -1 };

typedef struct {
    /* Gives the file that takes this one's output, ready to be written, or NULL after a failure. */
    PascFile *(*start_writing)(const PascSite *at, PascFile *file);
    /* Empties a buffer that was written to, even if that fails. */
    bool (*drain)(const PascSite *at, PascFile *file);
    /* Refills a buffer that has been read, and tells whether anything came. */
    bool (*fill)(const PascSite *at, PascFile *file);
} Device;

/* What only files that the program opened can do. */
typedef struct {
    Device device;
    void (*get_component)(const PascSite *at, PascFile *file);
    void (*put_component)(const PascSite *at, PascFile *file);
    void (*write_back)(PascFile *file); /* like drain, but saves a failure for the file's next use */
    void (*discard)(PascFile *file);    /* closes the file and frees its control block */
} DiskDevice;

struct PascFile {
    /* While `next` is below a limit, text can be read or bytes written with no other test.
     * A file that needs more care keeps that limit at the start of its buffer. */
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
    bool named;    /* `name` is a file name, not a description */
    bool console;  /* opened by a device name: it borrows the standard files */
    bool assigned; /* the buffer variable has a value to put */
    bool at_end;   /* the value of eof, for typed and interactive files */

    /* Text files */
    const uint8_t *shown_line_end; /* the line end, if any, for which `character` stands */
    uint8_t character; /* the buffer variable, when that is not a byte of `buffer` */
    uint8_t ending;
    bool within_line; /* the last byte to pass through the buffer did not end a line */
    bool started;     /* something has been read, so no byte-order mark can follow */
    bool after_cr;
    bool at_line_end;    /* interactive: the value of eoln */
    bool line_end_taken; /* interactive: readln has nothing left to skip */
};

/* A file that the program bound or opened. It lives as long as its variable, and outside the heap. */
typedef struct DiskFile {
    PascFile file;
    struct DiskFile *older;
    FileVariable *variable;

    int32_t handle;
    bool writable;
    intptr_t origin;    /* the place in the file of the buffer's first byte */
    intptr_t position;  /* the platform's place in the file, or -1 if unknown */
    uint8_t *dirty;     /* the first byte of the buffer that the disk lacks, or NULL */
    int32_t read_size;  /* small after a seek, growing while reads are sequential */
    int32_t failure;    /* of a write, not yet reported */
    const char *reason; /* for that failure */

    uint8_t *component; /* the buffer variable of a typed file */
    int32_t size;
    bool loaded; /* `component` holds what the last get read */
} DiskFile;

static inline DiskFile *as_disk(PascFile *file)
{
    return (DiskFile *)file;
}

static inline const DiskDevice *disk_device(const PascFile *file)
{
    return (const DiskDevice *)file->device;
}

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

/* console.c */
extern PascFile pasc_standard_input, pasc_standard_output, pasc_standard_error;

/* lifetime.c: every DiskFile, newest first. */
extern DiskFile *pasc_disk_files;

/* open.c. Closes what the variable had, and gives it a new name. */
DiskFile *pasc_name_file(const PascSite *at, FileVariable *variable, const uint8_t *name, int32_t length);

/* io_errors.c: the first failure that was only noted, or zero. */
extern int32_t pasc_noted_code;

/* io_errors.c. The first byte 1 in a message stands for the file's name, and a second for `detail`. */
__attribute__((cold)) void pasc_file_fail(const PascSite *at, const PascFile *file, int32_t code, const char *message,
                                          const char *detail);
__attribute__((cold)) void pasc_fail_never_opened(const PascSite *at);
__attribute__((cold)) void pasc_fail_not_open(const PascSite *at, const PascFile *file);
__attribute__((cold)) void pasc_fail_at_end(const PascSite *at, const PascFile *file);
__attribute__((cold)) void pasc_fail_not_reading(const PascSite *at, const PascFile *file);
__attribute__((cold)) void pasc_fail_not_writing(const PascSite *at, const PascFile *file);
int32_t pasc_failure_code(int32_t failure);
const char *pasc_failure_text(int32_t failure);

/* output.c. One item is written as begin, any number of emits to the file that begin gave, and end. */
PascFile *pasc_output_begin(const PascSite *at, PascFile *file);
bool pasc_emit(const PascSite *at, PascFile *file, const uint8_t *data, int32_t size);
void pasc_emit_copies(const PascSite *at, PascFile *file, uint8_t byte, int32_t count);
bool pasc_output_end(const PascSite *at, PascFile *file);

/* text_buffer.c */
bool pasc_text_refill(const PascSite *at, PascFile *source);

/* The next character, with a line end as LF, or END_OF_TEXT. To take it, step `next`. */
static inline int32_t peek(const PascSite *at, PascFile *source)
{
    return LIKELY(source->next < source->end) || pasc_text_refill(at, source) ? *source->next : END_OF_TEXT;
}

/* text_input.c */
PascFile *pasc_text_source(const PascSite *at, PascFile *file); /* the file to peek at, or NULL after a failure */
void pasc_text_looked_ahead(const PascSite *at, PascFile *file, PascFile *source);
void pasc_text_get(const PascSite *at, PascFile *file);

/* stream.c */
void pasc_stream_write_back(PascFile *file);
bool pasc_stream_drain(const PascSite *at, PascFile *file);
bool pasc_stream_fill(const PascSite *at, PascFile *file);
PascFile *pasc_stream_start_writing(const PascSite *at, PascFile *file);
void pasc_stream_start_reading(PascFile *file);
int32_t pasc_stream_take(const PascSite *at, PascFile *file, uint8_t *data, int32_t size);
intptr_t pasc_stream_place(PascFile *file);
bool pasc_stream_move(const PascSite *at, PascFile *file, intptr_t place);

/* typed.c */
void pasc_get_component(const PascSite *at, PascFile *file);
void pasc_put_component(const PascSite *at, PascFile *file);

#pragma GCC visibility pop

#endif
