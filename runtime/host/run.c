/* Running a program on its own stack, and getting back from it. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <ucontext.h>

#include "host.h"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/common_interface_defs.h>
#else
#define __sanitizer_start_switch_fiber(fake_stack, bottom, size) ((void)(bottom), (void)(size))
#define __sanitizer_finish_switch_fiber(fake_stack, bottom, size) ((void)0)
#endif

static struct {
    void (*program)(void);
    pthread_t thread;
    ucontext_t caller;
    const void *caller_stack;
    size_t caller_stack_size;
    int status;
} run;

static void return_to_caller(int status)
{
    if (!pthread_equal(pthread_self(), run.thread)) /* the program's thread still needs its stack */
        exit(status);
    run.status = status;
    __sanitizer_start_switch_fiber(NULL, run.caller_stack, run.caller_stack_size);
    setcontext(&run.caller); /* also unblocks the signal, if this is its handler */
}

static void start(void)
{
    /* A debugger's backtrace ends here. */
#if defined(__x86_64__) && defined(__GCC_HAVE_DWARF2_CFI_ASM)
    __asm__(".cfi_undefined rip");
#elif defined(__aarch64__) && defined(__GCC_HAVE_DWARF2_CFI_ASM)
    __asm__(".cfi_undefined x30");
#endif
    __sanitizer_finish_switch_fiber(NULL, &run.caller_stack, &run.caller_stack_size);
    pasc_catch_signals();
    run.program();
    pasc_halt(0);
}

static void switch_to_program(void)
{
    ucontext_t context;
    getcontext(&context);
    context.uc_stack.ss_sp = pasc_layout.stack.start;
    context.uc_stack.ss_size = (size_t)(pasc_layout.stack.end - pasc_layout.stack.start);
    context.uc_link = NULL;
    makecontext(&context, start, 0);

    /* This is swapcontext, which AddressSanitizer would warn about on every run. */
    volatile bool started = false;
    getcontext(&run.caller);
    if (!started) {
        started = true;
        __sanitizer_start_switch_fiber(NULL, context.uc_stack.ss_sp, context.uc_stack.ss_size);
        setcontext(&context);
    }
    __sanitizer_finish_switch_fiber(NULL, NULL, NULL);
}

int pasc_main(void (*program)(void), const char *source, int argc, char **argv)
{
    if (!pasc_reserve_stack_and_heap()) {
        fprintf(stderr, "%s: run-time error: there is not enough memory to start\n", source);
        return PASC_ERROR_STATUS;
    }
    pasc_set_command_line(argc, argv);
    pasc_source_name = source;
    pasc_output_is_shared = false;
    run.program = program;
    run.thread = pthread_self();
    pasc_leave_program = return_to_caller;
    pasc_use_own_stack(pasc_layout.stack);

    switch_to_program();

    fflush(NULL); /* what C routines wrote; a closed pipe must still be harmless here */
    pasc_restore_signals();
    pasc_leave_program = NULL;
    pasc_restart();
    pasc_forget_calls();
    pasc_forget_terminal();
    pasc_restart_pointers();
    pasc_use_own_stack((Range){0});
    pasc_take_back_lent_pages();
    pasc_give_back_memory();
    return run.status;
}
