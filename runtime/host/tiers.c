/* Lets a tiered program wait for optimised code. driver/jit/monitor.py is at the other end of the pipes. */
#include <errno.h>
#include <unistd.h>

#include "host.h"

#define DEEP_STACK (4 * MB)

static int questions = -1, answers = -1;

void pasc_set_optimiser(int question_pipe, int answer_pipe)
{
    questions = question_pipe;
    answers = answer_pipe;
}

/* Waits until a point has its optimised code, or can get none. Unless forced, it does so only in a deep recursion,
 * which could fill the stack sooner in quick code than in optimised code. */
void pasc_await_code(void *point, int32_t is_forced)
{
    size_t depth = (size_t)(pasc_layout.stack.end - (uint8_t *)__builtin_frame_address(0));
    if (questions < 0 || !(is_forced || depth > DEEP_STACK || depth > size_of_range(pasc_layout.stack) / 16))
        return;
    int earlier_errno = errno;
    char answer;
    while (write(questions, &point, sizeof point) < 0 && errno == EINTR)
        continue;
    while (read(answers, &answer, 1) < 0 && errno == EINTR)
        continue;
    errno = earlier_errno;
}
