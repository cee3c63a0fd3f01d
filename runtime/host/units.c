/* Unit input and output. Units 1 and 2 are the console, and unit n is the disk image named by PASC_UNIT_n. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host.h"
#include "units.h"

__attribute__((format(printf, 3, 4))) static void fail(const PascSite *at, int32_t code, const char *format, ...)
{
    char message[512];
    va_list values;
    va_start(values, format);
    vsnprintf(message, sizeof message, format, values);
    va_end(values);
    pasc_io_fail(at, code, message);
}

static void fail_transfer(const PascSite *at, int32_t unit, int32_t failure)
{
    fail(at, failure == PASC_DISK_FULL ? PASC_IO_NO_ROOM : PASC_IO_DEVICE_ERROR, "unit %d: %s", unit,
         pasc_failure_reason());
}

/* Opens the unit's image and moves to a block. Gives the handle, which is negative after a failure. */
static int32_t open_image(const PascSite *at, int32_t unit, int32_t access, int32_t block)
{
    char variable[sizeof "PASC_UNIT_-2147483648"];
    snprintf(variable, sizeof variable, "PASC_UNIT_%d", unit);
    const char *path = getenv(variable);
    if (unit < 1) {
        fail(at, PASC_IO_BAD_DEVICE, "there is no unit %d", unit);
        return -1;
    }
    if (!path) {
        fail(at, PASC_IO_NO_DEVICE, "unit %d has no disk image; name one in %s", unit, variable);
        return -1;
    }
    int32_t handle = pasc_disk_open(path, access);
    if (handle < 0) {
        fail(at, handle == PASC_DENIED ? PASC_IO_WRITE_PROTECTED : PASC_IO_NO_DEVICE,
             "cannot open '%s' as unit %d: %s", path, unit, pasc_failure_reason());
        return -1;
    }
    if (block < 0 || pasc_disk_seek(handle, (intptr_t)block * PASC_BLOCK_SIZE) < 0) {
        pasc_disk_close(handle);
        fail(at, PASC_IO_BAD_SEEK, "unit %d has no block %d", unit, block);
        return -1;
    }
    return handle;
}

static int32_t read_image(const PascSite *at, int32_t unit, uint8_t *data, int32_t count, int32_t block)
{
    int32_t handle = open_image(at, unit, PASC_DISK_READ, block), done = 0, part = 1;
    if (handle < 0)
        return 0;
    while (done < count && (part = pasc_disk_read(handle, data + done, count - done)) > 0)
        done += part;
    pasc_disk_close(handle);
    if (part < 0)
        fail_transfer(at, unit, part);
    else if (done < count)
        fail(at, PASC_IO_BAD_SEEK, "cannot read past the end of unit %d", unit);
    return done;
}

void pasc_unit_read(const PascSite *at, int32_t unit, void *data, int32_t count, int32_t block)
{
    int32_t done = is_console(unit) ? pasc_console_take(at, data, count) : read_image(at, unit, data, count, block);
    if (done < count)
        memset((uint8_t *)data + done, 0, (size_t)(count - done));
}

void pasc_unit_write(const PascSite *at, int32_t unit, void *data, int32_t count, int32_t block)
{
    count = count > 0 ? count : 0;
    if (is_console(unit)) {
        pasc_console_give(at, data, count);
        return;
    }
    int32_t handle = open_image(at, unit, PASC_DISK_READ | PASC_DISK_WRITE, block);
    if (handle < 0)
        return;
    int32_t failure = pasc_disk_write(handle, data, count), closing = pasc_disk_close(handle);
    if (failure || closing)
        fail_transfer(at, unit, failure ? failure : closing);
}

/* Gives the size of a unit in blocks, and fails if the unit is not there. */
static off_t count_blocks(const PascSite *at, int32_t unit)
{
    int32_t handle = is_console(unit) ? -1 : open_image(at, unit, PASC_DISK_READ, 0);
    if (handle < 0)
        return 0;
    off_t size = lseek(handle, 0, SEEK_END);
    pasc_disk_close(handle);
    return size / PASC_BLOCK_SIZE;
}

void pasc_unit_clear(const PascSite *at, int32_t unit)
{
    count_blocks(at, unit);
}

int32_t pasc_unit_busy(const PascSite *at, int32_t unit)
{
    count_blocks(at, unit);
    return false; /* every transfer is over when its call returns */
}

void pasc_unit_status(const PascSite *at, int32_t unit, void *status, int32_t size)
{
    store_unit_status(count_blocks(at, unit), status, size);
}
