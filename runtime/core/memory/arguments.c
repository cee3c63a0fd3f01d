/* argv, as Pascal strings. */
#include "heap.h"

static uint8_t **arguments;

static void *allocate(int32_t size)
{
    void *storage = pasc_own_allocate(size);
    if (!storage)
        pasc_fail(NULL, "there is not enough memory for argv");
    return storage;
}

void *pasc_arguments(void)
{
    if (arguments)
        return arguments;
    int32_t count = pasc_argument_count();
    arguments = allocate((count + 1) * (int32_t)sizeof *arguments);
    for (int32_t i = 0; i < count; i++) {
        const char *word = pasc_argument(i);
        int32_t length = MIN(text_length(word), UINT8_MAX);
        /* A program may copy or extend a word as a whole string; only a board must count the bytes. */
        arguments[i] = allocate(1 + (PASC_SMALL ? length : UINT8_MAX));
        arguments[i][0] = (uint8_t)length;
        memcpy(arguments[i] + 1, word, (size_t)length);
    }
    arguments[count] = NULL;
    return arguments;
}

#if !PASC_SMALL
void pasc_restart_arguments(void)
{
    arguments = NULL;
}
#endif
