/* Calls into Pascal that always come back, for a process that must outlive a run-time error, as Python's must.
 *
 * An error is stored and not printed, and becomes a goto out of the call. One thread calls at a time. */
#include <stdio.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>

#include "../core/errors/errors.h"
#include "../host/host.h"
#include "tym.h"

typedef enum { RETURNED, FAILED, HALTED } Ending;

/* Why a call did not return. driver/loading/failures.py reads it. */
typedef struct {
    const char *file;
    int32_t line, status, has_halted, length;
    char message[1024];
} Failure;

typedef struct {
    void (*body)(void *frame);
    void *frame, *target;
    Ending ending;
} Call;

static PER_THREAD Call *current;
static PER_THREAD bool has_signal_stack;
static Failure failure;

/* ---- Errors and halt ------------------------------------------------------ */

static void begin_message(const PascSite *at)
{
    failure.file = at ? at->file : NULL;
    failure.line = at ? at->line : 0;
    failure.length = 0;
}

static void extend_message(const uint8_t *text, int32_t length)
{
    length = MIN(length, (int32_t)sizeof failure.message - failure.length);
    memcpy(failure.message + failure.length, text, (size_t)length);
    failure.length += length;
}

static void leave_after_error(void)
{
    failure.status = PASC_ERROR_STATUS;
    pasc_goto(current->target, FAILED);
}

static void leave_after_halt(int status)
{
    begin_message(NULL);
    failure.status = status;
    pasc_goto(current->target, HALTED);
}

static const ErrorCatcher catcher = {.begin = begin_message, .write = extend_message, .end = leave_after_error};

/* ---- Faults --------------------------------------------------------------- */

static const int fault_numbers[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP};
static struct sigaction earlier[NSIG];

/* Takes a fault in a call as the run-time error that it is, and leaves any other to whoever had it before. */
static void on_fault(int number, siginfo_t *information, void *context)
{
    if (current) {
        pasc_on_fault(number, information, context);
        return;
    }
    sigaction(number, &earlier[number], NULL);
    if (information->si_code <= 0 || number == SIGTRAP) /* or else the instruction will fault again */
        raise(number);
}

void pasc_guard_against_faults(void)
{
    struct sigaction own = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
    for (size_t i = 0; i < sizeof fault_numbers / sizeof fault_numbers[0]; i++)
        sigaction(fault_numbers[i], &own, &earlier[fault_numbers[i]]);
}

/* ---- The call ------------------------------------------------------------- */

static void enter_or_land(void *frame, int32_t label)
{
    Call *call = frame;
    call->ending = label;
    if (label == RETURNED) {
        call->body(call->frame);
        return;
    }
    pasc_tym_abandon_handlers(call->target);
    pasc_error_cause = 0;
    pasc_fault_context = NULL;
}

/* Runs `body(frame)`. Gives NULL if that returns, or else a Failure for the caller to free. */
Failure *pasc_call_guarded(void (*body)(void *frame), void *frame)
{
    if (!has_signal_stack) { /* on which to report that the thread's own is full */
        pasc_stack_around(__builtin_frame_address(0));
        pasc_provide_signal_stack();
        has_signal_stack = true;
    }
    Call call = {.body = body, .frame = frame}, *outer = current;
    current = &call;
    pasc_error_catcher = pasc_outer_catcher = &catcher;
    pasc_leave_program = leave_after_halt;

    pasc_run_body(&call.target, enter_or_land, &call);

    if (!(current = outer)) {
        pasc_error_catcher = pasc_outer_catcher = NULL;
        pasc_leave_program = NULL;
    }
    if (__fpending(stdout))
        fflush(stdout);
    if (call.ending == RETURNED)
        return NULL;
    Failure *copy = malloc(sizeof failure); /* another thread's call may come before this one's caller looks */
    if (!copy)
        abort();
    failure.has_halted = call.ending == HALTED;
    return memcpy(copy, &failure, sizeof failure);
}
