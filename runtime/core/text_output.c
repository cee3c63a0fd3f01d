/* Writing everything but real numbers to text files. */
#include "file.h"

/* Boards do without these short cuts, to save space. */
static inline bool has_room(const PascFile *file, int32_t size)
{
    return !PASC_SMALL && LIKELY(file && size < file->write_limit - file->next);
}

SLOW_PATH static void write_field(const PascSite *at, PascFile *file, const uint8_t *text, int32_t length,
                                  int32_t blanks)
{
    if (!(file = pasc_output_begin(at, file)))
        return;
    pasc_emit_copies(at, file, ' ', blanks);
    pasc_emit(at, file, text, length);
    pasc_output_end(at, file);
}

void pasc_write_text(const PascSite *at, PascFile *file, const uint8_t *text, int32_t length, int32_t width)
{
    int32_t blanks = width > length ? width - length : 0;
    if (has_room(file, blanks + length)) {
        uint8_t *field = file->next;
        file->next += blanks + length;
        if (blanks)
            memset(field, ' ', (size_t)blanks);
        memcpy(field + blanks, text, (size_t)length);
    } else {
        write_field(at, file, text, length, blanks);
    }
}

void pasc_write_text_cut(const PascSite *at, PascFile *file, const uint8_t *text, int32_t length, int32_t width)
{
    pasc_write_text(at, file, text, width < 0 ? length : MIN(length, width), width);
}

SLOW_PATH static void write_char_field(const PascSite *at, PascFile *file, uint8_t character, int32_t width)
{
    pasc_write_text(at, file, &character, 1, width);
}

void pasc_write_char(const PascSite *at, PascFile *file, int32_t character, int32_t width)
{
    if (LIKELY(width <= 1 && file && file->next < file->write_limit))
        *file->next++ = (uint8_t)character;
    else
        write_char_field(at, file, (uint8_t)character, width);
}

static const uint8_t *boolean_word(int32_t byte)
{
    return (const uint8_t *)(byte == 0 ? "FALSE" : byte == 1 ? "TRUE" : "UNDEF");
}

void pasc_write_boolean(const PascSite *at, PascFile *file, int32_t byte, int32_t width)
{
    pasc_write_text(at, file, boolean_word(byte), byte == 1 ? 4 : 5, width);
}

void pasc_write_boolean_cut(const PascSite *at, PascFile *file, int32_t byte, int32_t width)
{
    pasc_write_text_cut(at, file, boolean_word(byte), byte == 1 ? 4 : 5, width);
}

void pasc_write_integer(const PascSite *at, PascFile *file, int32_t value, int32_t width)
{
    uint8_t text[sizeof "-2147483648"], *end = text + sizeof text, *start = end;
    uint32_t rest = value < 0 ? -(uint32_t)value : (uint32_t)value;
    do {
        uint32_t tens = rest / 10;
        *--start = (uint8_t)('0' + rest - tens * 10);
        rest = tens;
    } while (rest);
    if (value < 0)
        *--start = '-';
    pasc_write_text(at, file, start, (int32_t)(end - start), width);
}

void pasc_write_hex(const PascSite *at, PascFile *file, int32_t value, int32_t width)
{
    uint8_t text[8];
    int32_t length = width < 0 ? 8 : MIN(width, 8);
    uint32_t rest = (uint32_t)value;
    for (int32_t i = length - 1; i >= 0; i--, rest >>= 4)
        text[i] = (uint8_t)"0123456789ABCDEF"[rest & 15];
    pasc_write_text(at, file, text, length, width);
}

void pasc_write_line(const PascSite *at, PascFile *file)
{
    pasc_write_char(at, file, '\n', 0);
}

void pasc_page(const PascSite *at, PascFile *file, int32_t finish_line)
{
    if (!(file = pasc_output_begin(at, file)))
        return;
    note_last_written(file);
    if (finish_line && file->within_line)
        pasc_write_line(at, file);
    pasc_write_char(at, file, '\f', 0);
}

void pasc_goto_xy(int32_t column, int32_t row)
{
    enum { FARTHEST = 9998 }; /* terminals stop at their own edge */
    PascFile *screen = &pasc_standard_output;
    pasc_write_text(&pasc_nowhere, screen, (const uint8_t *)"\33[", 2, 0);
    pasc_write_integer(&pasc_nowhere, screen, MIN(MAX(row, 0), FARTHEST) + 1, 0);
    pasc_write_char(&pasc_nowhere, screen, ';', 0);
    pasc_write_integer(&pasc_nowhere, screen, MIN(MAX(column, 0), FARTHEST) + 1, 0);
    pasc_write_char(&pasc_nowhere, screen, 'H', 0);
    if (screen->mode & LINE_BUFFERED) /* a program that draws a screen may never end a line */
        screen->device->drain(&pasc_nowhere, screen);
}
