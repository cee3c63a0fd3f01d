/* What the unit Dos calls on a board. That has no environment, and its clock cannot be set. A call that needs the
 * model of MS-DOS is a run-time error. */
#include "library.h"

#if PASC_SMALL
#pragma GCC diagnostic ignored "-Wunused-parameter"

#define NEEDS_DOS(routines) pasc_fail(NULL, routines " needs the model of MS-DOS, which only the host has")

int32_t pasc_dos_now(PascMoment *now)
{
    pasc_local_time(now);
    int32_t year = now->year - (now->month < 3), months_from_march = (now->month + 9) % 12;
    return (year + year / 4 - year / 100 + year / 400 + (13 * months_from_march + 12) / 5 + now->day) % 7;
}

int32_t pasc_dos_environment(int32_t index, void *string)
{
    return *(uint8_t *)string = 0;
}

int32_t pasc_dos_current_folder(void *string)
{
    memcpy(string, "\3C:\\", 4);
    return 0;
}

int32_t pasc_dos_set_date(int32_t year, int32_t month, int32_t day)
{
    NEEDS_DOS("setdate");
}

int32_t pasc_dos_set_time(int32_t hour, int32_t minute, int32_t second, int32_t hundredths)
{
    NEEDS_DOS("settime");
}

int32_t pasc_dos_find_first(const uint8_t *mask, int32_t length, int32_t attributes, void *search)
{
    NEEDS_DOS("findfirst");
}

int32_t pasc_dos_find_next(void *search)
{
    NEEDS_DOS("findnext");
}

int32_t pasc_dos_describe(const uint8_t *name, int32_t length, void *found)
{
    NEEDS_DOS("fsearch");
}

int32_t pasc_dos_disk_space(int32_t drive, int32_t *free_bytes, int32_t *all_bytes)
{
    NEEDS_DOS("diskfree or disksize");
}

int32_t pasc_dos_file_name(PascFile **file, void *string)
{
    NEEDS_DOS("a file's time or attributes");
}

int32_t pasc_dos_protect(const uint8_t *name, int32_t length, int32_t is_read_only)
{
    NEEDS_DOS("setfattr");
}

int32_t pasc_dos_set_file_time(const uint8_t *name, int32_t length, const PascMoment *changed)
{
    NEEDS_DOS("setftime");
}

int32_t pasc_dos_exec(const uint8_t *path, int32_t length, const uint8_t *tail, int32_t tail_length, int32_t *status)
{
    NEEDS_DOS("exec");
}
#endif
