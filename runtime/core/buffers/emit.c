/* Moving bytes into a file's buffer: the general case behind every kind of write. */
#include "file.h"

PascFile *pasc_output_begin(const PascSite *at, PascFile *file)
{
    if (!PASC_SMALL && LIKELY(file && file->next < file->write_limit))
        return file;
    if (file)
        return file->device->start_writing(at, file);
    pasc_failure.wanted_state = WRITING;
    pasc_fail_never_opened(at);
    return NULL;
}

bool pasc_emit(const PascSite *at, PascFile *file, const uint8_t *data, int32_t size)
{
    while (size > 0) {
        if (file->next == file->buffer_end && !file->device->drain(at, file))
            return false;
        int32_t part = MIN(size, (int32_t)(file->buffer_end - file->next));
        memcpy(file->next, data, (size_t)part);
        file->next += part;
        data += part;
        size -= part;
    }
    return true;
}

void pasc_emit_copies(const PascSite *at, PascFile *file, uint8_t byte, int32_t count)
{
    for (; count > 0; count--) {
        if (file->next == file->buffer_end && !file->device->drain(at, file))
            return;
        *file->next++ = byte;
    }
}

bool pasc_output_end(const PascSite *at, PascFile *file)
{
    bool line_is_due =
        !PASC_SMALL && file->mode & LINE_BUFFERED && file->next > file->buffer && file->next[-1] == '\n';
    return line_is_due || file->mode & PASC_UNBUFFERED ? file->device->drain(at, file) : true;
}

bool pasc_write_bytes(const PascSite *at, PascFile *file, const void *data, int32_t size)
{
    file = pasc_output_begin(at, file);
    return file && pasc_emit(at, file, data, size) && pasc_output_end(at, file);
}
