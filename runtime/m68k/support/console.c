/* A console over board_put and board_get: CR LF on the way out, a small line editor on the way in. */
#include "board.h"

enum { CONTROL_D = 4, CONTROL_Z = 26, DELETE = 127 };

REPLACEABLE int32_t pasc_console_write(int32_t stream, const uint8_t *data, int32_t size)
{
    (void)stream;
    for (const uint8_t *end = data + size; data < end; data++) {
        if (*data == '\n')
            call_board_put('\r');
        call_board_put(*data);
    }
    return 0;
}

static void echo(const uint8_t *text, int32_t size)
{
    if (board_echoes)
        pasc_console_write(PASC_STANDARD_OUTPUT, text, size);
}

/* Waits for a key. Enter gives one LF, whether the terminal sends CR, LF or both. */
static uint8_t next_key(void)
{
    static uint8_t after_return;
    uint8_t key = call_board_get();
    if (after_return && key == '\n')
        key = call_board_get();
    after_return = key == '\r';
    return after_return ? '\n' : key;
}

REPLACEABLE int32_t pasc_console_read(uint8_t *data, int32_t size)
{
    int32_t count = 0;
    while (count < size) {
        uint8_t key = next_key();
        if (key == '\b' || key == DELETE) {
            if (count > 0) {
                count--;
                echo((const uint8_t *)"\b \b", 3);
            }
        } else if (key == CONTROL_D || key == CONTROL_Z) {
            data[count++] = CONTROL_Z;
            break;
        } else {
            data[count++] = key;
            echo(&key, 1);
            if (key == '\n')
                break;
        }
    }
    return count;
}
