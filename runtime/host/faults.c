/* What a hardware fault means: a stray read that goes on, or a run-time error. */
#include <errno.h>
#include <stdio.h>

#include "host.h"

static uint8_t *stack_pointer(const ucontext_t *context)
{
#if defined(__x86_64__)
    return (uint8_t *)context->uc_mcontext.gregs[REG_RSP];
#elif defined(__aarch64__)
    return (uint8_t *)context->uc_mcontext.sp;
#else
    (void)context;
    return pasc_layout.stack.start;
#endif
}

/* Tells whether a fault is a stack overflow: one among the frames in use, or just below them. A stray store far down
 * the stack is not. */
static bool is_overflow(const void *address, const ucontext_t *context)
{
    uint8_t *frame = stack_pointer(context);
    Range stack = pasc_known_stack_near(frame);
    return stack.start && contains((Range){frame - 64 * KB, stack.end}, address);
}

/* Gives the message for a stack overflow or a wild pointer, or NULL for a fault that C is as likely as Pascal to
 * have made. */
static const char *describe_known(int number, const siginfo_t *information, const ucontext_t *context)
{
    static char message[100];
    if ((number != SIGSEGV && number != SIGBUS) || information->si_code <= 0)
        return NULL;
    if (is_overflow(information->si_addr, context))
        return "stack overflow";
    if (!pasc_is_wild(information->si_addr))
        return NULL;
    snprintf(message, sizeof message, "invalid memory access at $%08X, which is not the address of a variable",
             (unsigned)(uintptr_t)information->si_addr);
    return message;
}

static const char *describe_other(int number, const void *address)
{
    switch (number) {
    case SIGFPE:
        return "division by zero or arithmetic overflow";
    case SIGILL:
    case SIGTRAP:
        return "the program reached an invalid instruction";
    default:
        return (uintptr_t)address < NEAR_NIL ? "invalid memory access, probably through a nil or undefined pointer"
                                             : "invalid memory access";
    }
}

static bool can_go_on(int number, const siginfo_t *information, ucontext_t *context)
{
    if (pasc_end_redirection(context)) /* a fault here shows that the instruction was a store */
        return number == SIGTRAP;
    int error = errno;
    bool is_answered = pasc_answer_stray_read(number, information, context);
    errno = error;
    return is_answered;
}

static void fail(const char *message, const ucontext_t *context)
{
    if (pasc_stopping++) /* the program has damaged its files as well */
        pasc_exit(PASC_ERROR_STATUS);
    pasc_fault_context = context;
    pasc_fail(NULL, message);
}

void pasc_on_fault(int number, siginfo_t *information, void *context)
{
    if (can_go_on(number, information, context))
        return;
    const char *message = describe_known(number, information, context);
    fail(message ? message : describe_other(number, information->si_addr), context);
}

static void on_fault_under_c(int number, siginfo_t *information, void *context)
{
    if (can_go_on(number, information, context))
        return;
    const char *message = describe_known(number, information, context);
    if (message)
        fail(message, context);
    signal(number, SIG_DFL);
    raise(number);
}

/* Catches the faults for which C, when it supplies main, has no handler. One that it sets later replaces these. */
void pasc_catch_faults_under_c(void)
{
    static const int numbers[] = {SIGSEGV, SIGBUS, SIGTRAP};
    struct sigaction present;
    struct sigaction own = {.sa_sigaction = on_fault_under_c, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
    pasc_provide_signal_stack();
    for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++)
        if (sigaction(numbers[i], NULL, &present) == 0 && present.sa_handler == SIG_DFL)
            sigaction(numbers[i], &own, NULL);
}
