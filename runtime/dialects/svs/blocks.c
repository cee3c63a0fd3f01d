/* blockread and blockwrite. */
#include "../../core/files/disk.h"

/* Moves to the first block of a transfer, and gives the count of its bytes: zero after a failure. */
static int32_t prepare_transfer(const PascSite *at, PascFile *file, int32_t count, int32_t first)
{
    if (!is_open(file))
        pasc_fail_not_open(at, file);
    else if (count < 0 || count > INT32_MAX / PASC_BLOCK_SIZE)
        pasc_file_fail(at, file, PASC_IO_ILLEGAL_REQUEST, "the number of blocks for \1 is out of range", NULL);
    else if (first < 0 || pasc_move_to_item(at, file, first, PASC_BLOCK_SIZE))
        return count * PASC_BLOCK_SIZE;
    return 0;
}

int32_t pasc_block_read(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t first)
{
    int32_t size = prepare_transfer(at, file, count, first);
    if (size == 0)
        return 0;
    pasc_stream_start_reading(file);
    int32_t taken = pasc_stream_take(at, file, data, size);
    int32_t missing = -taken & (PASC_BLOCK_SIZE - 1);
    if (missing) { /* a short last block counts, filled with zeros */
        memset((uint8_t *)data + taken, 0, (size_t)missing);
        pasc_stream_move(at, file, pasc_stream_place(file) + missing);
    }
    return (taken + missing) / PASC_BLOCK_SIZE;
}

int32_t pasc_block_write(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t first)
{
    int32_t size = prepare_transfer(at, file, count, first);
    /* The result says what reached the disk, so nothing may wait in the buffer. */
    return size && pasc_write_bytes(at, file, data, size) && pasc_stream_drain(at, file) ? count : 0;
}
