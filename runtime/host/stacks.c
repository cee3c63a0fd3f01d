/* Which stack Pascal is running on, and whether it is full. C may call it from any thread, one at a time. */
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include "host.h"

#define LARGEST_PROCESS_STACK (256 * MB)
#define SIGNAL_STACK_SIZE (128 * KB)
#define LONGEST_OVERSHOOT (16 * MB) /* of a frame, past the end of its stack */

void *pasc_stack_limit;
PascStackRoom pasc_stack_room;
Range pasc_process_stack;

static PER_THREAD struct {
    bool is_known;
    Range stack;
    void *signal_stack;
} thread;

/* Gives the lowest address that a stack check allows. Below it is room for leaf routines, C and the error message. */
static uint8_t *floor_of(Range stack)
{
    size_t size = size_of_range(stack);
    if (size < 64 * KB)
        return stack.start + (size < 32 * KB ? size / 2 : 16 * KB);
    return stack.start + (size < 2 * MB ? size / 4 : 512 * KB);
}

void pasc_note_process_stack(void *top)
{
    struct rlimit limit;
    bool is_limited = getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < LARGEST_PROCESS_STACK;
    size_t size = is_limited ? limit.rlim_cur : LARGEST_PROCESS_STACK;
    pasc_process_stack = (Range){(uint8_t *)((uintptr_t)top - size), top};
}

/* Sets pasc_stack_limit for the program's own stack. One limit can serve all threads only there, since that stack is
 * the lowest; the process's is the highest. */
void pasc_use_own_stack(Range stack)
{
    pasc_stack_limit = stack.start ? floor_of(stack) : NULL;
    pasc_stack_room.size = 0;
}

/* ---- Threads ------------------------------------------------------------- */

void pasc_provide_signal_stack(void)
{
    stack_t present;
    if (sigaltstack(NULL, &present) != 0 || !(present.ss_flags & SS_DISABLE))
        return;
    void *start = mmap(NULL, SIGNAL_STACK_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED)
        return;
    thread.signal_stack = start;
    sigaltstack(&(stack_t){.ss_sp = start, .ss_size = SIGNAL_STACK_SIZE}, NULL);
}

static void on_thread_end(void *unused)
{
    (void)unused;
    if (contains(thread.stack, (void *)pasc_stack_room.floor)) /* a later thread may get a part of this memory */
        pasc_stack_room.size = 0;
    if (thread.signal_stack && sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL) == 0)
        munmap(thread.signal_stack, SIGNAL_STACK_SIZE);
    thread.signal_stack = NULL;
    thread.is_known = false;
}

static pthread_key_t ending;
static bool has_ending;

/* Cancels on_thread_end, so that a thread that ends later does not call into an unloaded library. */
__attribute__((destructor)) static void forget_threads(void)
{
    if (has_ending)
        pthread_key_delete(ending);
    has_ending = false;
}

static void meet_thread(void)
{
    pthread_attr_t attributes;
    void *start;
    size_t size;
    thread.is_known = true;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return;
    if (pthread_attr_getstack(&attributes, &start, &size) == 0)
        thread.stack = (Range){start, (uint8_t *)start + size};
    pthread_attr_destroy(&attributes);

    has_ending = has_ending || pthread_key_create(&ending, on_thread_end) == 0;
    if (has_ending && pthread_setspecific(ending, &thread) == 0)
        pasc_provide_signal_stack();
}

/* ---- Finding the stack --------------------------------------------------- */

Range pasc_stack_around(const void *frame)
{
    if (contains(pasc_layout.stack, frame))
        return pasc_layout.stack;
    if (contains(pasc_process_stack, frame))
        return pasc_process_stack;
    if (!thread.is_known)
        meet_thread();
    return contains(thread.stack, frame) ? thread.stack : (Range){0};
}

Range pasc_known_stack_near(const void *frame)
{
    const Range stacks[] = {thread.stack, pasc_layout.stack, pasc_process_stack};
    for (size_t i = 0; i < sizeof stacks / sizeof stacks[0]; i++)
        if (contains(stacks[i], frame) || (uintptr_t)stacks[i].start - (uintptr_t)frame <= LONGEST_OVERSHOOT)
            return stacks[i];
    return (Range){0};
}

int32_t pasc_stack_is_full(PascStackRoom *room)
{
    uint8_t *frame = __builtin_frame_address(0);
    Range stack = pasc_stack_around(frame);
    if (!stack.start) /* a coroutine's, whose size nobody can tell */
        return false;
    uint8_t *floor = floor_of(stack);
    *room = (PascStackRoom){(uintptr_t)floor, (uintptr_t)(stack.end - floor)};
    return frame < floor;
}
