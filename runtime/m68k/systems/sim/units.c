/* Unit input and output. Units 1 and 2 are the console, and unit n is the disk image named by PASC_UNIT_n. */
#include "board.h"
#include "units.h"

int32_t pasc_unit_open(int32_t unit, int32_t access); /* gives a handle for the pasc_disk functions */

/* Opens the unit's image and moves to a block. Gives the handle, which is negative after a failure. */
static int32_t open_image(const PascSite *at, int32_t unit, int32_t access, int32_t block)
{
    int32_t handle = pasc_unit_open(unit, access);
    if (unit < 1 || handle < 0) {
        int32_t code = unit < 1                ? PASC_IO_BAD_DEVICE
                       : handle == PASC_DENIED ? PASC_IO_WRITE_PROTECTED
                                               : PASC_IO_NO_DEVICE;
        pasc_io_fail(at, code, "cannot open the unit's disk image, which PASC_UNIT_n names");
    } else if (block < 0 || block > INT32_MAX / PASC_BLOCK_SIZE ||
               pasc_disk_seek(handle, block * PASC_BLOCK_SIZE) < 0) {
        pasc_io_fail(at, PASC_IO_BAD_SEEK, "the unit has no such block");
    } else {
        return handle;
    }
    if (handle >= 0)
        pasc_disk_close(handle);
    return PASC_FAILED;
}

static int32_t read_image(const PascSite *at, int32_t unit, uint8_t *data, int32_t count, int32_t block)
{
    int32_t handle = open_image(at, unit, PASC_DISK_READ, block);
    if (handle < 0)
        return 0;
    int32_t done = count > 0 ? pasc_disk_read(handle, data, count) : 0;
    pasc_disk_close(handle);
    if (done < 0) {
        pasc_io_fail(at, PASC_IO_DEVICE_ERROR, "cannot read from the unit");
        return 0;
    }
    if (done < count)
        pasc_io_fail(at, PASC_IO_BAD_SEEK, "cannot read past the end of the unit");
    return done;
}

/* Reads the console through `input`, which may have read ahead. Gives the count of bytes. */
static int32_t read_console(const PascSite *at, uint8_t *data, int32_t count)
{
    int32_t done = 0;
    while (done < count && !pasc_eof(at, pasc_input, 0)) {
        int at_line_end = pasc_eoln(at, pasc_input, 0), character = pasc_read_char(at, pasc_input);
        data[done++] = at_line_end ? '\n' : character;
    }
    return done;
}

void pasc_unit_read(const PascSite *at, int32_t unit, void *data, int32_t count, int32_t block)
{
    int32_t done = is_console(unit) ? read_console(at, data, count) : read_image(at, unit, data, count, block);
    if (done < count)
        memset((uint8_t *)data + done, 0, count - done);
}

void pasc_unit_write(const PascSite *at, int32_t unit, void *data, int32_t count, int32_t block)
{
    if (count < 0)
        count = 0;
    if (is_console(unit)) {
        pasc_console_write(PASC_STANDARD_OUTPUT, data, count);
        return;
    }
    int32_t handle = open_image(at, unit, PASC_DISK_READ | PASC_DISK_WRITE, block);
    if (handle < 0)
        return;
    int32_t failure = pasc_disk_write(handle, data, count);
    pasc_disk_close(handle);
    if (failure)
        pasc_io_fail(at, failure == PASC_DISK_FULL ? PASC_IO_NO_ROOM : PASC_IO_DEVICE_ERROR,
                     "cannot write to the unit");
}

/* Gives the size of a unit in blocks, and fails if the unit is not there. */
static int32_t count_blocks(const PascSite *at, int32_t unit)
{
    int32_t handle = is_console(unit) ? PASC_FAILED : open_image(at, unit, PASC_DISK_READ, 0);
    if (handle < 0)
        return 0;
    int32_t blocks = pasc_disk_length(handle) / PASC_BLOCK_SIZE;
    pasc_disk_close(handle);
    return blocks;
}

void pasc_unit_clear(const PascSite *at, int32_t unit)
{
    count_blocks(at, unit);
}

int32_t pasc_unit_busy(const PascSite *at, int32_t unit)
{
    count_blocks(at, unit);
    return 0; /* every transfer is over when its call returns */
}

void pasc_unit_status(const PascSite *at, int32_t unit, void *status, int32_t size)
{
    store_unit_status(count_blocks(at, unit), status, size);
}
