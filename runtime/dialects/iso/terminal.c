/* Pascal-H's break and break_in, which keep a program in step with the person at its terminal. */
#include "../../core/buffers/file.h"

#if PASC_SMALL
REPLACEABLE int32_t pasc_console_discard(void)
{
    return false;
}
#endif

void pasc_break(const PascSite *at, PascFile *file)
{
    if (!file || file->state != WRITING)
        return;
    if (file->console)
        file = &pasc_standard_output;
    file->device->drain(at, file);
}

void pasc_break_in(PascFile *file)
{
    PascFile *keys = &pasc_standard_input;
    if (!is_open(file) || !(file->console || file == keys) || !pasc_console_discard())
        return;
    if (keys->next < keys->end) /* the end of the line stays, since the program may still mean to pass it */
        keys->next = keys->end - (keys->end[-1] == '\n');
}
