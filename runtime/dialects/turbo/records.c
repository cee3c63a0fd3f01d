/* Typed and untyped files. They have no buffer variable, and any record can be read or written at any time. */
#include "library.h"

static bool is_console(const PascFile *file)
{
    return pasc_is_record_console && file && file->console && !pasc_noted_code && pasc_is_record_console(file);
}

static bool is_usable(const PascSite *at, PascFile *file)
{
    if (!io_is_allowed(at))
        return false;
    if (LIKELY(is_open(file) && !(file->mode & PASC_TEXT)))
        return true;
    pasc_fail_not_open(at, file);
    return false;
}

/* Gives the count of bytes in the file, with those that have yet to leave the buffer. */
static intptr_t file_length(const PascSite *at, PascFile *file)
{
    DiskFile *disk = as_disk(file);
    intptr_t length = pasc_disk_length(disk->handle);
    disk->position = -1;
    if (length < 0)
        pasc_file_fail(at, file, NOT_OPEN_FOR_INPUT, "cannot measure \1: \1", pasc_failure_text((int32_t)length));
    intptr_t buffered = disk->dirty ? disk->origin + (MAX(file->next, file->end) - file->buffer) : 0;
    return MAX(length, buffered);
}

static intptr_t record_count(const PascSite *at, PascFile *file)
{
    int32_t size = as_disk(file)->size;
    return (file_length(at, file) + (file->mode & SHORT_LAST_RECORD ? size - 1 : 0)) / size;
}

static int32_t bytes_in(int32_t count, int32_t size)
{
    return count <= 0 ? 0 : count == 1 ? size : MIN(count, INT32_MAX / size) * size;
}

int32_t pasc_turbo_read_blocks(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t exact)
{
    if (is_console(file))
        return pasc_read_console_records(at, as_disk(file)->size, data, count, exact);
    if (!is_usable(at, file))
        return 0;
    int32_t size = as_disk(file)->size;
    pasc_stream_start_reading(file);
    int32_t taken = pasc_stream_take(at, file, data, bytes_in(count, size));
    int32_t done = taken == size ? 1 : taken / size, rest = taken - done * size;
    if (rest > 0) {
        bool counts = file->mode & SHORT_LAST_RECORD;
        if (counts)
            memset((uint8_t *)data + taken, 0, (size_t)(size - rest));
        pasc_stream_move(at, file, pasc_stream_place(file) - rest + (counts ? size : 0));
        done += counts;
    }
    if (exact && done < count)
        pasc_file_fail(at, file, UNEXPECTED_END, "cannot read past the end of \1", NULL);
    return done;
}

int32_t pasc_turbo_write_blocks(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t exact)
{
    if (is_console(file))
        return pasc_write_bytes(at, &pasc_standard_output, data, bytes_in(count, as_disk(file)->size)) ? count : 0;
    if (!is_usable(at, file))
        return 0;
    if (count > 0)
        pasc_write_component(exact ? at : NULL, file, data, bytes_in(count, as_disk(file)->size));
    if (exact)
        return count;
    /* The count says what reached the disk, and stands in for an error. */
    bool written = pasc_stream_drain(NULL, file) && !pasc_noted_code;
    pasc_noted_code = 0;
    return written ? count : 0;
}

void pasc_turbo_read_record(const PascSite *at, PascFile *file, void *value)
{
    if (!PASC_SMALL && LIKELY(!pasc_noted_code && file && file->named && as_disk(file)->size < file->end - file->next &&
                              file->state == READING)) {
        memcpy(value, file->next, (size_t)as_disk(file)->size);
        file->next += as_disk(file)->size;
    } else {
        pasc_turbo_read_blocks(at, file, value, 1, true);
    }
}

void pasc_turbo_write_record(const PascSite *at, PascFile *file, void *value)
{
    if (is_console(file))
        pasc_turbo_write_blocks(at, file, value, 1, true);
    else if (is_usable(at, file))
        pasc_write_component(at, file, value, as_disk(file)->size);
}

void pasc_turbo_seek(const PascSite *at, PascFile *file, int32_t record)
{
    if (!is_usable(at, file))
        return;
    if (record < 0)
        pasc_file_fail(at, file, SEEK_BEYOND_END, "cannot seek before the start of \1", NULL);
    else
        pasc_seek(at, file, record);
}

void pasc_turbo_truncate(const PascSite *at, PascFile *file)
{
    if (!is_usable(at, file))
        return;
    DiskFile *disk = as_disk(file);
    intptr_t place = pasc_stream_place(file);
    pasc_stream_start_reading(file);
    if (!pasc_stream_drain(at, file))
        return;
    disk->origin = place; /* what was read ahead is about to go */
    disk->position = -1;
    file->next = file->end = file->buffer;
    int32_t failure = pasc_disk_truncate(disk->handle, place);
    if (failure)
        pasc_file_fail(at, file, WRITE_ERROR, "cannot shorten \1: \1", pasc_failure_text(failure));
}

int32_t pasc_turbo_file_position(const PascSite *at, PascFile *file)
{
    return is_usable(at, file) ? (int32_t)(pasc_stream_place(file) / as_disk(file)->size) : 0;
}

int32_t pasc_turbo_file_size(const PascSite *at, PascFile *file)
{
    return is_usable(at, file) ? (int32_t)record_count(at, file) : 0;
}

int32_t pasc_turbo_records_ended(const PascSite *at, PascFile *file)
{
    if (is_console(file))
        return pasc_console_bytes_ended(at);
    if (!is_usable(at, file))
        return true;
    int32_t size = as_disk(file)->size;
    return file->end - file->next < size && pasc_stream_place(file) / size >= record_count(at, file);
}
