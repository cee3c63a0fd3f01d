/* Files of components and files of blocks. Both are stored as their raw bytes.
 *
 * A get fetches at once, since old programs expect `with f^` to follow it. As in UCSD Pascal,
 * get and put both move the file on by one component, and a seek fetches nothing.
 */
#include "file.h"

enum { BLOCK_SIZE = 512 };

void pasc_get_component(const PascSite *at, PascFile *file)
{
    DiskFile *disk = as_disk(file);
    if (file->mode & PASC_STRICT && file->state == WRITING) {
        pasc_fail_not_reading(at, file);
        return;
    }
    if (file->mode & PASC_STRICT && file->at_end) {
        pasc_fail_at_end(at, file);
        return;
    }
    pasc_stream_start_reading(file);
    int32_t taken = pasc_stream_take(at, file, disk->component, disk->size);
    file->at_end = taken < disk->size;
    disk->loaded = !file->at_end;
    if (file->at_end && taken > 0) /* a stub at the end is no component, and a put replaces it */
        pasc_stream_move(at, file, pasc_stream_place(file) - taken);
}

SLOW_PATH static bool write_bytes(const PascSite *at, PascFile *file, const void *data, int32_t size)
{
    return pasc_output_begin(at, file) && pasc_emit(at, file, data, size) && pasc_output_end(at, file);
}

void pasc_write_component(const PascSite *at, PascFile *file, void *value, int32_t size)
{
    if (file)
        file->assigned = false;
    if (LIKELY(file && size < file->write_limit - file->next)) {
        uint8_t *place = file->next;
        file->next += size;
        memcpy(place, value, (size_t)size);
    } else {
        write_bytes(at, file, value, size);
    }
}

void pasc_put_component(const PascSite *at, PascFile *file)
{
    pasc_write_component(at, file, as_disk(file)->component, as_disk(file)->size);
}

/* Tells whether the buffer variable holds a component, fetching one if a seek has left it stale. */
static bool has_component(const PascSite *at, PascFile *file)
{
    if (!is_open(file)) {
        pasc_fail_not_open(at, file);
        return false;
    }
    if (!as_disk(file)->loaded && !file->at_end)
        pasc_get_component(at, file);
    if (!as_disk(file)->loaded)
        (file->state == WRITING ? pasc_fail_not_reading : pasc_fail_at_end)(at, file);
    return as_disk(file)->loaded;
}

void pasc_read_component(const PascSite *at, PascFile *file, void *value, int32_t size)
{
    DiskFile *disk = as_disk(file);
    if (!LIKELY(file && disk->loaded) && !has_component(at, file)) {
        memset(value, 0, (size_t)size);
        return;
    }
    memmove(value, disk->component, (size_t)size);
    if (LIKELY(size <= file->end - file->next)) {
        file->next += size;
        memcpy(disk->component, file->next - size, (size_t)size);
    } else {
        pasc_get_component(at, file);
    }
}

static bool move_to_item(const PascSite *at, PascFile *file, int32_t index, int32_t size)
{
    if (index < 0 || (sizeof(intptr_t) == 4 && size > 0 && index > INT32_MAX / size)) {
        pasc_file_fail(at, file, PASC_IO_BAD_SEEK, "cannot seek in \1: the position is \1",
                       index < 0 ? "negative" : "too large");
        return false;
    }
    return pasc_stream_move(at, file, (intptr_t)index * size);
}

void pasc_seek(const PascSite *at, PascFile *file, int32_t component)
{
    if (!is_open(file))
        pasc_fail_not_open(at, file);
    else if (file->mode & PASC_TEXT)
        pasc_file_fail(at, file, PASC_IO_BAD_SEEK, "cannot seek in \1: it is a text file", NULL);
    else if (move_to_item(at, file, component, as_disk(file)->size))
        as_disk(file)->loaded = file->at_end = false;
}

/* The size of a transfer of blocks, with the file in place for it; zero after a failure. */
static int32_t prepare_transfer(const PascSite *at, PascFile *file, int32_t count, int32_t first)
{
    if (!is_open(file))
        pasc_fail_not_open(at, file);
    else if (count < 0 || count > INT32_MAX / BLOCK_SIZE)
        pasc_file_fail(at, file, PASC_IO_ILLEGAL_REQUEST, "the number of blocks for \1 is out of range", NULL);
    else if (first < 0 || move_to_item(at, file, first, BLOCK_SIZE))
        return count * BLOCK_SIZE;
    return 0;
}

int32_t pasc_block_read(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t first)
{
    int32_t size = prepare_transfer(at, file, count, first);
    if (size == 0)
        return 0;
    pasc_stream_start_reading(file);
    int32_t taken = pasc_stream_take(at, file, data, size);
    int32_t missing = -taken & (BLOCK_SIZE - 1);
    if (missing) { /* a short last block counts, filled with zeros */
        memset((uint8_t *)data + taken, 0, (size_t)missing);
        pasc_stream_move(at, file, pasc_stream_place(file) + missing);
    }
    return (taken + missing) / BLOCK_SIZE;
}

int32_t pasc_block_write(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t first)
{
    int32_t size = prepare_transfer(at, file, count, first);
    /* The result says what reached the disk, so nothing may wait in the buffer. */
    return size && write_bytes(at, file, data, size) && pasc_stream_drain(at, file) ? count : 0;
}
