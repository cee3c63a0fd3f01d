/* Single keys, on a console that is driven a byte at a time. */
#include "board.h"

void pasc_pause(int32_t milliseconds);

/* Says that a key is waiting, for a console that cannot tell. The program then waits for it. */
REPLACEABLE int board_poll(void)
{
    return 1;
}

REPLACEABLE int32_t pasc_keyboard_claim(void)
{
    return 1;
}

REPLACEABLE void pasc_keyboard_release(void)
{
}

REPLACEABLE int32_t pasc_key_read(void)
{
    return call_board_get();
}

REPLACEABLE int32_t pasc_console_wait(int32_t milliseconds)
{
    for (; !call_board_poll(); pasc_pause(1))
        if (milliseconds-- <= 0)
            return 0;
    return 1;
}
