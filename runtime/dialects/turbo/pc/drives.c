/* Drives, and the names of files. Every drive is the host's whole tree, and they share one current folder. */
#include "machine.h"

#if !PASC_SMALL
uint8_t pasc_current_drive = 'C' - 'A';

void pasc_host_name(const uint8_t *text, int32_t length, char name[NAME_SIZE])
{
    pasc_platform_name(text, length, name);
    pasc_disk_respell(name);
}

/* Gives the length of the folder in a name, without the slash after it. */
static int32_t folder_length(const char *name)
{
    int32_t length = text_length(name);
    while (length > 0 && name[--length] != '/')
        continue;
    return length;
}

int32_t pasc_dos_error(int32_t failure, const char *name)
{
    if (failure != PASC_NOT_FOUND)
        return failure < 0 ? PASC_DOS_DENIED : 0;
    char folder[NAME_SIZE] = "";
    PascFileFacts facts;
    memcpy(folder, name, (size_t)folder_length(name));
    bool has_folder = !*folder || (pasc_disk_describe(folder, &facts) == 0 && facts.is_folder);
    return has_folder ? PASC_DOS_NO_FILE : PASC_DOS_NO_FOLDER;
}

void pasc_pc_current_folder(char path[PASC_DOS_PATH_SIZE])
{
    enum { ROOMY = 40 /* leaves room for the program's own folders */, ALIAS_LENGTH = sizeof FOLDER_ALIAS - 1 };
    static bool was_asked;
    char name[NAME_SIZE] = "/";
    pasc_folder_current(name, sizeof name);
    int32_t length = text_length(name), hidden = text_length(pasc_aliased_folder);
    if (memcmp(name, pasc_aliased_folder, (size_t)hidden) || (name[hidden] && name[hidden] != '/'))
        hidden = 0;
    if (length - hidden + (hidden ? ALIAS_LENGTH + 1 : 0) > (was_asked ? PASC_DOS_PATH_SIZE : ROOMY)) {
        hidden = length - folder_length(name) + ALIAS_LENGTH > ROOMY ? length : folder_length(name);
        memcpy(pasc_aliased_folder, name, (size_t)hidden);
        pasc_aliased_folder[hidden] = '\0';
    }
    was_asked = true;
    char *end = path + (hidden ? ALIAS_LENGTH : 0);
    memcpy(path, FOLDER_ALIAS, (size_t)(end - path));
    for (const char *letter = name + (hidden ? hidden : 1); *letter; letter++)
        *end++ = *letter == '/' ? '\\' : (char)capital((uint8_t)*letter);
    *end = '\0';
}

int32_t pasc_pc_disk_space(int32_t drive, PascDiskSpace *space)
{
    enum { SECTOR = 512, MOST_SECTORS = 32, MOST_CLUSTERS = INT16_MAX }; /* so that no count looks negative */
    int64_t free_bytes, all_bytes;
    if (drive < 0 || drive > DRIVES || pasc_disk_space(&free_bytes, &all_bytes))
        return PASC_DOS_NO_DRIVE;
    int32_t sectors = 1;
    while (sectors < MOST_SECTORS && all_bytes / SECTOR / sectors > MOST_CLUSTERS)
        sectors *= 2;
    *space = (PascDiskSpace){sectors, (int32_t)MIN(free_bytes / SECTOR / sectors, MOST_CLUSTERS),
                             (int32_t)MIN(all_bytes / SECTOR / sectors, MOST_CLUSTERS)};
    return 0;
}
#endif
