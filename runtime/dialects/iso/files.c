/* The files of extended ISO Pascal: names, and the switches and routines of Pascal-H. */
#include "../../core/files/disk.h"

static bool has_switch(const uint8_t *switches, int32_t length, uint8_t letter)
{
    for (int32_t i = 1; i < length; i++) {
        uint8_t after = i + 1 < length ? capital(switches[i + 1]) : ' ';
        if (switches[i - 1] == '/' && capital(switches[i]) == letter && (after < 'A' || after > 'Z'))
            return true;
    }
    return false;
}

static bool is_terminal_name(const char *name)
{
    for (size_t i = 0; i < sizeof "TTY:"; i++)
        if (capital((uint8_t)name[i]) != "TTY:"[i])
            return false;
    return true;
}

/* Puts a line end before the text of a file that has just been reset, for the first get to pass. */
static void stand_before_first_line(DiskFile *disk)
{
    PascFile *file = &disk->file;
    if (file->console) /* it has no buffer, and must leave that of standard input as it is */
        file->next = file->end = file->held;
    *file->end++ = '\n';
    disk->origin--;
}

void pasc_open_named(const PascSite *at, FileVariable *file, int32_t mode, int32_t size, int32_t writes,
                     const uint8_t *name, int32_t length)
{
    DiskFile *disk = pasc_name_file(at, file, name, length);
    if (!disk)
        return;
    disk->file.naming = AS_SPELLED;
    (writes ? pasc_rewrite : pasc_reset)(at, file, mode, size);
}

void pasc_open_switched(const PascSite *at, FileVariable *file, int32_t mode, int32_t size, int32_t writes,
                        const uint8_t *name, int32_t length, const uint8_t *switches, int32_t switches_length)
{
    bool waits_for_get = !writes && has_switch(switches, switches_length, 'I');
    const PascSite *blamed = has_switch(switches, switches_length, 'O') ? NULL : at;
    DiskFile *disk = pasc_find_block(file);
    if (disk && disk->file.state == WRITING) /* to lose earlier output is an error even under /O */
        pasc_break(at, &disk->file);
    pasc_noted_code = 0;
    if ((disk = pasc_name_file(blamed, file, name, length))) {
        disk->file.naming = is_terminal_name(disk->file.name) ? TERMINAL : AS_SPELLED;
        (writes ? pasc_rewrite : pasc_reset)(blamed, file, waits_for_get ? mode | NO_FIRST_GET : mode, size);
    }
    int32_t code = pasc_noted_code;
    if (code)
        pasc_close(NULL, file, PASC_CLOSE_NORMAL);
    else if (waits_for_get && mode & PASC_TEXT)
        stand_before_first_line(disk);
    pasc_noted_code = 0;
    if ((disk = pasc_find_block(file)))
        disk->opening_code = (uint8_t)code;
    else
        pasc_fail(at, "there is not enough memory to open a file");
}

int32_t pasc_opening_code(FileVariable *file)
{
    DiskFile *disk = pasc_find_block(file);
    return disk ? disk->opening_code : 0;
}

static bool has_positions(const PascSite *at, PascFile *file)
{
    if (!is_open(file))
        pasc_fail_not_open(at, file);
    else if (file->state == WRITING || file->console)
        pasc_file_fail(at, file, PASC_IO_BAD_SEEK, "\1 has no positions, since it is not being read from a disk", NULL);
    else
        return true;
    return false;
}

void pasc_set_position(const PascSite *at, PascFile *file, int32_t component)
{
    if (!has_positions(at, file))
        return;
    if (component >= 0) {
        pasc_seek(at, file, component);
        pasc_get_component(at, file);
        if (!file->at_end)
            return;
    }
    pasc_seek(at, file, 0); /* not every platform can tell a file's length */
    do
        file->next = file->end;
    while (pasc_stream_fill(at, file));
    pasc_get_component(at, file);
}

int32_t pasc_current_position(const PascSite *at, PascFile *file)
{
    if (!has_positions(at, file))
        return 0;
    return (int32_t)(pasc_stream_place(file) / as_disk(file)->size) - as_disk(file)->loaded;
}
