/* What the unit Dos calls, on the host's model of MS-DOS. */
#include "library.h"

#if !PASC_SMALL
#include "../turbo/pc/machine.h"

/* ---- The clock ----------------------------------------------------------- */

int32_t pasc_dos_now(PascMoment *now)
{
    pasc_pc_now(now);
    return pasc_pc_weekday(now);
}

int32_t pasc_dos_set_date(int32_t year, int32_t month, int32_t day)
{
    return pasc_pc_set_date(year, month, day) ? 0 : PASC_DOS_BAD_FUNCTION;
}

int32_t pasc_dos_set_time(int32_t hour, int32_t minute, int32_t second, int32_t hundredths)
{
    return pasc_pc_set_time(hour, minute, second, hundredths) ? 0 : PASC_DOS_BAD_FUNCTION;
}

/* ---- Files --------------------------------------------------------------- */

/* Makes the name of a match a Pascal string. */
static int32_t with_length(PascSearch *search, int32_t error)
{
    if (!error) {
        int32_t length = text_length(search->name);
        memmove(search->name + 1, search->name, (size_t)length);
        search->name[0] = (char)length;
    }
    return error;
}

int32_t pasc_dos_find_first(const uint8_t *mask, int32_t length, int32_t attributes, void *search)
{
    return with_length(search, pasc_pc_find_first(mask, length, attributes, search));
}

int32_t pasc_dos_find_next(void *search)
{
    return with_length(search, pasc_pc_find_next(search));
}

int32_t pasc_dos_describe(const uint8_t *name, int32_t length, void *found)
{
    pasc_flush();
    return pasc_pc_describe(name, length, found);
}

int32_t pasc_dos_disk_space(int32_t drive, int32_t *free_bytes, int32_t *all_bytes)
{
    enum { SECTOR = 512 };
    PascDiskSpace space = {0};
    int32_t error = pasc_pc_disk_space(drive, &space);
    int64_t cluster = (int64_t)space.cluster_sectors * SECTOR;
    *free_bytes = error ? -1 : (int32_t)MIN(cluster * space.free_clusters, INT32_MAX);
    *all_bytes = error ? -1 : (int32_t)MIN(cluster * space.clusters, INT32_MAX);
    return error;
}

int32_t pasc_dos_current_folder(void *string)
{
    pasc_turbo7_getdir(string, UINT8_MAX);
    return 0;
}

int32_t pasc_dos_file_name(FileVariable *file, void *string)
{
    const char *name = *file && (*file)->named ? (*file)->name : "";
    pasc_store_field((const uint8_t *)name, text_length(name), 0, string, UINT8_MAX);
    return 0;
}

int32_t pasc_dos_protect(const uint8_t *text, int32_t length, int32_t is_read_only)
{
    char name[NAME_SIZE];
    pasc_host_name(text, length, name);
    int32_t failure = pasc_disk_protect(name, is_read_only);
    return failure ? pasc_dos_error(failure, name) : 0;
}

int32_t pasc_dos_set_file_time(const uint8_t *text, int32_t length, const PascMoment *changed)
{
    char name[NAME_SIZE];
    pasc_flush(); /* or closing the file would change its time again */
    pasc_host_name(text, length, name);
    int32_t failure = pasc_disk_set_time(name, changed);
    return failure ? pasc_dos_error(failure, name) : 0;
}

/* ---- The environment, and other programs --------------------------------- */

int32_t pasc_dos_environment(int32_t index, void *string)
{
    char **entries = pasc_environment();
    int32_t count = 0;
    while (entries && entries[count])
        count++;
    const char *entry = index >= 0 && index < count ? entries[index] : "";
    pasc_store_field((const uint8_t *)entry, text_length(entry), 0, string, UINT8_MAX);
    return count;
}

/* Finds a program in its folder, never along the host's PATH. NAME.EXE or NAME.COM may be NAME without the ending. */
static void find_program(const uint8_t *text, int32_t length, char path[2 + NAME_SIZE])
{
    enum { ENDING = sizeof ".EXE" - 1 };
    char name[NAME_SIZE];
    PascFileFacts facts;
    pasc_host_name(text, length, name);
    if (pasc_disk_describe(name, &facts) && length > ENDING && text[length - ENDING] == '.')
        pasc_host_name(text, length - ENDING, name);
    memcpy(path, "./", 2);
    memcpy(*name == '/' ? path : path + 2, name, (size_t)text_length(name) + 1);
}

int32_t pasc_dos_exec(const uint8_t *text, int32_t length, const uint8_t *tail, int32_t tail_length, int32_t *status)
{
    char path[2 + NAME_SIZE];
    uint8_t strings[1 + UINT8_MAX], *words[sizeof strings / 2];
    int32_t count = 0;
    /* The blank before each word becomes its length. */
    memcpy(strings + 1, tail, (size_t)tail_length);
    for (int32_t i = 0; i < tail_length; i++) {
        if (tail[i] != ' ' && (i == 0 || tail[i - 1] == ' '))
            *(words[count++] = strings + i) = 0;
        if (tail[i] != ' ')
            ++*words[count - 1];
    }
    find_program(text, length, path);
    pasc_keyboard_release();
    *status = length ? pasc_call((uint8_t *)path, text_length(path), pasc_input, pasc_output, words, count)
                     : -PASC_IO_NO_FILE;
    return *status >= 0 ? 0 : *status == -PASC_IO_NO_FILE ? PASC_DOS_NO_FILE : PASC_DOS_DENIED;
}
#endif
