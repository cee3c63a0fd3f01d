/* Turns the signals that would end a program into messages, so that its files are flushed first. */
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "host.h"

static void on_fault(int number, siginfo_t *information, void *context);
static void on_interrupt(int number, siginfo_t *information, void *context);
static void on_termination(int number, siginfo_t *information, void *context);

static struct {
    int number;
    void (*handler)(int, siginfo_t *, void *); /* NULL to ignore it, so that the write fails instead */
    struct sigaction previous;
} signals[] = {
    {.number = SIGSEGV, .handler = on_fault},
    {.number = SIGBUS, .handler = on_fault},
    {.number = SIGFPE, .handler = on_fault},
    {.number = SIGILL, .handler = on_fault},
    {.number = SIGTRAP, .handler = on_fault},
    {.number = SIGINT, .handler = on_interrupt},
    {.number = SIGTERM, .handler = on_termination},
    {.number = SIGHUP, .handler = on_termination},
    {.number = SIGPIPE},
    {.number = SIGXFSZ},
};

enum { SIGNAL_COUNT = sizeof signals / sizeof signals[0] };

static uint8_t handler_stack[128 * 1024]; /* the program's own may be full */
static stack_t previous_stack;
static volatile sig_atomic_t stopping, terminating_signal;

static const char *describe(int number, const void *address)
{
    enum { NEAR_NIL = 65536 };
    switch (number) {
    case SIGFPE:
        return "division by zero or arithmetic overflow";
    case SIGILL:
    case SIGTRAP:
        return "the program reached an invalid instruction";
    default:
        if (contains(pasc_layout.guard, address))
            return "stack overflow";
        return (uintptr_t)address < NEAR_NIL ? "invalid memory access, probably through a nil or undefined pointer"
                                             : "invalid memory access";
    }
}

static void on_fault(int number, siginfo_t *information, void *context)
{
    (void)context;
    if (stopping++) /* the program has damaged its files as well */
        pasc_exit(FAILED_STATUS);
    pasc_fail(NULL, describe(number, information->si_addr));
}

/* A program that has an exception handler leaves on_fault by a goto. */
bool pasc_in_fault_handler(void)
{
    return stopping;
}

void pasc_recover_from_fault(void)
{
    stopping = 0;
}

static void on_interrupt(int number, siginfo_t *information, void *context)
{
    (void)number, (void)information, (void)context;
    if (stopping++) /* a second Ctrl-C gives up on output that is stuck */
        pasc_exit(INTERRUPTED_STATUS);
    pasc_finish();
    dprintf(STDERR_FILENO, "%s: interrupted\n", pasc_source_name);
    pasc_exit(INTERRUPTED_STATUS);
}

static void die_of_signal(int status)
{
    (void)status;
    raise(terminating_signal);
}

/* The process still dies of the signal, which is what its parent expects to see. */
static void on_termination(int number, siginfo_t *information, void *context)
{
    enum { SECONDS_TO_FLUSH = 2 }; /* nobody may be reading the output */
    (void)information, (void)context;
    signal(number, SIG_DFL);
    terminating_signal = number;
    pasc_leave_program = die_of_signal; /* also after a failure to flush */
    if (!stopping++) {
        signal(SIGALRM, die_of_signal);
        alarm(SECONDS_TO_FLUSH);
        pasc_finish();
    }
    pasc_exit(0);
}

void pasc_catch_signals(void)
{
    stopping = 0;
    sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, &previous_stack);
    for (int i = 0; i < SIGNAL_COUNT; i++) {
        struct sigaction action = {.sa_handler = SIG_IGN};
        sigemptyset(&action.sa_mask);
        sigaction(signals[i].number, NULL, &signals[i].previous);
        bool stays_ignored = signals[i].handler != on_fault && signals[i].previous.sa_handler == SIG_IGN; /* nohup */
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
