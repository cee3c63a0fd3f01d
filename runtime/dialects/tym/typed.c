/* Typed and binary files (14.4 and 14.5). A binary file has no buffer variable, and its cursor counts bytes. */
#include "channel.h"

static bool has_byte(PascFile *stream, int32_t place)
{
    uint8_t byte;
    return pasc_stream_move(NULL, stream, place) && pasc_stream_take(NULL, stream, &byte, 1);
}

/* Finds the count of bytes in a file, by bisection. Not every board can tell a file's size, but all can tell whether
 * it has a certain byte. */
int32_t pasc_tym_measure(PascFile *stream)
{
    int32_t present = 0, absent = 1024;
    while (absent < INT32_MAX / 2 && has_byte(stream, absent)) {
        present = absent + 1;
        absent *= 2;
    }
    if (absent >= INT32_MAX / 2)
        absent = INT32_MAX - 1;
    while (present < absent) {
        int32_t middle = present + ((absent - present) >> 1);
        if (has_byte(stream, middle))
            present = middle + 1;
        else
            absent = middle;
    }
    take_stream_failure();
    return present;
}

static bool move_to_cursor(TymChannel *file)
{
    intptr_t place = file->size ? (intptr_t)(file->cursor - 1) * file->size : file->cursor - 1;
    return place == pasc_stream_place(file->stream) || pasc_stream_move(NULL, file->stream, place);
}

static void take(const PascSite *at, TymChannel *file, void *data, int32_t size)
{
    pasc_stream_start_reading(file->stream);
    if (!move_to_cursor(file) || pasc_stream_take(NULL, file->stream, data, size) < size)
        pasc_tym_stream_failed(at, file, IO_INPF, take_stream_failure());
}

/* Writes `size` bytes, which are `count` elements. */
static void give(const PascSite *at, TymChannel *file, const void *data, int32_t size, int32_t count)
{
    if (count > INT32_MAX - file->cursor) {
        pasc_tym_stream_failed(at, file, IO_OUTF, PASC_IO_NO_ROOM);
    } else if (move_to_cursor(file) && pasc_write_bytes(NULL, file->stream, data, size)) {
        file->cursor += count;
        file->extent = MAX(file->extent, file->cursor - 1);
    } else {
        pasc_tym_stream_failed(at, file, IO_OUTF, take_stream_failure());
    }
}

static bool past_end(const PascSite *at, TymChannel *file)
{
    return pasc_tym_fatal(at, file, IO_EOF, "cannot read past the end of \1");
}

void pasc_tym_load_component(const PascSite *at, TymChannel *file)
{
    if (file->size && file->direction & READS && file->cursor <= file->extent)
        take(at, file, file->data, file->size);
}

void *pasc_tym_component(const PascSite *at, TymChannel *file)
{
    if (!LIKELY(file && file->direction))
        pasc_tym_refuse(at, file, READS);
    return file->data;
}

int32_t pasc_tym_can_read(const PascSite *at, TymChannel *file)
{
    return begin_operation(at, file, READS) && (file->cursor <= file->extent || past_end(at, file));
}

void pasc_tym_get(const PascSite *at, TymChannel *file)
{
    if (pasc_tym_can_read(at, file)) {
        file->cursor++;
        pasc_tym_load_component(at, file);
    }
}

void pasc_tym_put(const PascSite *at, TymChannel *file)
{
    if (begin_operation(at, file, WRITES))
        give(at, file, file->data, file->size, 1);
}

void pasc_tym_seek(const PascSite *at, TymChannel *file, int32_t cursor)
{
    if (!begin_operation(at, file, READS | WRITES))
        return;
    if (!(file->options & TYM_SEEKOK)) {
        pasc_tym_fatal(at, file, IO_SEEK, "cannot seek in \1: it was opened without seekok");
    } else if (cursor < 1) {
        pasc_tym_fatal(at, file, IO_ILLC, "cannot seek in \1: its first element is number 1");
    } else {
        file->cursor = cursor;
        pasc_tym_load_component(at, file);
    }
}

int32_t pasc_tym_cursor(const PascSite *at, TymChannel *file)
{
    return inquire(at, file)->cursor;
}

int32_t pasc_tym_extent(const PascSite *at, TymChannel *file)
{
    return inquire(at, file)->extent;
}

int32_t pasc_tym_eof(const PascSite *at, TymChannel *file)
{
    return !inquire(at, file)->failed_for_output && file->cursor > file->extent;
}

void pasc_tym_read_bytes(const PascSite *at, TymChannel *file, void *data, int32_t count)
{
    if (!begin_operation(at, file, READS) || count <= 0)
        return;
    int32_t present = MIN(count, file->extent - file->cursor + 1);
    if (present > 0) {
        take(at, file, data, present);
        file->cursor += present;
    }
    if (present < count)
        past_end(at, file);
}

void pasc_tym_write_bytes(const PascSite *at, TymChannel *file, void *data, int32_t count)
{
    if (begin_operation(at, file, WRITES) && count > 0)
        give(at, file, data, count, count);
}
