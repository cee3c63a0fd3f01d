/* The time of day, the times of files, and the processor time used. */
#include <sys/stat.h>
#include <time.h>

#include "host.h"
#include "pc.h"

enum { NANOSECONDS_IN_MILLISECOND = 1000000 };

static PascMoment local_moment(struct timespec instant)
{
    struct tm local;
    localtime_r(&instant.tv_sec, &local);
    int32_t seconds = (local.tm_hour * 60 + local.tm_min) * 60 + local.tm_sec;
    return (PascMoment){
        .year = 1900 + local.tm_year,
        .month = local.tm_mon + 1,
        .day = local.tm_mday,
        .milliseconds = seconds * 1000 + (int32_t)(instant.tv_nsec / NANOSECONDS_IN_MILLISECOND),
    };
}

void pasc_local_time(PascMoment *now)
{
    struct timespec instant;
    clock_gettime(CLOCK_REALTIME, &instant);
    *now = local_moment(instant);
}

int32_t pasc_disk_describe(const char *name, PascFileFacts *facts)
{
    struct stat status;
    if (stat(name, &status) < 0)
        return pasc_system_failure();
    *facts = (PascFileFacts){.is_folder = S_ISDIR(status.st_mode),
                             .is_read_only = !(status.st_mode & S_IWUSR),
                             .size = status.st_size,
                             .changed = local_moment(status.st_mtim)};
    return 0;
}

int32_t pasc_processor_time(void)
{
    struct timespec used;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return (int32_t)(used.tv_sec * 1000 + used.tv_nsec / NANOSECONDS_IN_MILLISECOND);
}

int64_t pasc_steady_time(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / NANOSECONDS_IN_MILLISECOND;
}
