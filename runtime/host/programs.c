/* Putting another Pascal program in this one's place. What it inherits travels in a file in memory, whose descriptor is
 * named in the environment. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host.h"
#include "pc.h"

#define INHERITANCE "PASC_INHERITANCE"
#define RUN_COMMAND "PASC_RUN_COMMAND" /* set by `pasc run`: a command that runs a source, with a word on each line */

enum { MOST_WORDS = 200 };

static bool is_file(const char *stem, const char *suffix, int use, char path[PATH_MAX])
{
    struct stat status;
    snprintf(path, PATH_MAX, "%s%s%s", *stem == '/' ? "" : "./", stem, suffix);
    pasc_disk_respell(path);
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, use) == 0;
}

static bool has_source(const char *stem, char path[PATH_MAX])
{
    return getenv(RUN_COMMAND) && is_file(stem, ".pas", R_OK, path);
}

int32_t pasc_program_exists(const char *stem)
{
    char path[PATH_MAX];
    return has_source(stem, path) || is_file(stem, "", X_OK, path);
}

int32_t pasc_program_replace(const char *stem, const uint8_t *data, int32_t size)
{
    char path[PATH_MAX], number[16], *words[MOST_WORDS + 4];
    int count = 0, descriptor = memfd_create("inheritance", 0);
    if (descriptor < 0 || pasc_disk_write(descriptor, data, size))
        return pasc_system_failure();
    snprintf(number, sizeof number, "%d", descriptor);
    setenv(INHERITANCE, number, true);

    if (has_source(stem, path)) {
        for (char *rest = strdup(getenv(RUN_COMMAND)); rest && count < MOST_WORDS;)
            words[count++] = strsep(&rest, "\n");
        words[count++] = path + (*stem == '/' ? 0 : strlen("./"));
        words[count++] = "--";
    } else {
        is_file(stem, "", X_OK, path);
        words[count++] = path;
    }
    for (int32_t i = 1; i < pasc_argument_count() && count < MOST_WORDS + 3; i++) /* the command tail stays */
        words[count++] = (char *)pasc_argument(i);
    words[count] = NULL;
    fflush(NULL);
    execv(words[0], words);
    return pasc_system_failure();
}

uint8_t *pasc_program_inheritance(int32_t *size)
{
    const char *number = getenv(INHERITANCE);
    if (!number)
        return NULL;
    int descriptor = atoi(number);
    unsetenv(INHERITANCE);
    *size = (int32_t)pasc_disk_length(descriptor);
    void *bytes = *size > 0 ? mmap(NULL, (size_t)*size, PROT_READ, MAP_PRIVATE, descriptor, 0) : MAP_FAILED;
    if (bytes == MAP_FAILED)
        return NULL;
    close(descriptor);
    return bytes;
}
