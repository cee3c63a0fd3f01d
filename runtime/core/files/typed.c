/* Files of components, which are stored as their raw bytes.
 *
 * A get fetches at once, since old programs expect `with f^` to follow it. As in UCSD Pascal,
 * get and put both move the file on by one component, and a seek fetches nothing. As in SVS Pascal,
 * the first use of f^ after a seek does fetch, but leaves the file where it is.
 */
#include "disk.h"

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
    if (disk->window != NEVER_SOUGHT)
        disk->window = MOVED_ON;
    int32_t taken = pasc_stream_take(at, file->console ? &pasc_standard_input : file, disk->component, disk->size);
    file->at_end = taken < disk->size;
    disk->loaded = !file->at_end;
    if (file->at_end && taken > 0 && !file->console) /* a stub at the end is no component, and a put replaces it */
        pasc_stream_move(at, file, pasc_stream_place(file) - taken);
}

void pasc_show_component(const PascSite *at, PascFile *file)
{
    DiskFile *disk = as_disk(file);
    int32_t taken = pasc_stream_take(at, file, disk->component, disk->size);
    pasc_stream_move(at, file, pasc_stream_place(file) - taken);
    disk->window = taken == disk->size ? FETCHED_IN_PLACE : NOTHING_TO_FETCH;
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
        pasc_write_bytes(at, file, value, size);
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
    DiskFile *disk = as_disk(file);
    if (disk->window == FETCHED_IN_PLACE) { /* to fetch it again would lose what was stored in it */
        disk->window = MOVED_ON;
        disk->loaded = pasc_stream_move(at, file, pasc_stream_place(file) + disk->size);
    } else if (!disk->loaded && !file->at_end) {
        pasc_get_component(at, file);
    }
    if (!disk->loaded)
        (file->state == WRITING ? pasc_fail_not_reading : pasc_fail_at_end)(at, file);
    return disk->loaded;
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

bool pasc_move_to_item(const PascSite *at, PascFile *file, int32_t index, int32_t size)
{
    if (index < 0 || (sizeof(intptr_t) == 4 && size > 0 && index > INT32_MAX / size)) {
        pasc_file_fail(at, file, PASC_IO_BAD_SEEK, "cannot seek in \1: the position is \1",
                       index < 0 ? "negative" : "too large");
        return false;
    }
    return pasc_stream_move(at, file, (intptr_t)index * size);
}

static void await_fetch(DiskFile *disk)
{
    disk->loaded = disk->file.at_end = false;
    disk->window = AWAITS_FETCH;
}

void pasc_seek(const PascSite *at, PascFile *file, int32_t component)
{
    if (!is_open(file))
        pasc_fail_not_open(at, file);
    else if (file->mode & PASC_TEXT)
        pasc_file_fail(at, file, PASC_IO_BAD_SEEK, "cannot seek in \1: it is a text file", NULL);
    else if (pasc_move_to_item(at, file, component, as_disk(file)->size ? as_disk(file)->size : PASC_BLOCK_SIZE))
        await_fetch(as_disk(file));
}
