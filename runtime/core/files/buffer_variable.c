/* f^, get, put and eof: the operations that apply to text and typed files alike. */
#include "disk.h"

static uint8_t *text_window(const PascSite *at, PascFile *file)
{
    if (file->state == READING && !(file->mode & PASC_INTERACTIVE)) {
        PascFile *source = pasc_text_source(at, file);
        int32_t character = peek(at, source);
        if (character != END_OF_TEXT && character != '\n')
            return source->next; /* in place, so that an assignment changes what is read next */
        if (!file->shown_line_end)
            file->character = ' ';
        if (character == '\n' && source == file) {
            file->shown_line_end = file->next;
            file->read_limit = file->buffer; /* so that read_char gives what may be assigned meanwhile */
        }
    }
    return &file->character;
}

SLOW_PATH static void *window(const PascSite *at, PascFile *file)
{
    if (!is_open(file))
        pasc_fail_not_open(at ? at : &pasc_nowhere, file);
    file->assigned = true; /* the caller may store through the address, as in a with statement */
    if (file->mode & PASC_TEXT)
        return text_window(at, file);
    if (as_disk(file)->window == AWAITS_FETCH)
        disk_device(file)->show_component(at, file);
    return as_disk(file)->component;
}

void *pasc_buffer(const PascSite *at, PascFile *file)
{
    return file && file->next < file->read_limit && *file->next != '\n' ? file->next : window(at, file);
}

void *pasc_buffer_to_assign(const PascSite *at, PascFile *file)
{
    if (is_open(file) && file->console && file->mode & PASC_TEXT) { /* about to be put: do not wait for the keyboard */
        file->assigned = true;
        return &file->character;
    }
    return window(at, file);
}

void pasc_get(const PascSite *at, PascFile *file)
{
    if (LIKELY(file && file->next < file->read_limit))
        file->next++;
    else if (!is_open(file) || file->mode & PASC_TEXT)
        pasc_text_get(at, file);
    else
        disk_device(file)->get_component(at, file);
}

void pasc_put(const PascSite *at, PascFile *file)
{
    if (!is_open(file)) {
        pasc_fail_not_open(at, file);
        return;
    }
    if (file->mode & PASC_STRICT && file->state == WRITING && !file->assigned)
        pasc_file_fail(at, file, PASC_IO_ILLEGAL_REQUEST, "cannot put to \1: its buffer variable has no value", NULL);
    else if (file->mode & PASC_TEXT)
        pasc_write_char(at, file, file->character, 0);
    else
        disk_device(file)->put_component(at, file);
    file->assigned = false;
}

SLOW_PATH static int32_t at_end(const PascSite *at, PascFile *file, int32_t strict)
{
    if (!is_open(file)) {
        if (strict)
            pasc_fail_not_open(at, file);
        return true;
    }
    if (file->mode & PASC_INTERACTIVE)
        return file->at_end || (file->state == WRITING && !file->console);
    if (file->state == WRITING)
        return true;
    if (file->mode & PASC_TEXT)
        return peek(at, pasc_text_source(at, file)) == END_OF_TEXT;
    if (as_disk(file)->size == 0) /* a file of blocks has no buffer variable to have fetched */
        return file->next == file->end && !file->device->fill(at, file);
    return file->at_end;
}

int32_t pasc_eof(const PascSite *at, PascFile *file, int32_t strict)
{
    return LIKELY(file && file->next < file->read_limit) ? false : at_end(at, file, strict);
}
