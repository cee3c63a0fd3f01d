/* What the files of the host platform share. */
#ifndef PASC_HOST_H
#define PASC_HOST_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

#include "platform.h"

/* Runs a program on a large stack of its own and gives its exit status, however it ends.
 * `source` names it in the errors that have no line. */
int pasc_main(void (*program)(void), const char *source, int argc, char **argv);

/* A JIT says where it has put the program, before pasc_main. */
void pasc_set_image(void *start, void *end);

/* And where the call table and the .eh_frame of each object lie, unless the dynamic linker has loaded it. */
void pasc_add_code(const void *note, const void *frame_entries);

#pragma GCC visibility push(hidden)

#define KB ((size_t)1 << 10)
#define MB ((size_t)1 << 20)
#define GB ((size_t)1 << 30)

/* Safe in a signal handler, and needs nothing of the dynamic linker. */
#define PER_THREAD _Thread_local __attribute__((tls_model("initial-exec")))

enum { CLOSED_PIPE_STATUS = 141 /* what a shell gives for SIGPIPE */ };
enum { NEAR_NIL = 65536 };

typedef struct {
    uint8_t *start, *end;
} Range;

static inline size_t size_of_range(Range range)
{
    return (size_t)(range.end - range.start);
}

static inline bool contains(Range range, const void *address)
{
    return (uintptr_t)address - (uintptr_t)range.start < size_of_range(range);
}

static inline bool is_near(uintptr_t address, uintptr_t centre, uintptr_t distance)
{
    return address - (centre - distance) < 2 * distance;
}

/* address_space.c */
typedef struct {
    Range guard, stack, heap;
} Layout;

extern Layout pasc_layout;

bool pasc_reserve_stack_and_heap(void);
void pasc_give_back_memory(void);

/* call_stack.c */
extern const ucontext_t *pasc_fault_context; /* where the walk starts, while a fault's handler reports it */
void pasc_forget_calls(void);

/* faults.c */
void pasc_on_fault(int number, siginfo_t *information, void *context);
void pasc_catch_faults_under_c(void);

/* images.c */
typedef struct {
    Range range;
    bool is_system; /* only a C routine can give an address in it */
} Image;

const Image *pasc_images(void);        /* up to one that is empty */
const Image *pasc_latest_images(void); /* the same, after a look for libraries loaded since */
bool pasc_is_in_executable(void);      /* and not in a shared library */
void pasc_note_c_heap(void);
Range pasc_c_heap(void);

/* jumps.c. A hook that is told of the frames that a goto abandons. */
extern void (*pasc_before_goto)(void *start, void *end);

/* pointers.c */
bool pasc_is_wild(const void *address);
void pasc_restart_pointers(void);

/* process.c */
void pasc_set_command_line(int argc, char **argv);
extern void (*pasc_leave_program)(int status); /* how to stop, if not by exit; does not return */

/* redirection.c */
uintptr_t pasc_operand_address(const ucontext_t *context); /* of the faulting instruction; zero if it is not known */
bool pasc_redirect_operand(ucontext_t *context);
bool pasc_end_redirection(ucontext_t *context); /* whether there was one */

/* signals.c */
extern volatile sig_atomic_t pasc_stopping; /* a handler is ending the program, unless a goto leaves it */
void pasc_catch_signals(void);
void pasc_restore_signals(void);

/* stacks.c */
extern Range pasc_process_stack;
void pasc_note_process_stack(void *top);
void pasc_use_own_stack(Range stack); /* an empty one when the program has left it */
void pasc_provide_signal_stack(void);
Range pasc_stack_around(const void *frame);      /* empty if C made it by other means than a thread */
Range pasc_known_stack_near(const void *frame); /* for a signal handler; the frame may have overflowed it */

/* stray_reads.c */
bool pasc_answer_stray_read(int number, const siginfo_t *information, ucontext_t *context);
void pasc_take_back_lent_pages(void);

/* system_io.c */
int32_t pasc_system_failure(void); /* the PascFailure for errno */
void pasc_forget_terminal(void);
extern bool pasc_output_is_shared; /* C has been called, or supplies main */
extern uintptr_t pasc_deepest_c_call; /* the lowest frame from which Pascal has called C */

/* Gives zero for a system call that succeeded, or else its PascFailure. */
static inline int32_t outcome(long result)
{
    return result < 0 ? pasc_system_failure() : 0;
}

#pragma GCC visibility pop

#endif
