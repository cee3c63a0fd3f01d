/* Buffer variables. An operation on a file only notes that it has changed; the next f^ brings the states up to date. */
#include "../core/files/disk.h"
#include "tracking.h"

void pasc_settle_buffer(PascFile *file, void *buffer, int32_t size, int32_t is_empty)
{
    uint8_t *life = life_of(file);
    if (!is_empty)
        pasc_define(buffer, size);
    else if (!(*life & MOVED))
        pasc_undefine(buffer, size);
    *life = (uint8_t)((*life & ~MOVED) | SETTLED);
}

/* The buffer variable of a text file that is being read is mostly a byte of its buffer, and moves on by itself. */
void pasc_settle_text_buffer(PascFile *file, void *buffer)
{
    if (buffer != &file->character && is_open(file))
        *states_of(buffer) = 0;
    else /* the console must not be made to wait for a key */
        pasc_settle_buffer(file, buffer, 1, !file->console && pasc_eof(NULL, file, false));
}

void pasc_change_file(const PascSite *at, PascFile *file, int32_t is_seek, const uint8_t *name, int32_t length)
{
    uint8_t *life = life_of(file);
    if (*life & REFERRED)
        pasc_report(at, FAULT_OF_POINTER, "cannot change the file '\1' while the reference at \1 to its buffer lasts",
                    (Name){name, length}, pasc_find_reference(file, 1));
    *life = is_seek && *life & (SETTLED | MOVED) ? MOVED : 0;
}

/* Gives the buffer variable as it is, with nothing fetched; or NULL, if put will fail for the state of the file. */
void *pasc_buffer_to_put(PascFile *file)
{
    if (!is_open(file) || (file->mode & PASC_STRICT && file->state != WRITING))
        return NULL;
    return file->mode & PASC_TEXT ? &file->character : as_disk(file)->component;
}
