/* Associating file variables with disk files (14.2). */
#include "../../core/memory/heap.h"
#include "channel.h"

/* Copies of a file value outlive close, and iostatus is asked of them. So a channel is never freed, and
 * is used again only when this many that are newer have been closed as well. */
enum { KEPT_CLOSED = PASC_SMALL ? 8 : 256 };

static void *allocate(const PascSite *at, int32_t size)
{
    void *storage = pasc_own_allocate(size);
    if (!storage)
        pasc_tym_fail(at, CAUSE_NO_STORAGE, "there is not enough memory to open a file");
    return memset(storage, 0, (size_t)size);
}

static TymChannel *take_closed_channel(void)
{
    int32_t closed = 0;
    for (TymChannel **link = &pasc_tym_state.files, *file; (file = *link); link = &file->older) {
        if (!file->direction && ++closed > KEPT_CLOSED) {
            *link = file->older;
            pasc_own_free((char *)file->name, text_length(file->name) + 1);
            pasc_own_free(file->data, file->size);
            return memset(file, 0, sizeof *file);
        }
    }
    return NULL;
}

static void release_stream(TymChannel *file)
{
    pasc_close_within(&file->stream, sizeof file->stream);
    file->direction = 0;
    file->due = file->at_page_end = false;
    file->at_end = file->at_line_end = true;
    file->cursor = 1;
    file->extent = 0;
}

static void dissociate(const PascSite *at, TymChannel *file, bool remove)
{
    pasc_close(NULL, &file->stream, remove ? PASC_CLOSE_PURGE : PASC_CLOSE_NORMAL);
    int32_t code = take_stream_failure();
    release_stream(file);
    if (code && remove) /* 14.2.2: the effect is then that of close */
        set_status(file, IO_NEMP);
    else if (code)
        pasc_tym_stream_failed(at, file, IO_OUTF, code);
}

static TymChannel *new_channel(const PascSite *at, const char *name)
{
    TymChannel *file = take_closed_channel();
    if (!file)
        file = allocate(at, sizeof *file);
    file->name = name;
    file->dissociate = dissociate;
    file->older = pasc_tym_state.files;
    return pasc_tym_state.files = file;
}

/* Flushes the other channels that write to a file of this name. Programs reset a file that they have just written,
 * without closing it first. */
static void bring_up_to_date(const PascSite *at, const TymChannel *opening)
{
    size_t size = (size_t)text_length(opening->name) + 1;
    for (TymChannel *file = opening->older; file; file = file->older)
        if (file->direction & WRITES && file->status < IO_INTR && (size_t)text_length(file->name) + 1 == size &&
            memcmp(file->name, opening->name, size) == 0)
            pasc_tym_break(at, file);
}

/* Gives the host's name for a file, in storage of its own and with a NUL after it. */
static char *host_name(const PascSite *at, const uint8_t *name, int32_t length)
{
    for (int32_t end = 0; end < length; end++)
        if (!name[end])
            length = end;
    while (length > 0 && name[length - 1] == ' ')
        length--;
    uint8_t *result = allocate(at, pasc_tym_host_name(name, length, NULL) + 1);
    pasc_tym_host_name(name, length, result);
    return (char *)result;
}

/* These three open a channel's stream, and give the core's code for a failure, or zero. */
static int32_t open_existing(TymChannel *file, int32_t mode)
{
    pasc_reset_named(NULL, &file->stream, mode, 0, (const uint8_t *)file->name, text_length(file->name));
    return take_stream_failure();
}

static int32_t create(TymChannel *file, int32_t mode)
{
    pasc_rewrite_named(NULL, &file->stream, mode, 0, (const uint8_t *)file->name, text_length(file->name));
    return take_stream_failure();
}

static int32_t open_stream(TymChannel *file, int32_t mode, bool preserve)
{
    if (file->direction == READS)
        return open_existing(file, mode | PASC_STRICT);
    int32_t code = preserve ? open_existing(file, mode) : PASC_IO_NO_FILE;
    if (code == PASC_IO_NO_FILE)
        return create(file, mode);
    return code || file->stream->console || as_disk(file->stream)->writable ? code : PASC_IO_WRITE_PROTECTED;
}

static void begin_text(TymChannel *file, int32_t how)
{
    PascFile *stream = file->stream;
    file->character = ' ';
    file->due = how == TYM_RESET;
    file->at_line_end = file->at_page_end = how == TYM_OPEN;
    if (how == TYM_REWRITE && stream->state == READING)
        while (peek(NULL, stream) != END_OF_TEXT)
            stream->next = stream->end;
}

static void begin_components(const PascSite *at, TymChannel *file, int32_t how)
{
    if (file->stream->state == READING)
        file->extent = pasc_tym_measure(file->stream) / MAX(file->size, 1);
    file->cursor = how == TYM_REWRITE ? file->extent + 1 : 1;
    pasc_tym_load_component(at, file);
}

TymChannel *pasc_tym_associate(const PascSite *at, int32_t how, int32_t size, int32_t options, const uint8_t *name,
                               int32_t length)
{
    bool is_text = size == TYM_TEXT_FILE;
    char *own_name = host_name(at, name, length);
    bool terminal = pasc_tym_names_terminal((const uint8_t *)own_name, text_length(own_name));
    if (terminal && is_text) {
        pasc_own_free(own_name, text_length(own_name) + 1);
        return pasc_tym_associate_console(how, options, true);
    }

    TymChannel *file = new_channel(at, own_name);
    bring_up_to_date(at, file);
    if (size >= 0)
        file->data = allocate(at, file->size = MAX(size, 1));
    file->options = (uint8_t)(how == TYM_UPDATE ? options | TYM_SEEKOK : options);
    file->direction = how == TYM_UPDATE ? READS | WRITES : how == TYM_REWRITE ? WRITES : READS;
    set_status(file, IO_OK);

    bool preserve = how == TYM_UPDATE || options & TYM_PRESERVE;
    int32_t code = terminal ? PASC_IO_ILLEGAL_REQUEST : open_stream(file, is_text ? PASC_TEXT : 0, preserve);
    if (code) {
        release_stream(file);
        file->failed_for_output = how == TYM_REWRITE;
        pasc_tym_stream_failed(at, file, IO_OPNF, code);
    } else if (file->stream->console) { /* another dialect's name for it */
        release_stream(file);
        return pasc_tym_associate_console(how, options, true);
    } else if (is_text) {
        begin_text(file, how);
    } else {
        begin_components(at, file, how);
    }
    return file;
}

void pasc_tym_empty(const PascSite *at, TymChannel *file)
{
    if (!begin_operation(at, file, READS | WRITES))
        return;
    if (!(file->direction & WRITES)) {
        pasc_tym_fatal(at, file, IO_NEMP, "cannot empty \1: it is open for reading");
    } else if (file->dissociate) {
        int32_t code = create(file, file->stream->mode & PASC_TEXT);
        file->column = file->extent = file->last_mark = file->carriage = 0;
        file->cursor = 1;
        if (code) {
            release_stream(file);
            pasc_tym_stream_failed(at, file, IO_NEMP, code);
        }
    }
}
