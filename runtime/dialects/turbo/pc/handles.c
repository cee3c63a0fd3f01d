/* DOS's files: by name, and by handle. */
#include "machine.h"

#if !PASC_SMALL
enum { STANDARD_ERROR = 2, FIRST_FILE = 5, HANDLES = 255 };

typedef struct {
    int32_t access; /* zero while it is closed */
    int32_t handle; /* the platform's */
    intptr_t place;
    char name[NAME_SIZE];
} OpenFile;

static OpenFile files[HANDLES];

static void name_at(const PascSite *at, uint16_t segment, uint16_t offset, char name[NAME_SIZE])
{
    int32_t length;
    const uint8_t *text = pasc_text_before(at, segment, offset, '\0', &length);
    pasc_host_name(text, length, name);
    pasc_flush(); /* a file variable may have the same file */
}

/* ---- By name ------------------------------------------------------------- */

static int32_t open_file(const char *name, int32_t access, Registers *r)
{
    uint16_t number = FIRST_FILE;
    while (number < HANDLES && files[number].access)
        number++;
    if (number == HANDLES)
        return PASC_DOS_TOO_MANY_FILES;
    int32_t handle = pasc_disk_open(name, access | PASC_DISK_READ);
    if (handle < 0)
        return pasc_dos_error(handle, name);
    files[number] = (OpenFile){.access = access, .handle = handle};
    memcpy(files[number].name, name, NAME_SIZE);
    r->ax = number;
    return 0;
}

static int32_t rename_file(const PascSite *at, const char *name, const Registers *r)
{
    char new_name[NAME_SIZE];
    PascFileFacts facts;
    name_at(at, r->es, r->di, new_name);
    int32_t failure = pasc_disk_describe(name, &facts);
    if (failure)
        return pasc_dos_error(failure, name);
    return pasc_disk_describe(new_name, &facts) ? pasc_dos_error(pasc_disk_rename(name, new_name), new_name)
                                                : PASC_DOS_DENIED;
}

static int32_t folder_error(int32_t failure)
{
    return failure == PASC_NOT_FOUND ? PASC_DOS_NO_FOLDER : failure ? PASC_DOS_DENIED : 0;
}

static int32_t by_name(const PascSite *at, Registers *r)
{
    static const int32_t accesses[] = {PASC_DISK_READ, PASC_DISK_WRITE, PASC_DISK_READ | PASC_DISK_WRITE};
    enum { ACCESS_BITS = 7 /* the others are about sharing */ };
    char name[NAME_SIZE];
    PascSearch found;
    int32_t error;
    name_at(at, r->ds, r->dx, name);
    switch (r->ah) {
    case 0x39:
        return folder_error(pasc_folder_make(name));
    case 0x3A:
        return folder_error(pasc_folder_remove(name));
    case 0x3B:
        return pasc_folder_change(name) ? PASC_DOS_NO_FOLDER : 0;
    case 0x3C:
        return open_file(name, PASC_DISK_READ | PASC_DISK_WRITE | PASC_DISK_CREATE, r);
    case 0x3D:
        return (r->al & ACCESS_BITS) > 2 ? PASC_DOS_BAD_ACCESS : open_file(name, accesses[r->al & ACCESS_BITS], r);
    case 0x56:
        return rename_file(at, name, r);
    }
    if ((error = pasc_pc_describe((const uint8_t *)name, text_length(name), &found)))
        return error;
    if (r->ah == 0x43) {
        r->cx = found.attributes;
        return 0;
    }
    return found.attributes == PASC_DOS_ARCHIVE ? pasc_dos_error(pasc_disk_remove(name), name) : PASC_DOS_DENIED;
}

/* ---- By handle ----------------------------------------------------------- */

/* Reads standard input: from a keyboard up to the end of a line, and otherwise as much as is asked for. */
static int32_t read_console(const PascSite *at, uint8_t *data, int32_t size)
{
    PascFile *input = &pasc_standard_input;
    bool is_typed = pasc_take_keyboard();
    int32_t count = 0;
    if (input->next == input->end && size > 0)
        pasc_edit_line(true);
    if (!is_typed && input->encoding == NOT_YET_KNOWN) { /* nothing has read it as text, so it can stay as it is */
        show_output();
        for (int32_t part; count < size && (part = pasc_console_read(data + count, size - count)) > 0;)
            count += part;
        return count;
    }
    while (count < size && peek(at, input) != END_OF_TEXT && !((data[count++] = *input->next++) == '\n' && is_typed))
        continue;
    return count;
}

static int32_t read_file(const PascSite *at, OpenFile *file, Registers *r)
{
    static uint8_t data[UINT16_MAX]; /* a program may ask for more than it has room for, if the file is short */
    int32_t count = 0, part = 0;
    if (!file)
        count = read_console(at, data, r->cx);
    while (file && count < r->cx && (part = pasc_disk_read(file->handle, data + count, r->cx - count)) > 0)
        count += part;
    if (count)
        memcpy(pasc_bytes_to_fill(at, r->ds, r->dx, count), data, (size_t)count);
    if (file)
        file->place += count;
    r->ax = (uint16_t)count;
    return part < 0 ? PASC_DOS_DENIED : 0;
}

static int32_t write_file(const PascSite *at, OpenFile *file, Registers *r)
{
    const uint8_t *data = pasc_bytes_to_read(at, r->ds, r->dx, r->cx);
    int32_t failure = 0;
    if (file) {
        failure = r->cx ? pasc_disk_write(file->handle, data, r->cx) : pasc_disk_truncate(file->handle, file->place);
        file->place += failure ? 0 : r->cx;
    } else if (r->bx == STANDARD_ERROR) {
        pasc_write_text(at, &pasc_standard_error, data, r->cx, 0);
    } else {
        pasc_screen_write(at, data, r->cx, 0);
        show_output_at_terminal();
    }
    r->ax = failure ? 0 : r->cx;
    return failure && failure != PASC_DISK_FULL ? PASC_DOS_DENIED : 0;
}

static int32_t seek_file(OpenFile *file, Registers *r)
{
    enum { FROM_START, FROM_HERE, FROM_END };
    if (r->al > FROM_END)
        return PASC_DOS_BAD_FUNCTION;
    intptr_t place = 0;
    if (file) {
        place = r->al == FROM_START ? 0 : r->al == FROM_HERE ? file->place : pasc_disk_length(file->handle);
        place += (int32_t)((uint32_t)r->cx << 16 | r->dx);
        if (pasc_disk_seek(file->handle, place))
            return PASC_DOS_DENIED;
        file->place = place;
    }
    r->dx = (uint16_t)(place >> 16);
    r->ax = (uint16_t)place;
    return 0;
}

static int32_t get_stamp(const OpenFile *file, Registers *r)
{
    PascSearch found = {0};
    int32_t error = file ? pasc_pc_describe((const uint8_t *)file->name, text_length(file->name), &found) : 0;
    r->cx = (uint16_t)found.stamp;
    r->dx = (uint16_t)(found.stamp >> 16);
    return error;
}

/* Tells what a handle is. The standard ones are the console unless they are redirected. */
static uint16_t device_information(uint16_t number)
{
    enum { CONSOLE = 0x80D3 };
    bool is_redirected = (number == 0 && !pasc_take_keyboard()) || (number == 1 && !pasc_console_is_terminal());
    return number < FIRST_FILE && !is_redirected ? CONSOLE : pasc_current_drive;
}

static int32_t by_handle(const PascSite *at, Registers *r)
{
    if (r->bx >= FIRST_FILE && (r->bx >= HANDLES || !files[r->bx].access))
        return PASC_DOS_BAD_HANDLE;
    OpenFile *file = r->bx >= FIRST_FILE ? &files[r->bx] : NULL; /* the others are the console */
    switch (r->ah) {
    case 0x3E:
        if (file)
            file->access = 0;
        return file && pasc_disk_close(file->handle) ? PASC_DOS_DENIED : 0;
    case 0x3F:
        return file && !(file->access & PASC_DISK_READ) ? PASC_DOS_DENIED : read_file(at, file, r);
    case 0x40:
        return file && !(file->access & PASC_DISK_WRITE) ? PASC_DOS_DENIED : write_file(at, file, r);
    case 0x42:
        return seek_file(file, r);
    case 0x44:
        r->dx = device_information(r->bx);
        return 0;
    default:
        return get_stamp(file, r);
    }
}

bool pasc_file_call(const PascSite *at, Registers *r)
{
    switch (r->ah) {
    case 0x39 ... 0x3D:
    case 0x41:
    case 0x56:
        return conclude(r, by_name(at, r));
    case 0x3E ... 0x40:
    case 0x42:
        return conclude(r, by_handle(at, r));
    case 0x43: /* these three only get what they can also set */
        return r->al == 0 && conclude(r, by_name(at, r));
    case 0x44:
    case 0x57:
        return r->al == 0 && conclude(r, by_handle(at, r));
    default:
        return false;
    }
}
#endif
