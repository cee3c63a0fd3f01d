/* CP/M-68K's console, command tail and exit. */
#include "bdos.h"

REPLACEABLE void board_put(int byte)
{
    bdos(BDOS_PUT, (void *)byte);
}

REPLACEABLE int board_get(void)
{
    return bdos(BDOS_DIRECT, (void *)0xFF);
}

REPLACEABLE int board_poll(void)
{
    return bdos(BDOS_POLL, NULL);
}

REPLACEABLE void board_exit(int status)
{
    for (;;)
        bdos(BDOS_EXIT, (void *)status); /* CP/M ignores the status, but emulators pass it on */
}

/* Reads a line through the BDOS, which edits it and echoes its end as a bare CR. */
int32_t pasc_console_read(uint8_t *data, int32_t size)
{
    static struct {
        uint8_t capacity, length, text[128];
    } line;
    static uint8_t taken;

    if (taken == line.length) {
        line.capacity = sizeof line.text - 1;
        bdos(BDOS_READ_LINE, &line);
        if (board_echoes)
            call_board_put('\n');
        if (line.length < line.capacity)
            line.text[line.length++] = '\n';
        taken = 0;
    }
    int32_t count = 0;
    while (count < size && taken < line.length)
        data[count++] = line.text[taken++];
    return count;
}

/* ---- The command tail --------------------------------------------------- */

enum { TAIL_OFFSET = 0x80, TAIL_LIMIT = 127 };

extern const char *pasc_base_page;

static char tail[TAIL_LIMIT + 1]; /* with NUL in place of each blank */

static int starts_word(int index)
{
    return tail[index] && (index == 0 || !tail[index - 1]);
}

/* Copies the command tail. The original is also the default disk buffer, but files here always bring their own. */
static void copy_tail(void)
{
    const char *original = pasc_base_page + TAIL_OFFSET;
    int length = *original++ & TAIL_LIMIT;
    for (int index = 0; index < length; index++)
        tail[index] = original[index] == ' ' ? 0 : original[index];
}

int32_t pasc_argument_count(void)
{
    copy_tail();
    int32_t count = 1;
    for (int index = 0; index < TAIL_LIMIT; index++)
        count += starts_word(index);
    return count;
}

/* Gives a word of the command line. CP/M does not pass the program's name. */
const char *pasc_argument(int32_t wanted)
{
    copy_tail();
    for (int index = 0; index < TAIL_LIMIT; index++)
        if (starts_word(index) && --wanted == 0)
            return &tail[index];
    return pasc_program_source;
}
