/* Turns the signals that would end a program into messages, so that its files are flushed first. */
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "host.h"

static void on_interrupt(int number, siginfo_t *information, void *context);
static void on_termination(int number, siginfo_t *information, void *context);

static struct {
    int number;
    void (*handler)(int, siginfo_t *, void *); /* NULL to ignore it, so that the write fails instead */
    struct sigaction previous;
} signals[] = {
    {.number = SIGSEGV, .handler = pasc_on_fault},
    {.number = SIGBUS, .handler = pasc_on_fault},
    {.number = SIGFPE, .handler = pasc_on_fault},
    {.number = SIGILL, .handler = pasc_on_fault},
    {.number = SIGTRAP, .handler = pasc_on_fault},
    {.number = SIGINT, .handler = on_interrupt},
    {.number = SIGTERM, .handler = on_termination},
    {.number = SIGHUP, .handler = on_termination},
    {.number = SIGPIPE},
    {.number = SIGXFSZ},
};

enum { SIGNAL_COUNT = sizeof signals / sizeof signals[0] };

static uint8_t handler_stack[128 * 1024]; /* the program's own may be full */
static stack_t previous_stack;
static volatile sig_atomic_t terminating_signal;
volatile sig_atomic_t pasc_stopping;

/* Ends the process by the signal that it received. A shell or make stops too only if it sees its child die of that. */
static void die_of_signal(int status)
{
    (void)status;
    pasc_keyboard_release();
    signal(terminating_signal, SIG_DFL);
    raise(terminating_signal);
    _exit(128 + terminating_signal); /* a container's first process outlives its own signal */
}

static void flush_everything(void)
{
    pasc_leave_program = die_of_signal; /* after a failure to flush */
    pasc_finish();
    fflush(NULL); /* what C routines wrote */
}

static void on_interrupt(int number, siginfo_t *information, void *context)
{
    (void)information, (void)context;
    terminating_signal = number;
    if (!pasc_stopping++) { /* a second Ctrl-C gives up on output that is stuck */
        flush_everything();
        dprintf(STDERR_FILENO, "%s: interrupted\n", pasc_source_name);
    }
    die_of_signal(0);
}

static void on_termination(int number, siginfo_t *information, void *context)
{
    enum { SECONDS_TO_FLUSH = 2 }; /* nobody may be reading the output */
    (void)information, (void)context;
    terminating_signal = number;
    if (!pasc_stopping++) {
        signal(SIGALRM, die_of_signal);
        alarm(SECONDS_TO_FLUSH);
        flush_everything();
    }
    die_of_signal(0);
}

void pasc_catch_signals(void)
{
    pasc_stopping = 0;
    sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, &previous_stack);
    for (int i = 0; i < SIGNAL_COUNT; i++) {
        struct sigaction action = {.sa_handler = SIG_IGN};
        sigemptyset(&action.sa_mask);
        sigaction(signals[i].number, NULL, &signals[i].previous);
        bool is_fault = signals[i].handler == pasc_on_fault;
        bool stays_ignored = !is_fault && signals[i].previous.sa_handler == SIG_IGN; /* nohup */
        if (signals[i].handler && !stays_ignored) {
            action.sa_sigaction = signals[i].handler;
            action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
        }
        sigaction(signals[i].number, &action, NULL);
    }
}

void pasc_restore_signals(void)
{
    for (int i = 0; i < SIGNAL_COUNT; i++)
        sigaction(signals[i].number, &signals[i].previous, NULL);
    sigaltstack(&previous_stack, NULL);
}
