/* Reading characters, strings and lines (14.3.2 and 14.3.3.1). The core's stream supplies the bytes untouched. */
#include "channel.h"

enum { TAB_STOP = 8, DELETE = 127 };

static bool has_byte(const PascSite *at, TymChannel *file)
{
    PascFile *stream = file->stream;
    if (LIKELY(stream->next < stream->end) ||
        (file->options & TYM_IMAGE ? stream->device->fill : pasc_fill_decoded)(NULL, stream))
        return true;
    int32_t code = take_stream_failure();
    return code && pasc_tym_stream_failed(at, file, IO_INPF, code);
}

/* Takes the next byte if it is `byte`, as a part of the line end just read. At the console it does not wait for one. */
static bool take_if_next(const PascSite *at, TymChannel *file, uint8_t byte)
{
    PascFile *stream = file->stream;
    if (!(file->dissociate ? has_byte(at, file) : stream->next < stream->end) || *stream->next != byte)
        return false;
    file->last_mark = *stream->next++;
    return true;
}

static void show_line_end(const PascSite *at, TymChannel *file, uint8_t mark)
{
    file->last_mark = mark;
    if (mark == '\r' && take_if_next(at, file, '\n'))
        mark = '\n';
    file->at_line_end = true;
    file->at_page_end = mark == '\f' || take_if_next(at, file, '\f');
    file->character = file->options & TYM_ASCII ? mark : ' ';
}

/* Shows the end of the text, or first a line end if the last line lacks one. */
static void show_end(TymChannel *file)
{
    file->character = ' ';
    file->at_line_end = file->stream && file->column > 0 && !(file->options & TYM_IMAGE);
    file->at_end = !file->at_line_end;
    file->exhausted = !file->is_terminal;
}

/* Puts a byte in the buffer variable, as the file's options have it. Gives false for a byte that is to be skipped. */
static bool show(const PascSite *at, TymChannel *file, uint8_t byte)
{
    uint8_t previous = file->last_mark;
    file->last_mark = 0;
    file->character = byte;
    if (LIKELY(byte >= ' ' && byte != DELETE) || file->options & TYM_IMAGE)
        return true;
    if ((byte == '\n' && previous == '\r') || (byte == '\f' && previous && previous != '\f')) {
        file->last_mark = byte; /* the rest of a line end, which came late */
        return false;
    }
    if (byte == '\n' || byte == '\r' || byte == '\f') {
        show_line_end(at, file, byte);
    } else if (file->options & TYM_ASCII) {
        return true;
    } else if (byte == '\t') {
        file->character = ' ';
        file->within_tab = true;
    } else if (byte == CONTROL_Z) {
        show_end(file);
    } else {
        return false;
    }
    return true;
}

void pasc_tym_fetch(const PascSite *at, TymChannel *file)
{
    file->due = file->at_line_end = file->at_page_end = file->at_end = false;
    if (!file->stream) {
        if (file->cursor < file->extent)
            file->character = file->data[file->cursor++];
        else
            show_end(file);
        return;
    }
    if (file->within_tab && file->column % TAB_STOP) {
        file->character = ' ';
        return;
    }
    file->within_tab = false;
    while (!file->exhausted && has_byte(at, file))
        if (show(at, file, *file->stream->next++))
            return;
    show_end(file);
}

bool pasc_tym_past_end(const PascSite *at, TymChannel *file)
{
    if (file->stream)
        return pasc_tym_fatal(at, file, IO_EOF, "cannot read past the end of \1");
    set_status(file, IO_GOVF);
    return false;
}

/* Starts a read, and tells whether there is something to take. The end of the terminal's input reads as an
 * empty line, after which there may be more (14.3.2). */
static bool begin_read(const PascSite *at, TymChannel *file)
{
    if (!begin_operation(at, file, READS))
        return false;
    look(at, file);
    if (LIKELY(!file->at_end))
        return true;
    file->at_line_end = file->is_terminal;
    return file->is_terminal || pasc_tym_past_end(at, file);
}

static TymChannel *looked_at(const PascSite *at, TymChannel *file)
{
    look(at, inquire(at, file));
    return file;
}

void *pasc_tym_text_buffer(const PascSite *at, TymChannel *file)
{
    if (!LIKELY(file && file->direction))
        pasc_tym_refuse(at, file, READS);
    look(at, file);
    return &file->character;
}

int32_t pasc_tym_text_cursor(const PascSite *at, TymChannel *file)
{
    return inquire(at, file)->column;
}

int32_t pasc_tym_text_eof(const PascSite *at, TymChannel *file)
{
    return (looked_at(at, file)->at_end || file->direction == WRITES) && !file->failed_for_output;
}

int32_t pasc_tym_eoln(const PascSite *at, TymChannel *file)
{
    return looked_at(at, file)->at_line_end;
}

int32_t pasc_tym_eopage(const PascSite *at, TymChannel *file)
{
    return looked_at(at, file)->at_page_end;
}

void pasc_tym_text_get(const PascSite *at, TymChannel *file)
{
    pasc_tym_read_char(at, file);
}

int32_t pasc_tym_read_char(const PascSite *at, TymChannel *file)
{
    if (!begin_read(at, file))
        return -1;
    step(file);
    return file->character;
}

int32_t pasc_tym_read_text(const PascSite *at, TymChannel *file, void *characters, int32_t capacity, int32_t width)
{
    if (!begin_read(at, file))
        return -1;
    uint8_t *text = characters;
    int32_t taken = 0;
    for (int32_t wanted = width == TYM_NO_WIDTH ? capacity : width; taken < wanted; taken++) {
        look(at, file);
        if (file->at_line_end || file->at_end)
            break;
        if (taken < capacity)
            text[taken] = file->character;
        step(file);
    }
    return MIN(taken, capacity);
}

void pasc_tym_read_line(const PascSite *at, TymChannel *file)
{
    if (!begin_read(at, file))
        return;
    while (!file->at_line_end && !file->at_end) {
        step(file);
        look(at, file);
    }
    if (file->at_line_end)
        step(file);
}
