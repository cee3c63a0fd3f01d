/* Exit procedures.
 *
 * They run before the message of a run-time error, which they may withdraw. So the message is caught and kept. They
 * run on top of the stack that failed, and the message can still show that. Nothing here returns to a routine that
 * halted or failed: a second ending goes on with the same chain from where it is.
 */
#include "callbacks.h"

/* The causes that compiled checks give: Fault, in frontend/tree/typed.py. */
enum {
    FAULT_REAL_OVERFLOW = 0x22,
    FAULT_OVERFLOW = 0x23,
    FAULT_DIVISION = 0x24,
    FAULT_DOMAIN = 0x25,
    FAULT_NIL = 0x45,
    FAULT_STACK = 0x70,
};

static struct {
    void *procedure, *error_address;
    int16_t code;
    bool has_failed, has_borrowed_stack;
    PascSite site;
    int32_t length;
    char message[PASC_SMALL ? 160 : 1024];
} ending;

static void call_exit_procedures(void)
{
    for (void *procedure; (procedure = ending.procedure);) {
        ending.procedure = NULL;
        pasc_noted_code = 0;
        call_procedure(procedure);
    }
}

/* Runs the exit procedures, and gives the status, unless an error still stands. */
static int32_t finish(void)
{
    call_exit_procedures();
    pasc_at_normal_end = NULL;
    pasc_error_catcher = NULL;
    if (ending.has_failed && ending.error_address)
        pasc_fail(&ending.site, ending.message);
    return ending.code;
}

int32_t pasc_end_with_code(int32_t code)
{
    ending.code = (int16_t)code;
    ending.error_address = NULL;
    return finish();
}

static int32_t end_normally(void)
{
    return pasc_end_with_code(0);
}

/* ---- Run-time errors ----------------------------------------------------- */

static int32_t error_code(void)
{
    int32_t cause = pasc_error_cause;
    pasc_error_cause = 0;
    switch (cause) {
    case 0:
        return pasc_failure.code ? pasc_dos_code(pasc_failure.code) : DOS_BAD_POINTER;
    case FAULT_REAL_OVERFLOW:
        return DOS_REAL_OVERFLOW;
    case FAULT_OVERFLOW:
        return DOS_OVERFLOW;
    case FAULT_DIVISION:
        return DOS_DIVISION;
    case FAULT_DOMAIN:
        return DOS_REAL_OPERATION;
    case FAULT_NIL:
        return DOS_BAD_POINTER;
    case FAULT_STACK:
        return DOS_STACK;
    default:
        return DOS_RANGE;
    }
}

static void begin_error(const PascSite *at)
{
    ending.code = (int16_t)error_code();
    ending.error_address = &ending.site;
    ending.has_failed = true;
    ending.site = at ? *at : pasc_nowhere;
    ending.length = 0;
}

static void keep_text(const uint8_t *text, int32_t length)
{
    length = MIN(length, (int32_t)sizeof ending.message - 1 - ending.length);
    memcpy(ending.message + ending.length, text, (size_t)length);
    ending.length += length;
}

PASC_NORETURN static void end_program(void)
{
    pasc_halt(finish());
}

/* Finds the exit procedures some stack after it has overflowed. The host lends them a part of its margin. A board's is
 * too small, so there they start from the top, and the calls that led to the error are lost. */
static void recover_stack(void)
{
#ifdef __m68k__
    __asm__ volatile("move.l %0,%%sp\n\tjmp (%1)" : : "a"(pasc_stack_top), "a"(end_program));
#else
    enum { LARGEST_LOAN = 256 << 10 };
    uintptr_t loan = ending.has_borrowed_stack ? 0 : MIN(pasc_stack_room.size / 8, LARGEST_LOAN);
    pasc_stack_room.floor -= loan;
    pasc_stack_room.size += loan;
    ending.has_borrowed_stack = true;
#endif
}

static void end_error(void)
{
    ending.message[ending.length] = '\0';
    if (ending.code == DOS_STACK && ending.procedure)
        recover_stack();
    end_program();
}

/* ---- What the program calls ---------------------------------------------- */

void *pasc_turbo7_ending_variable(int32_t which)
{
    static const ErrorCatcher catcher = {begin_error, keep_text, end_error};
    if (PASC_SMALL || !pasc_outer_catcher) { /* a unit that another language has loaded outlives its errors */
        pasc_at_normal_end = end_normally;
        pasc_error_catcher = &catcher;
        pasc_use_dos_codes();
    }
    return which == PASC_EXIT_PROCEDURE  ? &ending.procedure
           : which == PASC_ERROR_ADDRESS ? &ending.error_address
                                         : (void *)&ending.code;
}

void pasc_restart_turbo7_ending(void)
{
    memset(&ending, 0, sizeof ending);
}
