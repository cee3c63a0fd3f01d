/* Buffer variables. An operation on a file only notes that it has changed; the next f^ brings the states up to date. */
#include "../core/buffers/file.h"
#include "tracking.h"

void pasc_settle_buffer(PascFile *file, void *buffer, int32_t size, int32_t is_empty)
{
    (is_empty ? pasc_undefine : pasc_define)(buffer, size);
    *life_of(file) |= SETTLED;
}

/* The buffer variable of a text file that is being read is mostly a byte of its buffer, and moves on by itself. */
void pasc_settle_text_buffer(PascFile *file, void *buffer)
{
    if (buffer != &file->character && is_open(file))
        *states_of(buffer) = 0;
    else /* the console must not be made to wait for a key */
        pasc_settle_buffer(file, buffer, 1, !file->console && pasc_eof(NULL, file, false));
}

void pasc_change_file(const PascSite *at, PascFile *file, int32_t keeps_buffer, const uint8_t *name, int32_t length)
{
    uint8_t *life = life_of(file);
    if (*life & REFERRED)
        pasc_report(at, FAULT_OF_POINTER, "cannot change the file '\1' while the reference at \1 to its buffer lasts",
                    (Name){name, length}, pasc_find_reference(file, 1));
    if (!keeps_buffer)
        *life &= (uint8_t)~SETTLED;
}

/* Tells whether put would take the buffer variable, and not fail for the state of the file. */
int32_t pasc_can_put(PascFile *file)
{
    return is_open(file) && (file->state == WRITING || !(file->mode & PASC_STRICT));
}
