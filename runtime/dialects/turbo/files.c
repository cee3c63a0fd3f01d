/* Naming, opening, closing and removing files. */
#include "library.h"

static bool is_listed(const char *name, const char *list)
{
    for (const char *letter = name; *list; list++) {
        if (*list != ' ')
            letter = letter && capital((uint8_t)*letter) == *list ? letter + 1 : NULL;
        else if (letter && !*letter)
            return true;
        else
            letter = name;
    }
    return false;
}

static PascFile *device_named(const char *name)
{
    if (!*name || is_listed(name, "CON: TRM: LST: AUX: USR: INP: OUT: CON PRN AUX LPT1 COM1 "))
        return &pasc_console_device;
    return is_listed(name, "KBD: ") ? &pasc_keyboard_device : is_listed(name, "ERR: ") ? &pasc_standard_error : NULL;
}

static bool is_device(const PascFile *file)
{
    return file && !file->named;
}

void pasc_turbo_assign(const PascSite *at, FileVariable *file, const uint8_t *text, int32_t length)
{
    char name[NAME_SIZE];
    length = pasc_platform_name(text, length, name);
    PascFile *device = device_named(name);
    if (device) {
        pasc_close_within(file, sizeof *file);
        *file = device;
    } else {
        pasc_name_file(at, file, (const uint8_t *)name, length);
    }
}

void pasc_turbo3_assign(const PascSite *at, FileVariable *file, const uint8_t *text, int32_t length)
{
    char name[NAME_SIZE];
    if (pasc_platform_name(text, length, name))
        pasc_turbo_assign(at, file, text, length);
    else
        pasc_name_file(at, file, (const uint8_t *)".", 1); /* which no reset or rewrite can open */
}

/* Gives the disk file to open, rename or remove, with its name respelled as the disk has it. Gives NULL for a
 * device, or after a failure. */
static PascFile *find(const PascSite *at, PascFile *file, bool device_will_do)
{
    if (!io_is_allowed(at))
        return NULL;
    if (!file) {
        pasc_io_fail(at, NO_SUCH_FILE, "the file has no name; assign one first");
    } else if (!is_device(file)) {
        pasc_disk_respell((char *)file->name);
        return file;
    } else if (!device_will_do) {
        pasc_file_fail(at, file, NOT_FOR_A_DEVICE, "this needs a disk file, not \1", NULL);
    }
    return NULL;
}

/* ---- Opening ------------------------------------------------------------- */

static int32_t mode_for(int32_t kind)
{
    return kind == PASC_TURBO_TEXT ? PASC_TEXT | PASC_STRICT : kind == PASC_TURBO_UNTYPED ? SHORT_LAST_RECORD : 0;
}

static bool can_open(const PascSite *at, PascFile *file, int32_t kind, int32_t record_size)
{
    if (!find(at, file, kind == PASC_TURBO_TEXT))
        return false;
    if (record_size < 1)
        pasc_file_fail(at, file, BAD_RECORD_SIZE, "the records of \1 must have at least one byte", NULL);
    return record_size >= 1;
}

void pasc_turbo_reset(const PascSite *at, FileVariable *file, int32_t kind, int32_t record_size)
{
    if (!can_open(at, *file, kind, record_size))
        return;
    pasc_reset(at, file, mode_for(kind), record_size);
    if (pasc_noted_code)
        pasc_noted_code = NO_SUCH_FILE;
    else if (kind != PASC_TURBO_TEXT)
        pasc_seek(at, *file, 0); /* puts back the component that was fetched for the buffer variable */
}

void pasc_turbo_rewrite(const PascSite *at, FileVariable *file, int32_t kind, int32_t record_size)
{
    if (!can_open(at, *file, kind, record_size))
        return;
    pasc_rewrite(at, file, mode_for(kind), record_size);
    if (pasc_noted_code)
        pasc_noted_code = CANNOT_CREATE;
}

/* Moves to the end of the text, which a ^Z in the last record may mark. Gives zero or a failure. */
static int32_t seek_end_of_text(int32_t handle)
{
    uint8_t record[128];
    intptr_t length = pasc_disk_length(handle), place = MAX(length - (intptr_t)sizeof record, 0);
    int32_t count = length < 0 ? (int32_t)length : pasc_disk_seek(handle, place);
    if (count < 0 || (count = pasc_disk_read(handle, record, sizeof record)) < 0)
        return count;
    for (int32_t i = 0; i < count && record[i] != CONTROL_Z; i++)
        place++;
    int32_t failure = !PASC_SMALL && place < length ? pasc_disk_truncate(handle, place) : 0;
    return failure ? failure : pasc_disk_seek(handle, place);
}

void pasc_turbo_append(const PascSite *at, FileVariable *variable)
{
    PascFile *file = find(at, *variable, true);
    if (!file)
        return;
    pasc_reset(at, variable, PASC_TEXT, 0);
    if (pasc_noted_code) {
        pasc_noted_code = NO_SUCH_FILE;
        return;
    }
    DiskFile *disk = as_disk(file);
    int32_t failure = disk->writable ? seek_end_of_text(disk->handle) : PASC_DENIED;
    if (failure) {
        pasc_file_fail(at, file, NOT_OPEN_FOR_OUTPUT, "cannot append to \1: \1", pasc_failure_text(failure));
        return;
    }
    file->state = WRITING;
    disk->dirty = file->buffer;
}

/* ---- Closing and after --------------------------------------------------- */

void pasc_turbo_close(const PascSite *at, FileVariable *file)
{
    if (io_is_allowed(at))
        pasc_close(at, file, PASC_CLOSE_NORMAL);
}

static bool close_existing(const PascSite *at, FileVariable *variable, const char *complaint)
{
    PascFile *file = *variable;
    pasc_close(at, variable, PASC_CLOSE_NORMAL);
    int32_t handle = pasc_disk_open(file->name, PASC_DISK_READ);
    if (handle >= 0)
        pasc_disk_close(handle);
    else if (handle != PASC_DENIED)
        pasc_file_fail(at, file, NO_SUCH_FILE, complaint, pasc_failure_text(handle));
    return !pasc_noted_code;
}

void pasc_turbo_erase(const PascSite *at, FileVariable *variable)
{
    static const char complaint[] = "cannot erase \1: \1";
    PascFile *file = find(at, *variable, false);
    int32_t failure = file && close_existing(at, variable, complaint) ? pasc_disk_remove(file->name) : 0;
    if (failure)
        pasc_file_fail(at, file, NO_SUCH_FILE, complaint, pasc_failure_text(failure));
}

void pasc_turbo_rename(const PascSite *at, FileVariable *variable, const uint8_t *text, int32_t length)
{
    static const char complaint[] = "cannot rename \1: \1";
    PascFile *file = find(at, *variable, false);
    if (!file || !close_existing(at, variable, complaint))
        return;
    char name[NAME_SIZE];
    length = pasc_platform_name(text, length, name);
    pasc_disk_respell(name);
    int32_t other = pasc_disk_open(name, PASC_DISK_READ), failure;
    if (other >= 0)
        pasc_disk_close(other);
    if (other >= 0 || other == PASC_DENIED)
        pasc_file_fail(at, file, NO_SUCH_FILE, complaint, "another file has the new name");
    else if ((failure = pasc_disk_rename(file->name, name)))
        pasc_file_fail(at, file, NO_SUCH_FILE, complaint, pasc_failure_text(failure));
    else
        pasc_name_file(at, variable, (const uint8_t *)name, length);
}
