/* A goto that leaves its routine. */
#include <setjmp.h>

#include "host.h"

#ifdef __x86_64__ /* the compiler's own pair is quicker, but not every target has it */
typedef void *Context[5];
#define SAVE __builtin_setjmp
#define RESUME __builtin_longjmp
#else
typedef jmp_buf Context;
#define SAVE _setjmp
#define RESUME _longjmp
#endif

typedef struct {
    Context context;
    uint8_t *frame; /* all of the stack below this is abandoned */
    volatile int32_t label;
} Landing;

void (*pasc_before_goto)(void *start, void *end);

void pasc_run_body(void **target, void (*body)(void *frame, int32_t label), void *frame)
{
    Landing landing;
    landing.frame = __builtin_frame_address(0);
    landing.label = 0;
    *target = &landing;
    SAVE(landing.context);
    body(frame, landing.label);
}

void pasc_goto(void *target, int32_t label)
{
    Landing *landing = target;
    uint8_t *deepest = __builtin_frame_address(0);
    if (pasc_stopping) { /* a fault's handler may have a stack of its own */
        Range stack = pasc_stack_around(landing);
        deepest = stack.start ? stack.start : landing->frame;
    }
    pasc_close_within(deepest, (int32_t)(landing->frame - deepest));
    if (pasc_before_goto)
        pasc_before_goto(deepest, landing->frame);
    pasc_stopping = 0;
    landing->label = label;
    RESUME(landing->context, 1);
}
