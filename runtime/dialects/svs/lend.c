/* Lending the core's files to the host, for call and for the console as a unit. */
#include "../../core/files/disk.h"

#if !PASC_SMALL
int32_t pasc_lend_handle(PascFile *file)
{
    if (!is_open(file) || !is_disk_file(file) || file->console)
        return -1;
    DiskFile *disk = as_disk(file);
    pasc_stream_write_back(file);
    /* Give back what was read ahead. That is exact unless the unread text had CR LF line ends. */
    intptr_t unread = file->end - file->next;
    if (file->state == READING && unread > 0 && file->ending == NOT_ENDED && file->encoding <= BYTES &&
        pasc_disk_seek(disk->handle, disk->position - unread) == 0) {
        disk->position -= unread;
        file->end = file->read_limit = file->next;
        file->within_line = file->after_cr = false;
    }
    return disk->handle;
}

int32_t pasc_console_take(const PascSite *at, uint8_t *data, int32_t size)
{
    int32_t count = 0;
    while (count < size && peek(at, &pasc_standard_input) != END_OF_TEXT)
        data[count++] = *pasc_standard_input.next++;
    return count;
}

void pasc_console_give(const PascSite *at, const uint8_t *data, int32_t size)
{
    pasc_write_text(at, &pasc_standard_output, data, size, 0);
    pasc_standard_output.device->drain(at, &pasc_standard_output);
}
#endif
