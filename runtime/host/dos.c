/* What only Turbo Pascal 7's unit Dos asks of the system. */
#include <fcntl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "host.h"
#include "turbo7.h"

char **pasc_environment(void)
{
    return environ;
}

int32_t pasc_disk_protect(const char *name, int32_t is_read_only)
{
    struct stat status;
    if (stat(name, &status) < 0)
        return pasc_system_failure();
    mode_t mode = status.st_mode & 07777;
    return outcome(chmod(name, is_read_only ? mode & ~(mode_t)0222 : mode | S_IWUSR));
}

int32_t pasc_disk_set_time(const char *name, const PascMoment *changed)
{
    int32_t seconds = changed->milliseconds / 1000;
    struct tm local = {.tm_year = changed->year - 1900,
                       .tm_mon = changed->month - 1,
                       .tm_mday = changed->day,
                       .tm_hour = seconds / 3600,
                       .tm_min = seconds / 60 % 60,
                       .tm_sec = seconds % 60,
                       .tm_isdst = -1};
    struct timespec times[] = {{.tv_nsec = UTIME_OMIT}, {.tv_sec = mktime(&local)}};
    return outcome(utimensat(AT_FDCWD, name, times, 0));
}
