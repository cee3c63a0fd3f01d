/* Running another program. No shell sees its name or its arguments. */
#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host.h"

static void free_words(char **words)
{
    for (char **word = words; *word; word++)
        free(*word);
    free(words);
}

/* Makes an argv of the path and the arguments, or gives NULL if memory runs out. */
static char **make_words(const uint8_t *path, int32_t length, const uint8_t *const *arguments, int32_t count)
{
    char **words = calloc((size_t)count + 2, sizeof *words);
    for (int32_t i = 0; words && i <= count; i++) {
        const uint8_t *string = i > 0 && arguments[i - 1] ? arguments[i - 1] : (const uint8_t *)"";
        words[i] = i == 0 ? strndup((const char *)path, (size_t)length) : strndup((const char *)string + 1, *string);
        if (!words[i]) {
            free_words(words);
            return NULL;
        }
    }
    return words;
}

/* Starts the program, and gives zero or an errno. A handle of -1 leaves the child with this program's own stream. */
static int spawn(pid_t *child, char **words, int input, int output)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    if (input >= 0)
        posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    if (output >= 0)
        posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);

    sigset_t ignored_here;
    sigemptyset(&ignored_here);
    sigaddset(&ignored_here, SIGPIPE);
    sigaddset(&ignored_here, SIGXFSZ);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &ignored_here);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);

    int error = posix_spawnp(child, words[0], &actions, &attributes, words, environ);
    if (error == ENOENT && !strchr(words[0], '/')) /* a bare name may also be a file in this folder */
        error = posix_spawn(child, words[0], &actions, &attributes, words, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static int32_t wait_for(pid_t child)
{
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return -PASC_IO_DEVICE_ERROR;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int32_t pasc_call(const uint8_t *path, int32_t length, PascFile *input, PascFile *output, void *arguments,
                  int32_t count)
{
    char **words = make_words(path, length, arguments, count > 0 ? count : 0);
    if (!words)
        return -PASC_IO_NO_ROOM;
    pasc_flush();
    fflush(NULL);
    pid_t child;
    int error = spawn(&child, words, pasc_lend_handle(input), pasc_lend_handle(output));
    free_words(words);
    if (!error)
        return wait_for(child);
    return error == ENOENT || error == ENOTDIR ? -PASC_IO_NO_FILE : -PASC_IO_ILLEGAL_REQUEST;
}
