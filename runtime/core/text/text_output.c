/* Writing everything but real numbers to text files. */
#include "../buffers/file.h"
#include "../values/integer_digits.h"

/* Tells whether `size` bytes can go straight into the buffer. Boards do without this short cut, to save space. */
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
    uint8_t text[INTEGER_SIZE], *end = text + sizeof text;
    int32_t length = pasc_spell_integer(value, end);
    pasc_write_text(at, file, end - length, length, width);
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
