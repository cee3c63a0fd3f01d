/* What the files of the host platform share. */
#ifndef PASC_HOST_H
#define PASC_HOST_H

#include <stdbool.h>
#include <stddef.h>

#include "platform.h"

/* Runs a program on a large stack of its own and gives its exit status, however it ends.
 * `source` names it in the errors that have no line. */
int pasc_main(void (*program)(void), const char *source, int argc, char **argv);

#pragma GCC visibility push(hidden)

/* The statuses that a shell gives to a program ended by SIGINT and by SIGPIPE. */
enum { INTERRUPTED_STATUS = 130, CLOSED_PIPE_STATUS = 141, FAILED_STATUS = 70 };

typedef struct {
    uint8_t *start, *end;
} Range;

static inline bool contains(Range range, const void *address)
{
    return (uintptr_t)address - (uintptr_t)range.start < (uintptr_t)(range.end - range.start);
}

/* address_space.c */
typedef struct {
    Range guard, stack, heap;
} Layout;

extern Layout pasc_layout;

bool pasc_reserve_stack_and_heap(const void *globals);
void pasc_adopt_process_stack(void *top);
void pasc_give_back_memory(void);

/* process.c */
void pasc_set_command_line(int argc, char **argv);
extern void (*pasc_leave_program)(int status); /* how to stop, if not by exit; does not return */

/* signals.c */
void pasc_catch_signals(void);
void pasc_restore_signals(void);
bool pasc_in_fault_handler(void);
void pasc_recover_from_fault(void);

/* system_io.c */
int32_t pasc_system_failure(void); /* the PascFailure for errno */
void pasc_forget_terminal(void);
extern bool pasc_output_is_shared; /* C has been called, or supplies main */

#pragma GCC visibility pop

#endif
