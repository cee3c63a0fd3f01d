/* Typed and untyped files that are the console. Their bytes pass unchanged through the standard files. */
#include "library.h"

enum { MOST_SIZES = 4 };

/* Copies of the console, one for each size of record that is in use. */
static DiskFile consoles[MOST_SIZES];

bool pasc_is_record_console(const PascFile *file)
{
    return (uintptr_t)file - (uintptr_t)consoles < sizeof consoles;
}

static DiskFile *console_for(int32_t record_size)
{
    for (DiskFile *each = consoles; each < consoles + MOST_SIZES; each++)
        if (each->size == record_size || !each->size)
            return each;
    return NULL;
}

void pasc_open_record_console(const PascSite *at, FileVariable *file, int32_t record_size)
{
    DiskFile *console = console_for(record_size);
    if (!console) {
        pasc_io_fail(at, AS_DOS_CODE | DOS_DENIED, "the console cannot have more than four sizes of record");
        return;
    }
    console->file = pasc_console_device;
    console->size = record_size;
    *file = &console->file;
}

bool pasc_console_bytes_ended(const PascSite *at)
{
    PascFile *input = &pasc_standard_input;
    if (input->next < input->end)
        return false;
    input->read_limit = input->buffer;
    input->shown_line_end = NULL;
    return !input->device->fill(at, input);
}

int32_t pasc_read_console_records(const PascSite *at, int32_t size, void *data, int32_t count, bool exact)
{
    PascFile *input = &pasc_standard_input;
    uint8_t *next = data;
    for (int32_t done = 0; done < count; done++) {
#if !PASC_SMALL
        if (done && !exact && input->next == input->end && pasc_console_is_terminal())
            return done; /* a line is all that the user has typed */
#endif
        for (int32_t i = 0; i < size; i++) {
            if (pasc_console_bytes_ended(at)) {
                if (exact)
                    pasc_io_fail(at, UNEXPECTED_END, "cannot read past the end of standard input");
                return done;
            }
            *next++ = *input->next++;
        }
    }
    return MAX(count, 0);
}
