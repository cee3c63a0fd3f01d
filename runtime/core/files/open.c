/* Binding, opening and closing files. */
#include "../memory/heap.h"
#include "disk.h"

enum { BUFFER_SIZE = PASC_SMALL ? 256 : 65536 };

static const char temporary_name[] = "a temporary file";

/* ---- Control blocks ------------------------------------------------------ */

static PascFile *standard_file_of(FileVariable *variable)
{
    return variable == &pasc_input    ? &pasc_standard_input
           : variable == &pasc_output ? &pasc_standard_output
           : variable == &pasc_stderr ? &pasc_standard_error
                                      : NULL;
}

static bool is_standard(const PascFile *file)
{
    return file == &pasc_standard_input || file == &pasc_standard_output || file == &pasc_standard_error;
}

/* It looks in the list, since fillchar or another variant may have overwritten the variable. */
DiskFile *pasc_find_block(FileVariable *variable)
{
    DiskFile *disk = pasc_disk_files;
    while (disk && disk->variable != variable)
        disk = disk->older;
    return disk;
}

static void forget_name(PascFile *file)
{
    if (file->named)
        pasc_own_free((char *)file->name, text_length(file->name) + 1);
    file->name = temporary_name;
    file->named = false;
    file->naming = MAY_BE_DEVICE;
}

/* Frees the buffers, and leaves a closed file that remembers only its name, its variable and its last opening. */
static void clear_block(DiskFile *disk)
{
    PascFile *file = &disk->file;
    pasc_own_free(file->buffer, BUFFER_SIZE);
    pasc_own_free(disk->component, disk->size);
    *disk = (DiskFile){
        .file = {.device = file->device, .name = file->name, .named = file->named, .naming = file->naming},
        .older = disk->older,
        .variable = disk->variable,
        .opening_code = disk->opening_code,
    };
}

static void close_block(const PascSite *at, DiskFile *disk, int32_t option)
{
    PascFile *file = &disk->file;
    if ((file->state == CLOSED && !disk->is_kept) || file->console) {
        clear_block(disk);
        return;
    }
    if (option != PASC_CLOSE_PURGE)
        pasc_stream_drain(at, file);
    if (option == PASC_CLOSE_CRUNCH && disk->writable && !(file->mode & PASC_TEXT))
        pasc_check_result(at, file, pasc_disk_truncate(disk->handle, pasc_stream_place(file)),
                          "cannot shorten \1: \1");
    int32_t handle = disk->handle;
    clear_block(disk);
    if (option == PASC_CLOSE_KEEP && !file->named) {
        disk->handle = handle;
        disk->is_kept = true;
        return;
    }
    pasc_check_result(at, file, pasc_disk_close(handle), "cannot close \1: \1");
    if (option == PASC_CLOSE_PURGE && file->named)
        pasc_check_result(at, file, pasc_disk_remove(file->name), "cannot remove \1: \1");
}

static void discard(PascFile *file)
{
    close_block(&pasc_nowhere, as_disk(file), PASC_CLOSE_NORMAL);
    forget_name(file);
    pasc_own_free(file, sizeof(DiskFile));
}

static const DiskDevice disk_operations = {
    .device = {.start_writing = pasc_stream_start_writing, .drain = pasc_stream_drain, .fill = pasc_stream_fill},
    .get_component = pasc_get_component,
    .show_component = pasc_show_component,
    .put_component = pasc_put_component,
    .write_back = pasc_stream_write_back,
    .discard = discard,
};

static void *allocate(const PascSite *at, int32_t size)
{
    void *storage = pasc_own_allocate(size);
    if (!storage)
        pasc_io_fail(at, PASC_IO_NO_ROOM, "there is not enough memory to open a file");
    return storage;
}

static DiskFile *block_for(const PascSite *at, FileVariable *variable)
{
    DiskFile *disk = pasc_find_block(variable);
    if (!disk) {
        if (!(disk = allocate(at, sizeof *disk)))
            return NULL;
        *disk = (DiskFile){.file = {.device = &disk_operations.device, .name = temporary_name}, .variable = variable};
        pasc_list_file(disk);
    }
    *variable = &disk->file;
    return disk;
}

void *pasc_closed_buffer(const PascSite *at, FileVariable *file, int32_t size)
{
    if (is_open(*file))
        return pasc_buffer(at, *file);
    DiskFile *disk = block_for(at, file);
    if (!disk->component) {
        disk->component = memset(allocate(at, size), 0, (size_t)size);
        disk->size = size;
    }
    return disk->component;
}

/* ---- Names --------------------------------------------------------------- */

DiskFile *pasc_name_file(const PascSite *at, FileVariable *variable, const uint8_t *name, int32_t length)
{
    /* A name kept in a packed array is padded. */
    while (length > 0 && (name[length - 1] == ' ' || name[length - 1] == '\0'))
        length--;
    DiskFile *disk = block_for(at, variable);
    char *copy = disk ? allocate(at, length + 1) : NULL;
    if (!copy)
        return NULL;
    memcpy(copy, name, (size_t)length); /* first, since the name may lie in the buffer variable */
    copy[length] = '\0';
    close_block(at, disk, PASC_CLOSE_NORMAL);
    forget_name(&disk->file);
    if (length == 0 || text_length(copy) != length) {
        pasc_own_free(copy, length + 1);
        pasc_io_fail(at, PASC_IO_BAD_NAME, length ? "the file name contains chr(0)" : "the file name is empty");
        return NULL;
    }
    disk->file.name = copy;
    disk->file.named = true;
    return disk;
}

static bool same_name(const char *left, const char *right)
{
    for (; *left == *right; left++, right++)
        if (!*left)
            return true;
    return false;
}

static bool names_console(const char *name)
{
    static const char devices[][sizeof "CONSOLE:"] = {"CON:", "CONSOLE:", "SYSTERM:", "TRM:", "#1:", "#2:"};
    char capitals[sizeof devices[0]];
    int32_t length = text_length(name);
    if (length >= (int32_t)sizeof capitals)
        return false;
    for (int32_t i = 0; i <= length; i++)
        capitals[i] = (char)capital((uint8_t)name[i]);
    for (size_t i = 0; i < sizeof devices / sizeof devices[0]; i++)
        if (same_name(capitals, devices[i]))
            return true;
    return false;
}

/* Lets a file that is being opened see what other variables have written to it, now and later. */
static void share_with_others(PascFile *file)
{
    for (DiskFile *disk = pasc_disk_files; disk; disk = disk->older) {
        PascFile *other = &disk->file;
        if (other == file || !other->named || other->state == CLOSED)
            continue;
        pasc_stream_write_back(other); /* even under another name, which may be the same file */
        if (same_name(file->name, other->name)) {
            file->mode |= PASC_UNBUFFERED;
            other->mode |= PASC_UNBUFFERED;
            other->write_limit = other->buffer;
        }
    }
}

/* ---- Opening ------------------------------------------------------------- */

static void set_mode(PascFile *file, int32_t mode)
{
    file->mode = (uint8_t)(mode & PASC_INTERACTIVE ? mode | PASC_TEXT : mode);
}

static int32_t open_handle(DiskFile *disk, enum FileState state)
{
    PascFile *file = &disk->file;
    const char *name = file->named ? file->name : NULL;
    int32_t access = name && file->mode & PASC_TEXT ? PASC_DISK_READ | PASC_DISK_TEXT : PASC_DISK_READ;
    if (name)
        share_with_others(file);
    disk->writable = true;
    if (state == WRITING)
        return pasc_disk_open(name, access | PASC_DISK_WRITE | PASC_DISK_CREATE);
    int32_t handle = file->mode & PASC_STRICT ? PASC_DENIED : pasc_disk_open(name, access | PASC_DISK_WRITE);
    if (handle >= 0 || handle == PASC_NOT_FOUND)
        return handle;
    disk->writable = false;
    return pasc_disk_open(name, access);
}

static void fetch_first(const PascSite *at, DiskFile *disk)
{
    if (disk->file.state == READING && disk->size > 0 && !(disk->file.mode & NO_FIRST_GET))
        pasc_get_component(at, &disk->file);
}

static void begin_transfers(const PascSite *at, DiskFile *disk, int32_t handle, enum FileState state, int32_t size)
{
    PascFile *file = &disk->file;
    disk->size = file->mode & PASC_TEXT ? 0 : size;
    file->buffer = pasc_own_allocate(BUFFER_SIZE);
    disk->component = pasc_own_allocate(disk->size);
    if (!file->buffer || !disk->component) {
        clear_block(disk);
        pasc_disk_close(handle);
        pasc_file_fail(at, file, PASC_IO_NO_ROOM, "there is not enough memory to open \1", NULL);
        return;
    }
    memset(disk->component, 0, (size_t)disk->size);
    file->next = file->end = file->read_limit = file->write_limit = file->buffer;
    file->buffer_end = file->buffer + BUFFER_SIZE;
    file->character = ' ';
    disk->handle = handle;
    disk->read_size = BUFFER_SIZE;
    disk->dirty = state == WRITING ? file->buffer : NULL;
    file->state = state;
    fetch_first(at, disk);
}

/* Makes the file one that borrows the standard files. Only Pascal-H's terminal may have components. */
static void open_console(const PascSite *at, DiskFile *disk, enum FileState state, int32_t size)
{
    PascFile *file = &disk->file;
    if (!(file->mode & PASC_TEXT)) {
        if (file->naming != TERMINAL) {
            pasc_file_fail(at, file, PASC_IO_ILLEGAL_REQUEST, "cannot open \1: the console is a text file", NULL);
            return;
        }
        if (!(disk->component = allocate(at, size)))
            return;
        disk->size = size;
    }
    file->console = true;
    file->state = state;
    fetch_first(at, disk);
}

static void open_block(const PascSite *at, DiskFile *disk, enum FileState state, int32_t mode, int32_t size)
{
    PascFile *file = &disk->file;
    close_block(at, disk, PASC_CLOSE_NORMAL);
    set_mode(file, mode);
    disk->opening_code = 0;
    if (file->naming == TERMINAL || (file->naming == MAY_BE_DEVICE && names_console(file->name))) {
        open_console(at, disk, state, size);
        return;
    }
    int32_t handle = open_handle(disk, state);
    pasc_check_result(at, file, handle, state == READING ? "cannot open \1: \1" : "cannot create \1: \1");
    if (handle >= 0)
        begin_transfers(at, disk, handle, state, size);
}

/* Goes back to the start of a temporary file, to read it. The handle is kept, since closing it would remove the
 * file. */
static void rewind_temporary(const PascSite *at, DiskFile *disk, int32_t mode, int32_t size)
{
    PascFile *file = &disk->file;
    if (file->state == CLOSED && !disk->is_kept) {
        pasc_io_fail(at, PASC_IO_NO_FILE, "cannot reset a file that has no name and has not been written");
        return;
    }
    pasc_stream_drain(at, file);
    int32_t handle = disk->handle;
    pasc_check_result(at, file, pasc_disk_seek(handle, 0), "cannot rewind \1: \1");
    clear_block(disk);
    set_mode(file, mode);
    disk->writable = true;
    begin_transfers(at, disk, handle, READING, size);
}

static void reopen(const PascSite *at, FileVariable *variable, enum FileState state, int32_t mode, int32_t size)
{
    PascFile *file = *variable;
    DiskFile *disk = pasc_find_block(variable);
    if (is_standard(file) && !(disk && disk->file.naming != MAY_BE_DEVICE)) {
        const char *refusal = state == READING ? "cannot reset \1" : "cannot rewrite \1";
        if (file->state != state)
            pasc_file_fail(at, file, PASC_IO_ILLEGAL_REQUEST, refusal, NULL);
        return;
    }
    disk = block_for(at, variable);
    if (disk && state == READING && !disk->file.named)
        rewind_temporary(at, disk, mode, size);
    else if (disk)
        open_block(at, disk, state, mode, size);
}

void pasc_reset(const PascSite *at, FileVariable *file, int32_t mode, int32_t size)
{
    reopen(at, file, READING, mode, size);
}

void pasc_rewrite(const PascSite *at, FileVariable *file, int32_t mode, int32_t size)
{
    reopen(at, file, WRITING, mode, size);
}

void pasc_reset_named(const PascSite *at, FileVariable *file, int32_t mode, int32_t size, const uint8_t *name,
                      int32_t length)
{
    DiskFile *disk = pasc_name_file(at, file, name, length);
    if (disk)
        open_block(at, disk, READING, mode, size);
}

void pasc_rewrite_named(const PascSite *at, FileVariable *file, int32_t mode, int32_t size, const uint8_t *name,
                        int32_t length)
{
    DiskFile *disk = pasc_name_file(at, file, name, length);
    if (disk)
        open_block(at, disk, WRITING, mode, size);
}

void pasc_bind(FileVariable *file, int32_t position, const uint8_t *name, int32_t length)
{
    if (position < pasc_argument_count()) {
        name = (const uint8_t *)pasc_argument(position);
        length = text_length((const char *)name);
    }
    pasc_name_file(&pasc_nowhere, file, name, length);
}

void pasc_close(const PascSite *at, FileVariable *file, int32_t option)
{
    DiskFile *disk = pasc_find_block(file);
    if (disk)
        close_block(at, disk, option);
    /* The standard files stay open, and one that was sent to a disk file comes back. */
    PascFile *standard = standard_file_of(file);
    if (standard) {
        *file = standard;
        if (standard->state == WRITING)
            standard->device->drain(at, standard);
    }
}
