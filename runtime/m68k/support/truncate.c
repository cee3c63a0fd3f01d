/* Shortens a file on a system that can only empty one. */
#include "board.h"

static int32_t copy_start(int32_t from, int32_t to, intptr_t length)
{
    uint8_t piece[128];
    if (pasc_disk_seek(from, 0) < 0 || pasc_disk_seek(to, 0) < 0)
        return PASC_FAILED;
    while (length > 0) {
        int32_t count = pasc_disk_read(from, piece, length < (intptr_t)sizeof piece ? length : (intptr_t)sizeof piece);
        if (count <= 0)
            return count;
        int32_t outcome = pasc_disk_write(to, piece, count);
        if (outcome < 0)
            return outcome;
        length -= count;
    }
    return 0;
}

int32_t pasc_truncate_by_copying(int32_t handle, intptr_t length)
{
    int32_t spare = pasc_disk_open(NULL, PASC_DISK_READ | PASC_DISK_WRITE | PASC_DISK_CREATE);
    if (spare < 0)
        return spare;
    int32_t outcome = copy_start(handle, spare, length);
    if (outcome == 0)
        outcome = pasc_disk_empty(handle);
    if (outcome == 0)
        outcome = copy_start(spare, handle, length);
    pasc_disk_close(spare);
    return outcome;
}
