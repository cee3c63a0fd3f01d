/* The buffer between a disk file and the platform.
 *
 * The buffer mirrors a stretch of the file that starts at `origin`. Reads, writes and seeks
 * within that stretch need no system call; changed bytes go back when the buffer moves on.
 * Text is tidied in the buffer, so it has no exact places and is strictly sequential.
 */
#include "disk.h"

enum { READ_SIZE_AFTER_SEEK = PASC_SMALL ? 128 : 1024 };

intptr_t pasc_stream_place(PascFile *file)
{
    return as_disk(file)->origin + (file->next - file->buffer);
}

static void empty_buffer(PascFile *file)
{
    DiskFile *disk = as_disk(file);
    disk->origin = pasc_stream_place(file);
    file->next = file->end = file->read_limit = file->buffer;
    disk->dirty = file->state == WRITING ? file->buffer : NULL;
}

static int32_t position_platform(DiskFile *disk, intptr_t place)
{
    if (disk->file.mode & PASC_TEXT || disk->position == place)
        return 0;
    int32_t failure = pasc_disk_seek(disk->handle, place);
    disk->position = failure ? -1 : place;
    return failure;
}

void pasc_stream_write_back(PascFile *file)
{
    DiskFile *disk = as_disk(file);
    const uint8_t *changed = disk->dirty;
    if (!changed)
        return;
    int32_t size = (int32_t)(MAX(file->next, file->end) - changed);
    intptr_t place = disk->origin + (changed - file->buffer);
    note_last_written(file);
    empty_buffer(file); /* before the write, so that an interrupt cannot repeat it */
    if (size == 0)
        return;
    int32_t failure = position_platform(disk, place);
    if (!failure)
        failure = pasc_disk_write(disk->handle, changed, size);
    disk->position = failure ? -1 : place + size;
    if (failure) {
        disk->failure = failure;
        disk->reason = pasc_failure_text(failure);
    }
}

bool pasc_stream_drain(const PascSite *at, PascFile *file)
{
    DiskFile *disk = as_disk(file);
    pasc_stream_write_back(file);
    int32_t failure = disk->failure;
    disk->failure = 0;
    if (failure)
        pasc_file_fail(at, file, pasc_failure_code(failure), "cannot write to \1: \1", disk->reason);
    return !failure;
}

bool pasc_stream_fill(const PascSite *at, PascFile *file)
{
    DiskFile *disk = as_disk(file);
    if (!pasc_stream_drain(at, file))
        return false;
    empty_buffer(file);
    int32_t size = MIN(MAX(disk->read_size, disk->size), (int32_t)(file->buffer_end - file->buffer));
    disk->read_size = 2 * size;
    int32_t count = position_platform(disk, disk->origin);
    if (count == 0)
        count = pasc_disk_read(disk->handle, file->buffer, size);
    if (count < 0) {
        disk->position = -1;
        pasc_check_result(at, file, count, "cannot read from \1: \1");
        return false;
    }
    file->end += count;
    disk->position += count;
    return count > 0;
}

int32_t pasc_stream_take(const PascSite *at, PascFile *file, uint8_t *data, int32_t size)
{
    int32_t taken = 0;
    while (taken < size && (file->next < file->end || file->device->fill(at, file))) {
        int32_t part = MIN(size - taken, (int32_t)(file->end - file->next));
        memcpy(data + taken, file->next, (size_t)part);
        file->next += part;
        taken += part;
    }
    return taken;
}

void pasc_stream_start_reading(PascFile *file)
{
    file->state = READING;
    file->end = MAX(file->next, file->end);
    file->write_limit = file->buffer;
}

bool pasc_stream_move(const PascSite *at, PascFile *file, intptr_t place)
{
    DiskFile *disk = as_disk(file);
    pasc_stream_start_reading(file);
    intptr_t offset = place - disk->origin;
    if (offset >= 0 && offset <= file->end - file->buffer && !(file->mode & PASC_UNBUFFERED)) {
        file->next = file->buffer + offset;
        return true;
    }
    bool drained = pasc_stream_drain(at, file);
    empty_buffer(file);
    disk->origin = place;
    disk->read_size = READ_SIZE_AFTER_SEEK;
    return drained;
}

/* Tidied text has only two places that are exact: its start and its end. Wide text cannot be written at all. */
static bool is_at_known_place(const PascSite *at, PascFile *file)
{
    bool has_ended = peek(at, file) == END_OF_TEXT && file->ending != ENDED_BY_CONTROL_Z;
    return file->encoding <= BYTES && (has_ended || pasc_stream_place(file) == 0);
}

static bool may_write_after_reset(const PascSite *at, PascFile *file)
{
    if (file->mode & PASC_STRICT) {
        pasc_refuse_writing(at, file);
        return false;
    }
    if (file->mode & PASC_TEXT && !is_at_known_place(at, file)) {
        pasc_refuse_writing(at, file);
        return false;
    }
    if (!as_disk(file)->writable) {
        pasc_file_fail(at, file, PASC_IO_WRITE_PROTECTED, "cannot write to \1: it is write-protected", NULL);
        return false;
    }
    return true;
}

static void turn_to_writing(const PascSite *at, PascFile *file)
{
    DiskFile *disk = as_disk(file);
    if (disk->window == NEVER_SOUGHT && disk->loaded && pasc_stream_place(file) == disk->size)
        pasc_stream_move(at, file, 0); /* the fetch that reset made does not count as a get */
    disk->window = MOVED_ON;
    if (file->mode & PASC_TEXT && pasc_stream_place(file) == 0) { /* nothing was taken, so write over the start */
        pasc_check_result(at, file, pasc_disk_seek(disk->handle, 0), "cannot rewind \1: \1");
        file->ending = NOT_ENDED;
    }
    file->state = WRITING;
    disk->loaded = false;
    if (file->mode & (PASC_TEXT | PASC_UNBUFFERED))
        empty_buffer(file);
    else if (!disk->dirty || file->next < disk->dirty)
        disk->dirty = file->next;
    if (file->ending == ENDED_WITHIN_LINE) /* store the line end that the reader was shown */
        *file->next++ = '\n';
}

PascFile *pasc_stream_start_writing(const PascSite *at, PascFile *file)
{
    if (file->state == CLOSED) {
        pasc_failure.wanted_state = WRITING;
        pasc_fail_not_open(at, file);
        return NULL;
    }
    if (file->naming == TERMINAL && file->state == READING)
        return pasc_refuse_writing(at, file);
    if (file->console)
        return pasc_output_begin(at, &pasc_standard_output);
    if (file->state == READING) {
        if (!may_write_after_reset(at, file))
            return NULL;
        turn_to_writing(at, file);
    }
    if (!(file->mode & PASC_UNBUFFERED))
        file->write_limit = file->buffer_end;
    return file;
}
