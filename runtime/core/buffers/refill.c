/* Refilling the buffer of a text file. Text is tidied here, once, so that its readers see
 * only LF as a line end, and one at the end of every line. */
#include "file.h"

/* Passes over text with no CR or ^Z, in blocks of a fixed size that the compiler can vectorise. */
static uint8_t *skip_plain_blocks(uint8_t *text, const uint8_t *end)
{
    enum { BLOCK = 64 };
    for (; !PASC_SMALL && end - text >= BLOCK; text += BLOCK) {
        uint8_t found = 0;
        for (int i = 0; i < BLOCK; i++)
            found |= (text[i] == '\r') | (text[i] == CONTROL_Z);
        if (found)
            break;
    }
    return text;
}

static void tidy(PascFile *source)
{
    bool after_cr = source->after_cr;
    uint8_t *kept = after_cr ? source->next : skip_plain_blocks(source->next, source->end);
    for (const uint8_t *from = kept, *end = source->end; from < end; from++) {
        uint8_t byte = *from;
        if (byte == CONTROL_Z) {
            source->ending = ENDED_BY_CONTROL_Z;
            break;
        }
        if (byte != '\n' || !after_cr)
            *kept++ = byte == '\r' ? '\n' : byte;
        after_cr = byte == '\r';
    }
    source->after_cr = after_cr;
    source->end = kept;
}

bool pasc_text_refill(const PascSite *at, PascFile *source)
{
    while (source->next == source->end && source->ending == NOT_ENDED) {
        source->read_limit = source->buffer;
        source->shown_line_end = NULL;
        bool is_foreign = source->named || source == &pasc_standard_input; /* a temporary file is as it was written */
        if (!(is_foreign ? pasc_fill_decoded : source->device->fill)(at, source))
            source->ending = source->within_line ? ENDED_WITHIN_LINE : ENDED_AFTER_LINE;
        else if (is_foreign)
            tidy(source);
        if (source->next < source->end)
            source->within_line = source->end[-1] != '\n';
        if (source->ending != NOT_ENDED && source->within_line && !(source->mode & UNFINISHED_LINES)) {
            *source->end++ = '\n'; /* in an empty buffer, or in the place of the ^Z */
            source->within_line = false;
        }
    }
    if (!(source->mode & PASC_INTERACTIVE))
        source->read_limit = source->end;
    return source->next < source->end;
}
