/* Files and folders by name. Version 3's routines do the work, and these find out which of MS-DOS's codes a failure
 * has. */
#include "library.h"

static bool exists(const char *name)
{
    int32_t handle = pasc_disk_open(name, PASC_DISK_READ);
    if (handle >= 0)
        pasc_disk_close(handle);
    return handle != PASC_NOT_FOUND;
}

static bool folder_exists_for(const char *name)
{
    char folder[NAME_SIZE];
    int32_t length = MIN(text_length(name), NAME_SIZE - 1);
    while (length > 0 && name[length - 1] != '/')
        length--;
    memcpy(folder, name, (size_t)length);
    folder[length] = '\0';
    return length == 0 || exists(folder);
}

/* Gives the code for a failure on a name: `if_absent` where only the last part of the name is missing. */
static enum DosCode obstacle(const PascFile *file, enum DosCode if_absent)
{
    if (!file->named || exists(file->name))
        return DOS_DENIED;
    return folder_exists_for(file->name) ? if_absent : DOS_NO_FOLDER;
}

/* Ends an operation that was run without a site. A second byte 1 in the complaint stands for the reason. */
static void settle(const PascSite *at, const PascFile *file, enum DosCode if_absent, const char *complaint)
{
    if (!pasc_noted_code)
        return;
    pasc_noted_code = 0;
    const char *denial = file->named ? pasc_failure_text(PASC_DENIED) : "this needs a disk file"; /* before any probe */
    enum DosCode code = obstacle(file, if_absent);
    const char *reason = code == DOS_NO_FILE ? "no such file" : code == DOS_NO_FOLDER ? "no such folder" : denial;
    pasc_file_fail(at, file, AS_DOS_CODE | code, complaint, reason);
}

/* ---- Files --------------------------------------------------------------- */

static bool names_nothing(const char *name)
{
    return text_length(name) == 3 && capital(name[0]) == 'N' && capital(name[1]) == 'U' && capital(name[2]) == 'L';
}

void pasc_turbo7_assign(const PascSite *at, FileVariable *file, const uint8_t *text, int32_t length)
{
    static const uint8_t null_device[] = "/dev/null";
    pasc_use_dos_codes();
    pasc_turbo_assign(at, file, text, length);
    if (!PASC_SMALL && *file && (*file)->named && names_nothing((*file)->name))
        pasc_turbo_assign(at, file, null_device, sizeof null_device - 1);
}

/* Tells whether an operation on the variable's name may go ahead. */
static bool is_assigned(const PascSite *at, FileVariable *variable)
{
    pasc_use_dos_codes();
    if (!io_is_allowed(at))
        return false;
    DiskFile *disk = pasc_find_block(variable);
    if (disk && disk->file.named) /* closing gave `input` and `output` back to the console, but they keep their names */
        *variable = &disk->file;
    if (!*variable)
        pasc_io_fail(at, AS_DOS_CODE | DOS_NOT_ASSIGNED, "the file has no name; assign one first");
    return *variable;
}

/* An untyped file has only whole records, as a typed one has. */
static int32_t whole_records(int32_t kind)
{
    return kind == PASC_TURBO_UNTYPED ? PASC_TURBO_TYPED : kind;
}

/* Opens a typed or untyped file if it is the console, and tells whether it is. */
static bool open_as_console(const PascSite *at, FileVariable *file, int32_t kind, int32_t record_size)
{
    if (kind == PASC_TURBO_TEXT || !(*file == &pasc_console_device || pasc_is_record_console(*file)))
        return false;
    pasc_open_record_console(at, file, MAX(record_size, 1));
    return true;
}

void pasc_turbo7_reset(const PascSite *at, FileVariable *file, int32_t kind, int32_t record_size)
{
    if (!is_assigned(at, file) || open_as_console(at, file, kind, record_size))
        return;
    pasc_turbo_reset(NULL, file, whole_records(kind), MAX(record_size, 1));
    if (!pasc_noted_code && kind != PASC_TURBO_TEXT && (pasc_filemode & 3) == 0)
        as_disk(*file)->writable = false;
    settle(at, *file, DOS_NO_FILE, "cannot open \1: \1");
}

void pasc_turbo7_rewrite(const PascSite *at, FileVariable *file, int32_t kind, int32_t record_size)
{
    if (!is_assigned(at, file) || open_as_console(at, file, kind, record_size))
        return;
    pasc_turbo_rewrite(NULL, file, whole_records(kind), MAX(record_size, 1));
    settle(at, *file, DOS_DENIED, "cannot create \1: \1");
}

void pasc_turbo7_append(const PascSite *at, FileVariable *file)
{
    if (!is_assigned(at, file))
        return;
    pasc_turbo_append(NULL, file);
    settle(at, *file, DOS_NO_FILE, "cannot append to \1: \1");
}

void pasc_turbo7_close(const PascSite *at, FileVariable *file)
{
    pasc_use_dos_codes();
    if (pasc_is_record_console(*file))
        *file = &pasc_console_device;
    else if (is_open(*file))
        pasc_turbo_close(at, file);
    else if (io_is_allowed(at))
        pasc_fail_not_open(at, *file);
}

void pasc_turbo7_erase(const PascSite *at, FileVariable *file)
{
    if (!is_assigned(at, file))
        return;
    pasc_turbo_erase(NULL, file);
    settle(at, *file, DOS_NO_FILE, "cannot erase \1: \1");
}

void pasc_turbo7_rename(const PascSite *at, FileVariable *file, const uint8_t *name, int32_t length)
{
    if (!is_assigned(at, file))
        return;
    pasc_turbo_rename(NULL, file, name, length);
    bool blames_new_name = pasc_noted_code && (*file)->named && exists((*file)->name);
    settle(at, *file, DOS_NO_FILE,
           blames_new_name ? "cannot rename \1: the new name is in use, or not allowed" : "cannot rename \1: \1");
}

/* ---- Folders ------------------------------------------------------------- */

void pasc_turbo7_getdir(void *string, int32_t capacity)
{
    char name[NAME_SIZE] = "C:";
    int32_t length = pasc_folder_current(name + 2, sizeof name - 2) ? 2 : text_length(name);
    for (int32_t i = 0; i < length; i++)
        name[i] = name[i] == '/' ? '\\' : name[i];
    pasc_store_field((const uint8_t *)name, length, 0, string, capacity);
}

typedef void FolderOperation(const PascSite *at, const uint8_t *name, int32_t length);

static void apply(const PascSite *at, FolderOperation *operation, enum DosCode if_absent, const char *complaint,
                  const uint8_t *text, int32_t length)
{
    char name[NAME_SIZE];
    pasc_use_dos_codes();
    if (!io_is_allowed(at))
        return;
    operation(NULL, text, length);
    pasc_platform_name(text, length, name);
    pasc_disk_respell(name);
    settle(at, &(PascFile){.name = name, .named = true}, if_absent, complaint);
}

void pasc_turbo7_chdir(const PascSite *at, const uint8_t *name, int32_t length)
{
    apply(at, pasc_turbo_chdir, DOS_NO_FOLDER, "cannot change to the folder \1: \1", name, length);
}

void pasc_turbo7_mkdir(const PascSite *at, const uint8_t *name, int32_t length)
{
    apply(at, pasc_turbo_mkdir, DOS_DENIED, "cannot make the folder \1: \1", name, length);
}

void pasc_turbo7_rmdir(const PascSite *at, const uint8_t *name, int32_t length)
{
    apply(at, pasc_turbo_rmdir, DOS_NO_FOLDER, "cannot remove the folder \1: \1", name, length);
}
