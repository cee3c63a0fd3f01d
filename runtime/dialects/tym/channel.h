/* The operations on a channel that the file modules share. */
#ifndef PASC_TYM_CHANNEL_H
#define PASC_TYM_CHANNEL_H

#include "state.h"

#pragma GCC visibility push(hidden)

/* status.c */
PASC_NORETURN void pasc_tym_fail_not_open(const PascSite *at, TymChannel *file);
__attribute__((cold)) bool pasc_tym_refuse(const PascSite *at, TymChannel *file, int32_t direction);

/* Sets a fatal status, which ends the program now unless the file has the retry option. In `complaint`, the
 * first byte 1 stands for the file's name and a second for the reason. Gives false. */
__attribute__((cold)) bool pasc_tym_fatal(const PascSite *at, TymChannel *file, int32_t status, const char *complaint);

/* Acts as pasc_tym_fatal for a failure of the core's stream, whose code becomes the extended status. */
__attribute__((cold)) bool pasc_tym_stream_failed(const PascSite *at, TymChannel *file, int32_t status, int32_t code);

/* Gives and clears the code of the failure that the core has noted, or zero. Its operations are given no site, so
 * they note a failure and return. */
static inline int32_t take_stream_failure(void)
{
    pasc_io_done();
    return pasc_io_result();
}

static inline void set_status(TymChannel *file, int32_t status)
{
    file->status = pasc_tym_state.status = (uint8_t)status;
    pasc_tym_state.extended_status = 0;
}

/* Starts an operation in one of the given directions, and tells whether it may go on. */
static inline bool begin_operation(const PascSite *at, TymChannel *file, int32_t direction)
{
    if (!LIKELY(file && file->direction & direction && file->status < IO_INTR))
        return pasc_tym_refuse(at, file, direction);
    set_status(file, IO_OK);
    return true;
}

/* Gives the file back, and fails if it is nilf. It leaves the status alone, so an inquiry is safe after a failure to
 * open. */
static inline TymChannel *inquire(const PascSite *at, TymChannel *file)
{
    if (!LIKELY(file))
        pasc_tym_fail_not_open(at, file);
    return file;
}

/* text_input.c */
void pasc_tym_fetch(const PascSite *at, TymChannel *file);
bool pasc_tym_past_end(const PascSite *at, TymChannel *file); /* sets the status for a read at the end; gives false */

/* Makes the buffer variable, eoln and eof valid. */
static inline void look(const PascSite *at, TymChannel *file)
{
    if (file->due)
        pasc_tym_fetch(at, file);
}

/* Moves past the character that was looked at. */
static inline void step(TymChannel *file)
{
    file->column = file->at_line_end ? 0 : file->column + 1;
    file->due = true;
}

/* text_output.c. An item is written as begin, emits of `length` characters in all, and end. */
bool pasc_tym_begin_item(const PascSite *at, TymChannel *file, int32_t length);
void pasc_tym_emit(TymChannel *file, const void *text, int32_t length);
void pasc_tym_emit_copies(TymChannel *file, uint8_t character, int32_t count);
void pasc_tym_end_item(const PascSite *at, TymChannel *file);
void pasc_tym_finish_text(TymChannel *file);

/* file_names.c. The host's name for a file is stored in `result`, unless that is NULL; its length is given. */
int32_t pasc_tym_host_name(const uint8_t *name, int32_t length, uint8_t *result);
bool pasc_tym_names_terminal(const uint8_t *name, int32_t length);

/* typed.c */
int32_t pasc_tym_measure(PascFile *stream); /* in bytes */
void pasc_tym_load_component(const PascSite *at, TymChannel *file);

#pragma GCC visibility pop

#endif
