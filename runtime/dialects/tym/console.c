/* The console, and what can be done to any file without the help of a disk (14.2). */
#include "channel.h"

TymChannel *pasc_tym_associate_console(int32_t how, int32_t options, int32_t as_terminal)
{
    bool writes = how == TYM_REWRITE;
    TymChannel *file = (writes ? pasc_tym_console_out : pasc_tym_console_in) + as_terminal;
    if (!file->direction) { /* all variables share the channel, so it stays open and keeps its place */
        file->stream = writes ? &pasc_standard_output : &pasc_standard_input;
        file->name = "TTY:";
        file->direction = writes ? WRITES : READS;
        file->is_terminal = as_terminal;
        file->character = ' ';
        file->due = how == TYM_RESET;
        file->at_line_end = file->at_page_end = how == TYM_OPEN;
    }
    file->options = (uint8_t)options;
    set_status(file, IO_OK);
    return file;
}

static void flush(const PascSite *at, TymChannel *file)
{
    if (file->direction & WRITES && !file->stream->device->drain(NULL, file->stream))
        pasc_tym_stream_failed(at, file, IO_OUTF, take_stream_failure());
}

void pasc_tym_break(const PascSite *at, TymChannel *file)
{
    if (begin_operation(at, file, READS | WRITES))
        flush(at, file);
}

/* Drops the rest of an input line. Output that has been accepted is never taken back. */
void pasc_tym_clear(const PascSite *at, TymChannel *file)
{
    if (!begin_operation(at, file, READS | WRITES) || file->direction != READS)
        return;
    while (!file->due && !file->at_line_end && !file->at_end) {
        step(file);
        look(at, file);
    }
}

void pasc_tym_close(const PascSite *at, TymChannel *file, int32_t remove)
{
    set_status(inquire(at, file), IO_OK);
    if (file->direction == WRITES)
        pasc_tym_finish_text(file);
    if (!file->dissociate)
        flush(at, file);
    else if (file->direction)
        file->dissociate(at, file, remove);
}

void pasc_tym_close_all(const PascSite *at)
{
    for (int as_terminal = 0; as_terminal < 2; as_terminal++)
        pasc_tym_close(at, &pasc_tym_console_out[as_terminal], false);
    for (TymChannel *file = pasc_tym_state.files; file; file = file->older)
        pasc_tym_close(at, file, false);
}

int32_t pasc_tym_file_name(const PascSite *at, TymChannel *file, void *characters, int32_t capacity)
{
    int32_t length = MIN(text_length(inquire(at, file)->name), capacity);
    memcpy(characters, file->name, (size_t)length);
    return length;
}
