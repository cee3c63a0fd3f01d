/* The command line and the end of the process. Where C supplies main, this also starts and stops the library. */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <stdlib.h>
#include <unistd.h>

#include "host.h"

void (*pasc_leave_program)(int status);

static int argument_count;
static char **arguments;
static bool exiting;

void pasc_set_command_line(int argc, char **argv)
{
    argument_count = argc;
    arguments = argv;
}

int32_t pasc_argument_count(void)
{
    return argument_count;
}

const char *pasc_argument(int32_t index)
{
    return arguments[index];
}

/* Flushes C's stdout if Pascal writes through it, and reports a failure, which C's exit would not. */
static void flush_shared_output(void)
{
    if (pasc_output_is_shared && fflush(stdout) != 0 && errno != EPIPE) {
        char message[160];
        snprintf(message, sizeof message, "cannot write to standard output: %s", strerror(errno));
        pasc_output_is_shared = false;
        pasc_fail(NULL, message);
    }
}

void pasc_exit(int32_t status)
{
    flush_shared_output();
    if (exiting) { /* output was lost in the last flush, and exit may not be called twice */
        fflush(NULL);
        _exit(status);
    }
    if (pasc_leave_program)
        pasc_leave_program(status);
    exit(status);
}

/* Starts the library, before the program's own constructors. Only glibc hands the command line to a constructor. */
#ifdef __GLIBC__
__attribute__((constructor(101))) static void start_library(int argc, char **argv)
{
    pasc_output_is_shared = true; /* unless pasc_main follows */
    pasc_set_command_line(argc, argv);
    if (argc > 0)
        pasc_source_name = argv[0];
    pasc_note_process_stack(argv); /* the kernel puts argv above every frame */
    if (pasc_is_in_executable()) { /* a library leaves the process that loads it alone */
        pasc_note_c_heap();
        pasc_catch_faults_under_c();
    }
}
#endif

/* Flushes and closes the files at exit, also when a C routine calls exit in the middle of a Pascal program. */
__attribute__((destructor(101))) static void stop_library(void)
{
    exiting = true;
    pasc_finish();
    flush_shared_output();
}
