/* chdir, mkdir, rmdir and getdir. */
#include "library.h"

static void apply(const PascSite *at, int32_t (*operation)(const char *), const char *complaint, const uint8_t *text,
                  int32_t length)
{
    char name[NAME_SIZE];
    if (!io_is_allowed(at))
        return;
    bool is_drive_alone = pasc_platform_name(text, length, name) == 0;
    pasc_disk_respell(name);
    int32_t failure = operation(is_drive_alone ? "." : name);
    if (failure)
        pasc_file_fail(at, &(PascFile){.name = name, .named = true}, NO_SUCH_FILE, complaint,
                       pasc_failure_text(failure));
}

void pasc_turbo_chdir(const PascSite *at, const uint8_t *name, int32_t length)
{
    apply(at, pasc_folder_change, "cannot change to the folder \1: \1", name, length);
}

void pasc_turbo_mkdir(const PascSite *at, const uint8_t *name, int32_t length)
{
    apply(at, pasc_folder_make, "cannot make the folder \1: \1", name, length);
}

void pasc_turbo_rmdir(const PascSite *at, const uint8_t *name, int32_t length)
{
    apply(at, pasc_folder_remove, "cannot remove the folder \1: \1", name, length);
}

void pasc_turbo_getdir(void *string, int32_t capacity)
{
    char name[NAME_SIZE];
    int32_t length = pasc_folder_current(name, sizeof name) ? 0 : text_length(name);
    pasc_store_field((const uint8_t *)name, length, 0, string, capacity);
}
