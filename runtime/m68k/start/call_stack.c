/* The call stack on the board itself. The linker takes this file, and the table, only for --call-stacks. */
#include "calls.h"

extern const uint8_t __code_start[], __code_end[], __code_calls[], __code_calls_end[];
extern const uint8_t *pasc_stack_top;
extern uint32_t pasc_fault_address __attribute__((weak)); /* where the board has vectors of its own */

const char pasc_board_has_call_stacks; /* by which the linker script asks for this file */

static PascSpan span(const void *start, const void *end)
{
    return (PascSpan){start, (uint32_t)start, (uint32_t)end};
}

/* The program's stack may be full, so the walk has its own. No check must take that for an overflow. */
static void walk_on_own_stack(const PascBoardMemory *memory, const char *message)
{
    static uint32_t stack[256];
    register const void *first __asm__("a0") = memory, *second __asm__("a1") = message;
    pasc_stack_limit = 0;
    __asm__ volatile("move.l %%sp,%%a2; move.l %2,%%sp; movem.l %0/%1,-(%%sp);"
                     "jsr pasc_walk_board_stack; move.l %%a2,%%sp"
                     : "+a"(first), "+a"(second)
                     : "r"(&stack[256])
                     : "d0", "d1", "a2", "cc", "memory");
    pasc_stack_limit = (void *)memory->stack_limit;
}

void pasc_say_calls(const char *message)
{
    static PascBoardMemory memory;
    static bool has_said_calls;
    if (has_said_calls) /* a file has failed to close after the first error */
        return;
    has_said_calls = message;
    memory.table = span(__code_calls, __code_calls_end);
    memory.code = span(__code_start, __code_end);
    memory.stack = span(&message, pasc_stack_top);
    memory.stack_limit = (uint32_t)pasc_stack_limit;
    memory.fault = &pasc_fault_address ? pasc_fault_address : 0;
    memory.site = message ? (uint32_t)pasc_error_site : 0;
    walk_on_own_stack(&memory, message);
}
