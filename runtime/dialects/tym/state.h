/* What the TYM-Pascal library remembers between calls. */
#ifndef PASC_TYM_STATE_H
#define PASC_TYM_STATE_H

#include "../../core/files/disk.h"
#include "tym.h"

#pragma GCC visibility push(hidden)

/* The values of io_status (14.6.1). From IO_INTR on, they are fatal. */
enum IoStatus {
    IO_OK, IO_NOVF, IO_POVF, IO_DGIT, IO_GOVF, IO_INTR, IO_REWR,
    IO_EOF, IO_OUTF, IO_INPF, IO_SEEK, IO_ILLC, IO_NEMP, IO_OPNF,
};

/* The causes that the library itself gives; frontend/dialects/tym.py lists all the statuses. */
enum {
    CAUSE_BAD_ADDRESS = TYM_CAUSE(TYM_SPECIAL_ERROR, 1),
    CAUSE_NEGATIVE_SIZE = TYM_CAUSE(TYM_SPECIAL_ERROR, 2),
    CAUSE_NOT_ON_HEAP = TYM_CAUSE(TYM_SPECIAL_ERROR, 3),
    CAUSE_DISPOSED_TWICE = TYM_CAUSE(TYM_SPECIAL_ERROR, 4),
    CAUSE_INTEGER_OVERFLOW = TYM_CAUSE(TYM_MATH_ERROR, 3),
    CAUSE_ZERO_DIVIDE = TYM_CAUSE(TYM_MATH_ERROR, 4),
    CAUSE_BAD_ARGUMENT = TYM_CAUSE(TYM_MATH_ERROR, 5),
    CAUSE_NO_FILE = TYM_CAUSE(TYM_PROGRAM_ERROR, 4),
    CAUSE_NIL = TYM_CAUSE(TYM_PROGRAM_ERROR, 5),
    CAUSE_NO_STORAGE = TYM_CAUSE(TYM_STORAGE_OVERFLOW, 0),
};

enum Direction { READS = 1, WRITES = 2 };

struct TymChannel {
    PascFile *stream; /* the core's file, which does the buffering; NULL for a string */
    const char *name;
    void (*dissociate)(const PascSite *at, TymChannel *file, bool remove); /* NULL for the console */
    TymChannel *older;

    uint8_t direction; /* none once it is closed */
    uint8_t options;
    uint8_t status;
    bool is_terminal;
    bool failed_for_output; /* so eof is false (14.6.3) */
    const char *complaint, *reason; /* the message for a fatal status */

    /* Text */
    uint8_t character; /* the buffer variable */
    bool due;          /* a get has not yet fetched its character, so that a prompt can come first */
    bool at_line_end, at_page_end, at_end;
    bool exhausted, within_tab;
    uint8_t last_mark; /* the byte that ended the latest line, until another byte is read or written */
    uint8_t carriage;  /* under the control option; see text_output.c */
    int32_t column;

    /* A string has `extent` characters, or room for them, and `cursor` of them are used. */
    uint8_t *data; /* the buffer variable, or the string */
    int32_t size, cursor, extent;
};

enum { JOB_DATA_WORDS = 0140 - 020 };

typedef struct Scratch Scratch;
typedef struct Handler Handler;

typedef struct {
    int32_t cause;
    void *user;
    PascSite site;
    char message[128];
} Signalled;

typedef struct {
    TymChannel *files; /* on disk, open or closed, newest first */
    int32_t extended_status;
    uint8_t status;

    Scratch *scratch;
    uint8_t *lowest_variable;
    uint32_t random;
    uint16_t channel_numbers; /* a bit for each that is taken */
#if !PASC_SMALL
    uint64_t job_data[JOB_DATA_WORDS];
#endif
} TymState;

typedef struct {
    Handler *handlers;
    Signalled latest;
    int32_t masks;
    bool attention_pending;
} ConditionState;

extern TymState pasc_tym_state;
extern ConditionState pasc_tym_conditions;
extern TymChannel pasc_tym_console_in[2], pasc_tym_console_out[2]; /* indexed by is_terminal */

PASC_NORETURN void pasc_tym_fail(const PascSite *at, int32_t cause, const char *message);
void pasc_restart_tym(void);

#pragma GCC visibility pop

#endif
