/* The console and disk files, over POSIX descriptors. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host.h"

static int latest_error;
static enum { UNKNOWN, TERMINAL, NO_TERMINAL } output_kind;
bool pasc_output_is_shared;
volatile bool pasc_output_is_watched; /* set by a debugger, under which each write must show at once */
uintptr_t pasc_deepest_c_call = UINTPTR_MAX;

int32_t pasc_system_failure(void)
{
    switch (latest_error = errno) {
    case ENOENT:
    case ENOTDIR:
        return PASC_NOT_FOUND;
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
        return PASC_DISK_FULL;
    case EACCES:
    case EPERM:
    case EROFS:
    case ETXTBSY:
        return PASC_DENIED;
    case EISDIR:
    case ENAMETOOLONG:
    case ELOOP:
        return PASC_BAD_NAME;
    default:
        return PASC_FAILED;
    }
}

const char *pasc_failure_reason(void)
{
    return strerror(latest_error);
}

/* Tells whether to repeat a failed transfer. An inherited descriptor may be non-blocking, and is then waited for. */
static bool should_retry(int descriptor, short readiness)
{
    if (errno != EAGAIN)
        return errno == EINTR;
    poll(&(struct pollfd){.fd = descriptor, .events = readiness}, 1, -1);
    return true;
}

int32_t pasc_disk_read(int32_t handle, uint8_t *data, int32_t size)
{
    ssize_t count;
    while ((count = read(handle, data, (size_t)size)) < 0)
        if (!should_retry(handle, POLLIN))
            return pasc_system_failure();
    return (int32_t)count;
}

int32_t pasc_disk_write(int32_t handle, const uint8_t *data, int32_t size)
{
    for (const uint8_t *end = data + size; data < end;) {
        ssize_t count = write(handle, data, (size_t)(end - data));
        if (count >= 0)
            data += count;
        else if (!should_retry(handle, POLLOUT))
            return pasc_system_failure();
    }
    return 0;
}

int32_t pasc_console_read(uint8_t *data, int32_t size)
{
    if (pasc_console_is_shared())
        fflush(stdout);
    return pasc_disk_read(STDIN_FILENO, data, size);
}

void pasc_share_output(void)
{
    if ((uintptr_t)__builtin_frame_address(0) < pasc_deepest_c_call)
        pasc_deepest_c_call = (uintptr_t)__builtin_frame_address(0);
    if (!pasc_output_is_shared) {
        pasc_unbuffer_output();
        pasc_output_is_shared = true;
    }
}

int32_t pasc_console_is_shared(void)
{
    return pasc_output_is_shared || pasc_output_is_watched;
}

/* Writes to a standard stream. Where C may print too, its buffer serves both languages, which keeps their output in
 * order. */
static int32_t write_stream(int32_t stream, const uint8_t *data, int32_t size)
{
    if (pasc_console_is_shared()) {
        if (stream == PASC_STANDARD_OUTPUT && !pasc_output_is_watched)
            return fwrite(data, 1, (size_t)size, stdout) == (size_t)size ? 0 : pasc_system_failure();
        fflush(stdout);
    }
    return pasc_disk_write(stream == PASC_STANDARD_ERROR ? STDERR_FILENO : STDOUT_FILENO, data, size);
}

int32_t pasc_console_write(int32_t stream, const uint8_t *data, int32_t size)
{
    int32_t failure = write_stream(stream, data, size);
    if (failure && latest_error == EPIPE && stream == PASC_STANDARD_OUTPUT) /* the reader has seen enough */
        pasc_halt(CLOSED_PIPE_STATUS);
    return failure;
}

int32_t pasc_console_is_terminal(void)
{
    if (output_kind == UNKNOWN)
        output_kind = isatty(STDOUT_FILENO) ? TERMINAL : NO_TERMINAL;
    return output_kind == TERMINAL;
}

void pasc_forget_terminal(void)
{
    output_kind = UNKNOWN;
}

static int open_temporary(void)
{
    const char *folder = getenv("TMPDIR");
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/pasc-XXXXXX", folder && *folder ? folder : "/tmp");
    int descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor >= 0)
        unlink(path);
    return descriptor;
}

static int open_named(const char *name, int32_t access)
{
    struct stat status;
    bool exists = stat(name, &status) == 0;
    /* A pipe that is opened both ways never ends, and never breaks. */
    bool one_way = exists && S_ISFIFO(status.st_mode);
    if (exists && S_ISDIR(status.st_mode)) {
        errno = EISDIR;
        return -1;
    }
    if (access & PASC_DISK_CREATE) {
        int flags = O_CREAT | O_TRUNC | O_CLOEXEC | O_NOCTTY;
        int descriptor = one_way ? -1 : open(name, flags | O_RDWR, 0666);
        return one_way || (descriptor < 0 && errno == EACCES) ? open(name, flags | O_WRONLY, 0666) : descriptor;
    }
    if (access & PASC_DISK_WRITE && one_way) {
        errno = EACCES;
        return -1;
    }
    return open(name, (access & PASC_DISK_WRITE ? O_RDWR : O_RDONLY) | O_CLOEXEC | O_NOCTTY);
}

/* Raises the limit on open files, and tells whether it could. A recursive routine with a local file can need more
 * than the customary 1024. */
static bool allow_more_files(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0 || limit.rlim_cur == limit.rlim_max)
        return false;
    limit.rlim_cur = limit.rlim_max;
    return setrlimit(RLIMIT_NOFILE, &limit) == 0;
}

int32_t pasc_disk_open(const char *name, int32_t access)
{
    int descriptor;
    do
        descriptor = name ? open_named(name, access) : open_temporary();
    while (descriptor < 0 && (errno == EINTR || (errno == EMFILE && allow_more_files())));
    if (descriptor >= 0 && descriptor <= STDERR_FILENO) { /* a closed standard stream must not lead into this file */
        int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        close(descriptor);
        descriptor = moved;
    }
    return descriptor < 0 ? pasc_system_failure() : descriptor;
}

int32_t pasc_disk_seek(int32_t handle, intptr_t position)
{
    return outcome(lseek(handle, position, SEEK_SET));
}

int32_t pasc_disk_truncate(int32_t handle, intptr_t length)
{
    struct stat status;
    if (fstat(handle, &status) == 0 && (!S_ISREG(status.st_mode) || status.st_size <= length))
        return 0;
    return outcome(ftruncate(handle, length));
}

int32_t pasc_disk_close(int32_t handle)
{
    return close(handle) < 0 && errno != EINTR ? pasc_system_failure() : 0;
}

int32_t pasc_disk_remove(const char *name)
{
    struct stat status;
    if (stat(name, &status) == 0 && !S_ISREG(status.st_mode)) /* purging /dev/null just closes it */
        return 0;
    return unlink(name) < 0 && errno != ENOENT ? pasc_system_failure() : 0;
}
