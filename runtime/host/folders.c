/* Folders, and files by their names. */
#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "host.h"
#include "pc.h"

/* Respells `last`, the end of `path`, in the letter case that its folder has. Of several entries that differ only in
 * case, it takes the least. */
static void respell_last(char *path, char *last)
{
    if (access(path, F_OK) == 0)
        return;
    char first = *last;
    *last = '\0';
    DIR *folder = opendir(*path ? path : ".");
    *last = first;
    if (!folder)
        return;
    bool found = false;
    for (struct dirent *entry; (entry = readdir(folder));) {
        if (strcasecmp(entry->d_name, last) == 0 && (!found || strcmp(entry->d_name, last) < 0)) {
            memcpy(last, entry->d_name, strlen(last));
            found = true;
        }
    }
    closedir(folder);
}

void pasc_disk_respell(char *name)
{
    for (char *part = name, *end; *(part += strspn(part, "/")); part = end) {
        end = part + strcspn(part, "/");
        char separator = *end;
        *end = '\0';
        respell_last(name, part);
        *end = separator;
    }
}

intptr_t pasc_disk_length(int32_t handle)
{
    struct stat status;
    return fstat(handle, &status) < 0 ? pasc_system_failure() : (intptr_t)status.st_size;
}

int32_t pasc_disk_rename(const char *name, const char *new_name)
{
    return outcome(rename(name, new_name));
}

int32_t pasc_folder_change(const char *name)
{
    return outcome(chdir(name));
}

int32_t pasc_folder_make(const char *name)
{
    return outcome(mkdir(name, 0777));
}

int32_t pasc_folder_remove(const char *name)
{
    return outcome(rmdir(name));
}

int32_t pasc_folder_current(char *name, int32_t size)
{
    return getcwd(name, (size_t)size) ? 0 : pasc_system_failure();
}

int32_t pasc_folder_list(const char *name, void (*visit)(const char *entry, void *context), void *context)
{
    DIR *folder = opendir(name);
    if (!folder)
        return pasc_system_failure();
    for (struct dirent *entry; (entry = readdir(folder));)
        visit(entry->d_name, context);
    return outcome(closedir(folder));
}

int32_t pasc_disk_space(int64_t *free_bytes, int64_t *all_bytes)
{
    struct statvfs disk;
    if (statvfs(".", &disk) < 0)
        return pasc_system_failure();
    *free_bytes = (int64_t)(disk.f_bavail * disk.f_frsize);
    *all_bytes = (int64_t)(disk.f_blocks * disk.f_frsize);
    return 0;
}
